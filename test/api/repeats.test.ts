import { withRepeats } from '../../api/repeats.js';
import { Tokens } from '../../platform/tokens.js';
import { keyed } from '../support/buying.js';
import { client, must, SHARED, tokenFor } from '../support/http.js';
import { restaurant, SETTINGS } from '../support/restaurant.js';
import { openStore } from '../support/servers/servers.js';
import { eventually } from '../support/wait.js';

test('a save that is repeated under its key is saved, where another would hear of a change', async () => {
  const { admin, path } = await restaurant();
  const opened = { 'if-revision': (await admin.get(path)).headers.get('revision') };
  const save = (key) =>
    admin.call('PUT', path, { ...SETTINGS, name: 'Renamed' }, { ...opened, ...key });
  const key = keyed();

  const [first, repeat] = [await save(key), await save(key)];

  expect([first.status, repeat.status]).toEqual([200, 200]);
  expect(repeat.headers.get('revision')).toBe(first.headers.get('revision'));
  expect((await save(keyed())).body.code).toBe('changed_meanwhile');
});

test("five repeats at once make one tablet, and another caller's key is their own", async () => {
  const grill = await restaurant();
  const key = keyed();
  // One that comes while the first is under way is told to wait.
  const add = (who) =>
    eventually(() => must(who.post(`${grill.path}/devices`, { name: 'Pass' }, key)));

  const answers = await Promise.all(Array.from({ length: 5 }, () => add(grill.admin)));

  expect(new Set(answers.map(({ code }) => code)).size).toBe(1);
  expect(await grill.list('devices')).toHaveLength(1);
  expect((await add(await grill.as('manager'))).id).not.toBe(answers[0].id);
});

test('a pairing whose answer was lost is given again, to the holder of its key alone', async () => {
  const { admin, path } = await restaurant();
  const { code } = await must(admin.post(`${path}/devices`, { name: 'Pass' }));
  const pair = (key) => client().post(`${path}/pairings`, { code }, key);
  const key = keyed();
  const { token } = await must(pair(key));

  expect((await pair(key)).body.token).toBe(token);
  expect((await pair(keyed())).status).toBe(400);
});

test('an undecided answer is not kept, so that a repeat learns the outcome', async () => {
  const store = await openStore();
  const statuses = [202, 200, 500];
  const slow = { spec: { method: 'post' }, answer: async () => ({ status: statuses.shift() }) };
  const [route] = withRepeats([slow]);
  const headers = { authorization: `Bearer ${await tokenFor('admin')}`, ...keyed() };
  const request = { method: 'POST', originalUrl: '/slow', get: (name) => headers[name] };
  const send = () => route.answer({ store, tokens: new Tokens(SHARED.secret) }, request);

  try {
    expect([await send(), await send(), await send()]).toEqual([
      { status: 202 },
      { status: 200 },
      { status: 200 },
    ]);
  } finally {
    await store.db.close();
  }
});
