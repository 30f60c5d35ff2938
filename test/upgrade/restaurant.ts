import { randomUUID } from 'node:crypto';
import { BUTCHER } from '../support/buying.js';
import { ZONE } from '../support/delivery.js';
import { everyDay, HEADER } from '../support/history.js';
import { client, must } from '../support/http.js';
import { SETTINGS } from '../support/restaurant.js';
import { connect } from '../support/socket.js';
import { endpoint } from '../support/stand-ins/endpoint.js';
import { Shapes } from './shapes.js';

export const L = '/v1/locations/grill';

const patties = (quantity: number) => [{ ingredient: 'patty', quantity }];
const extras = [{ id: 'extra-patty', name: 'Extra patty', price: 300, recipe: patties(1) }];
const DISHES = {
  burger: {
    ...{ name: 'Burger', price: 1000, station: 'grill', recipe: patties(1) },
    modifierGroups: [{ id: 'extras', name: 'Extras', min: 0, max: 1, options: extras }],
  },
  double: { name: 'Double', price: 1300, station: 'grill', recipe: patties(2) },
  fries: { name: 'Fries', price: 500, station: 'fry' },
  shake: {
    ...{ name: 'Shake', price: 400, station: 'fry' },
    variants: [
      { id: 'small', name: 'Small', price: 400 },
      { id: 'large', name: 'Large', price: 600, recipe: [{ ingredient: 'milk', quantity: 500 }] },
    ],
  },
};

/** A zone in which it is about noon, so that no day ends during a test. */
const hoursEast = 12 - new Date().getUTCHours();
const timeZone = `Etc/GMT${hoursEast > 0 ? '-' : '+'}${Math.abs(hoursEast)}`;

/**
 * A restaurant with one of everything that outlives a release: staff, tablets, an API key, a guest's
 * account, a webhook, stock, a supplier, a draft and imported sales. Its tokens are never renewed.
 * To follow it to another address, change `site.url`.
 */
export async function openRestaurant(url: string, adminToken: string) {
  const [site, shapes, sockets] = [{ url }, new Shapes(), []];

  function as(token?: string) {
    const call = async (method, path, body?, key?) => {
      const headers = key ? { 'idempotency-key': key } : {};
      const answer = await client(token, site).call(method, path, body, headers);
      const route = path.replace(/\?.*/, '').replace(/[\w-]{20,}/g, 'ID');
      shapes.note(`${method} ${route} ${answer.status} body`, answer.body);
      return answer;
    };
    return {
      token,
      call,
      get: (path) => must(call('GET', path)),
      put: (path, body) => must(call('PUT', path, body)),
      post: (path, body?, key = randomUUID()) => must(call('POST', path, body, key)),
    };
  }
  const [admin, anyone] = [as(adminToken), as()];
  async function hire(role: string) {
    const login = { email: `${role}@example.com`, password: 'a long password' };
    await admin.post('/v1/staff', { ...login, name: role, role, locations: ['grill'] });
    return { login, ...as((await anyone.post('/v1/tokens', login)).token) };
  }
  async function pair(role: string) {
    const { code } = await admin.post(`${L}/devices`, { name: role, role });
    return as((await anyone.post(`${L}/pairings`, { code })).token);
  }
  async function listen(channel: string, token?: string) {
    const socket = await connect(site);
    sockets.push(socket);
    await socket.subscribe(channel, token);
    return socket;
  }

  await admin.put(L, {
    ...SETTINGS,
    timeZone,
    tax: { percent: 8.9, included: false },
    deliveryZones: [ZONE],
    guestsMayPayCash: true,
    acceptWithinSeconds: 3600,
  });
  const [manager, courier] = [await hire('manager'), await hire('courier')];
  const [kitchen, till] = [await pair('kitchen'), await pair('counter')];
  const scopes = ['read_orders', 'refund_orders'];
  const integration = as((await manager.post(`${L}/api-keys`, { name: 'Books', scopes })).token);
  const account = { email: 'guest@example.com', password: 'a long password', name: 'A guest' };
  const member = as((await anyone.post('/v1/accounts', account)).token);
  const receiver = await endpoint();
  const webhook = { url: receiver.url, events: ['payment.captured'] };
  const { secret } = await manager.put(`${L}/webhooks/books`, webhook);

  for (const [id, unit, quantity] of [
    ['patty', 'each', 100],
    ['milk', 'ml', 1000],
  ]) {
    await manager.put(`${L}/ingredients/${id}`, { name: id, unit, lowAt: 20 });
    await manager.post(`${L}/ingredients/${id}/movements`, { kind: 'delivery', quantity });
  }
  for (const [id, dish] of Object.entries(DISHES)) await manager.put(`${L}/menu/items/${id}`, dish);
  await manager.put(`${L}/menu/items/soup?draft=true`, { name: 'Soup', price: 650 });
  await manager.put(`${L}/promotions/SAVE`, { percentOff: 12.5, maxUses: 1 });
  await manager.put(`${L}/suppliers/butcher`, BUTCHER);
  await manager.post(`${L}/history/import`, [HEADER, ...everyDay(3, { Burger: 2 })].join('\n'));

  return {
    ...{ site, shapes, sockets, as, listen },
    ...{ admin, anyone, manager, courier, kitchen, till, integration, member },
    webhookMessages: () => receiver.verified(secret),
  };
}
