import { randomUUID } from 'node:crypto';
import { client, must, SHARED } from './http.js';
import { purchase } from './restaurant.js';

/** A guest with a new account, who calls the API with its token. */
export async function signUp({ site = SHARED, email = `${randomUUID()}@example.com` } = {}) {
  const login = { email, password: 'a long password' };
  const { token, account } = await must(
    client(undefined, site).post('/v1/accounts', { ...login, name: 'Ada' }),
  );
  const api = client(token, site);
  const checkOut = (grill, dishes, more = {}, key = randomUUID()) =>
    api.post(`${grill.path}/orders`, purchase(dishes, more), { 'idempotency-key': key });
  return {
    ...api,
    ...login,
    token,
    account,
    checkOut,
    place: (grill, dishes, more = {}) => must(checkOut(grill, dishes, more)),
  };
}

/** Has the kitchen hand the orders over, and waits until they are in the books. */
export async function serve(grill, ...orders) {
  const tablet = await grill.tablet();
  for (const order of orders) await tablet.signal(order, 'hand_over');
  for (const order of orders) await grill.settled(order);
}
