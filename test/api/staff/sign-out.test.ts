import { signUp } from '../../support/account.js';
import { client, must } from '../../support/http.js';
import { newEmail } from '../../support/notifications.js';
import { restaurant } from '../../support/restaurant.js';

const tokenOf = async (path, { email, password }) =>
  (await must(client().post(path, { email, password }))).token;
const statusesAt = (path, tokens) =>
  Promise.all(tokens.map(async (token) => (await client(token).get(path)).status));

test("signing out ends that token, and not the same person's other one", async () => {
  const { admin, id } = await restaurant();
  const manager = { email: newEmail(), password: 'a long password' };
  await must(
    admin.post('/v1/staff', { ...manager, name: 'Manager', role: 'manager', locations: [id] }),
  );
  const guest = await signUp();

  for (const [login, signIn, own] of [
    [manager, '/v1/tokens', '/v1/me'],
    [guest, '/v1/accounts/tokens', '/v1/account'],
  ]) {
    const tokens = [await tokenOf(signIn, login), await tokenOf(signIn, login)];
    await must(client(tokens[0]).delete('/v1/tokens'));
    expect(await statusesAt(own, tokens)).toEqual([401, 200]);
  }
});

test('a kitchen code is refused on a counter and stays good, and its tablet can unpair itself', async () => {
  const grill = await restaurant();
  const { code } = await must(grill.admin.post(`${grill.path}/devices`, { name: 'Pass' }));
  const pair = (role) => grill.guest.post(`${grill.path}/pairings`, { code, role });

  expect((await pair('counter')).body.detail).toContain('for a kitchen screen');
  const { token } = await must(pair('kitchen'));
  await must(client(token).delete('/v1/tokens'));

  expect(await statusesAt(`${grill.path}/orders`, [token])).toEqual([401]);
  expect(await grill.list('devices')).toEqual([]);
});
