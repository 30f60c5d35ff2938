import { demoLocation } from '../../cli/demo/location.js';
import { MENU } from '../../cli/demo/menu/menu.js';
import { PANTRY } from '../../cli/demo/pantry.js';
import { must } from './http.js';
import { restaurant } from './restaurant.js';

/** A location of its own with the demo's menu, for screens that should be full of real-looking food. */
export async function demoRestaurant(settings = {}) {
  const place = await restaurant({ ...demoLocation(), dishes: {}, ...settings });
  await Promise.all(
    PANTRY.map(async ({ id, onHand, ...ingredient }) => {
      await must(place.admin.put(`${place.path}/ingredients/${id}`, ingredient));
      await must(
        place.admin.post(`${place.path}/ingredients/${id}/movements`, {
          kind: 'count',
          quantity: onHand,
        }),
      );
    }),
  );
  for (const dish of MENU) await must(place.admin.put(`${place.path}/menu/items/${dish.id}`, dish));
  return place;
}
