import type { OrderView } from '../../domain/orders/view.js';
import { ApiClient } from '../../simulator/api-client.js';
import { Courier } from '../../simulator/courier.js';
import { Crew, type Pace } from '../../simulator/crew.js';
import { KitchenFeed } from '../../simulator/kitchen-feed.js';
import { Random } from '../../simulator/random.js';
import { accessTo, type Program } from '../connect.js';
import type { InstanceAccess } from '../local/access-file.js';
import { DEMO_ID } from './location.js';

const COOKS: Program = { name: 'simulator', role: 'manager', locations: [DEMO_ID], days: 365 };
// The first wait is a person's chance to take the order.
const PACE: Pace = { acceptSeconds: 10, startSeconds: 1, cookSeconds: 5, collectSeconds: 3 };

/** Cooks, hands over and delivers the demo's orders, but lets go of any that someone else moves. */
export async function startCooks(instance: InstanceAccess): Promise<Crew> {
  const access = await accessTo(instance, COOKS);
  const feed = new KitchenFeed(access, DEMO_ID);
  const courier = new Courier(new ApiClient(access));
  const crew = new Crew(feed, {
    pace: PACE,
    random: new Random(DEMO_ID),
    courier,
    takes: isUntouched,
  });
  feed.on('failure', ({ message }) => {
    console.error(`The demo's cooks have stopped: ${message}`);
    crew.stop();
  });
  return crew;
}

function isUntouched({ history }: OrderView): boolean {
  const inKitchen = history.slice(history.findIndex(({ to }) => to === 'ORDER_PLACED') + 1);
  return inKitchen.every(({ byId }) => byId === undefined || byId === COOKS.name);
}
