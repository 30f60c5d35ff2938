import { ApiClient, type Access } from '../../simulator/api-client.js';
import { inParallel } from '../../simulator/in-parallel.js';
import { Restaurant, type LocationView } from '../../simulator/restaurant.js';
import { setUpCanteen } from './canteen.js';
import { DEMO_ID, DEMO_TABLES, demoLocation } from './location.js';
import { MENU } from './menu/menu.js';
import { PANTRY } from './pantry.js';

/** The location gets its real name last, so the next start can tell that this one was cut short. */
const UNFINISHED_NAME = 'Demo (being set up)';
const INGREDIENTS_AT_ONCE = 4;

/** Makes the demo restaurant. One that is there already is the user's, and is left as it is. */
export async function setUpDemo(access: Access, signal: AbortSignal): Promise<LocationView> {
  const api = new ApiClient(access, { signal });
  const demo = new Restaurant(api, DEMO_ID);
  const found = await demo.findLocation();
  if (found && found.name !== UNFINISHED_NAME) return found;

  const location = demoLocation();
  await demo.putLocation({ ...location, name: UNFINISHED_NAME });
  await inParallel(PANTRY, INGREDIENTS_AT_ONCE, (stock) => demo.putStock(stock));
  for (const dish of MENU) await demo.putDish(dish);
  for (const table of DEMO_TABLES) await demo.putTable(table);
  await demo.pairReader('Counter reader');
  await setUpCanteen(api, UNFINISHED_NAME);
  await demo.generateSales();
  return demo.putLocation(location);
}
