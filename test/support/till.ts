import { randomUUID } from 'node:crypto';
import { client, must } from './http.js';
import { purchase, restaurant } from './restaurant.js';

export const CASH = { method: 'cash' };
export const EVERY_APPROVAL = ['void', 'comp', 'discount', 'refund', 'no_sale', 'override'];
export const PASSWORD = 'a long password';

/** Posts under a new idempotency key, unless it is given one. */
export const send = (api, path, body, { key = randomUUID(), pin = undefined } = {}) =>
  api.post(path, body, { 'idempotency-key': key, ...(pin && { 'approval-pin': pin }) });

export const codeOf = async (answer) => {
  const { status, body } = await answer;
  return `${status} ${body.code}`;
};

/** A restaurant that also sells water off a shelf, with ways to hire staff, pair tills and count cash. */
export async function restaurantWithTills(settings = {}) {
  const place = await restaurant(settings);
  const { admin, path } = place;
  await must(
    admin.put(`${path}/menu/items/water`, { name: 'Water', price: 202, needsKitchen: false }),
  );
  const today = new Date().toISOString().slice(0, 10);
  const journal = () => place.list(`journal?from=2020-01-01&to=2999-01-01&limit=200`);

  async function pairTill(name = 'Till') {
    const { code } = await must(admin.post(`${path}/devices`, { name, role: 'counter' }));
    return client((await must(client().post(`${path}/pairings`, { code }))).token);
  }

  return {
    ...place,
    today,
    journal,
    pairTill,
    async hire(name, role, pin) {
      const person = { name, role, email: `${randomUUID()}@example.com`, password: PASSWORD };
      const { id } = await must(admin.post('/v1/staff', { ...person, locations: [place.id] }));
      if (pin) await must(admin.put(`/v1/staff/${id}/pin`, { pin }));
      return { ...person, id, pin };
    },
    signIn: async (till, pin) =>
      client((await must(till.post(`${path}/pin-tokens`, { pin }))).token),
    /** Gives the path of the shift. */
    async openShift(by, drawer = 'front', float = 10_000) {
      await must(admin.put(`${path}/drawers/${drawer}`, { name: `The ${drawer} drawer` }));
      const { id } = await must(send(by, `${path}/drawers/${drawer}/shifts`, { float }));
      return `${path}/shifts/${id}`;
    },
    ringUp: (by, dishes, more = {}) =>
      must(send(by, `${path}/orders`, purchase(dishes, { payments: [CASH], ...more }))),
    /** Each account that does not come to 0. */
    async balances() {
      const sums = {};
      for (const { account, amount } of (await journal()).flatMap(({ postings }) => postings))
        sums[account] = (sums[account] ?? 0) + amount;
      return Object.fromEntries(Object.entries(sums).filter(([, amount]) => amount !== 0));
    },
    kindsOfProblem: async () => (await place.problems()).map(({ kind }) => kind),
  };
}
