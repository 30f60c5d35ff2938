import { randomUUID } from 'node:crypto';
import { client, must, SHARED } from './http.js';
import { restaurant } from './restaurant.js';

export const CENTER = { lat: 51.51, lng: -0.13 };
export const NEARBY = { text: '12 Private Lane', lat: 51.52, lng: -0.13 };
export const ZONE = {
  id: 'near',
  name: 'Town centre',
  center: CENTER,
  radiusMeters: 3000,
  fee: 200,
};
export const TO_THE_DOOR = {
  type: 'delivery',
  address: NEARBY,
  customer: { name: 'A guest', phone: '+44 7700 900123' },
};

/** A restaurant that delivers, and can hire couriers. */
export async function deliverer(settings = {}) {
  const grill = await restaurant({ deliveryZones: [ZONE], ...settings });
  const site = settings.site ?? SHARED;
  return {
    ...grill,
    async hire(name = 'Test Courier') {
      const login = { email: `${randomUUID()}@example.com`, password: 'a long password' };
      await must(
        grill.admin.post('/v1/staff', { ...login, name, role: 'courier', locations: [grill.id] }),
      );
      const api = client(
        (await must(client(undefined, site).post('/v1/tokens', login))).token,
        site,
      );
      return {
        ...api,
        login,
        stops: async () => (await must(api.get('/v1/deliveries'))).items,
        tap: (order, action, more = {}) =>
          api.post(`/v1/deliveries/${order.id}/signals`, { id: randomUUID(), action, ...more }),
      };
    },
    /** A burger for 12.00 with its fee, which the kitchen has taken so far. */
    async cooked(action = 'ready', more = {}) {
      const order = await grill.place({ burger: 1 }, { ...TO_THE_DOOR, ...more });
      await (await grill.tablet()).signal(order, action);
      await grill.becomes(order, {
        status: action === 'ready' ? 'READY_FOR_PICKUP' : 'ORDER_CONFIRMED',
      });
      return order;
    },
    progress: (order) =>
      must(client(order.accessToken, site).get(`/v1/orders/${order.id}/delivery`)),
  };
}
