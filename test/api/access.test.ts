import { randomUUID } from 'node:crypto';
import { signUp } from '../support/account.js';
import { client, must, tokenFor } from '../support/http.js';
import { restaurant, SETTINGS } from '../support/restaurant.js';
import { connect } from '../support/socket.js';
import { PRINTERS_ONLY } from './who/devices.js';
import { L } from './who/rows.js';
import { ACCOUNTS_ONLY, PUBLIC, ROLES, SCREENS_ONLY, TOKEN_HOLDERS, WHO } from './who/table.js';

/** Staff of another location get in only where the path names nothing of this one's. */
function namesFor(way, who) {
  if (who === PRINTERS_ONLY) return [];
  if (who === PUBLIC || who === TOKEN_HOLDERS) return who;
  if (who === SCREENS_ONLY) return [];
  if (who === ACCOUNTS_ONLY) return ['otherOwner', 'owner'];
  const rivals = /\{(location|order|check|staff|valueAccount)\}|:/.test(way)
    ? []
    : who.map((role) => `rival ${role}`);
  return ['admin', ...who, ...rivals].sort();
}

async function everyone() {
  const tableService = { guestsMayJoin: true };
  const valueAccounts = { areSoldOnline: true };
  const [grill, rival] = [await restaurant({ tableService, valueAccounts }), await restaurant()];
  const { code } = await must(grill.admin.post(`${grill.path}/checks`, { name: 'A tab' }));
  const check = await must(grill.guest.post(`${grill.path}/check-tokens`, { code }));
  const [owner, otherOwner] = [await signUp(), await signUp()];
  const order = await owner.place(grill, { fries: 1 });
  const other = await otherOwner.place(grill, { fries: 1 });
  // An open order keeps an account from being erased half-way through the routes.
  await owner.place(grill, { fries: 1 });
  const tokens = {
    guest: order.accessToken,
    otherGuest: other.accessToken,
    diner: check.accessToken,
    owner: owner.token,
    otherOwner: otherOwner.token,
    nobody: undefined,
  };
  for (const role of [...ROLES, 'kiosk']) {
    tokens[`rival ${role}`] = await tokenFor(role, [rival.id]);
    tokens[role] = await tokenFor(role, [grill.id]);
  }
  tokens.admin = await tokenFor('admin');
  const hire = () =>
    must(
      grill.admin.post('/v1/staff', {
        email: `${randomUUID()}@example.com`,
        password: 'a long password',
        name: 'Cook',
        role: 'kitchen',
        locations: [grill.id],
      }),
    );
  return { grill, order, check, tokens, hire };
}

/** As the product itself lists them, so that a new one fails the test until the table has it. */
async function everyWay() {
  const { paths } = await must(client().get('/v1/openapi.json'));
  const { detail } = await (await connect()).subscribe('nonsense');
  const channels = /A channel is (.*)\./.exec(detail)[1].split(/, | or /);
  return [
    ...channels.map((channel) => `subscribe ${channel}`),
    ...Object.entries(paths).flatMap(([path, methods]) =>
      Object.keys(methods).map((method) => `${method} ${path}`),
    ),
  ];
}

test('every route and channel lets in exactly those whom it is for', async () => {
  const { grill, order, check, tokens, hire } = await everyone();
  const badge = await must(grill.admin.post(`${grill.path}/value-accounts`, { kind: 'prepaid' }));
  const socket = await connect();
  let staff = await hire();

  async function letsIn(way, token) {
    const [method, template] = way.split(' ');
    const path = template
      .replace(/\{location\}|LOCATION/, grill.id)
      .replace(/\{order\}|:ID/, (found) => (found === ':ID' ? `:${order.id}` : order.id))
      .replace('{check}', check.id)
      .replace('{valueAccount}', badge.id)
      .replace('{staff}', staff.id)
      .replace('{organisation}', 'default')
      .replace(/\{\w+\}/g, 'nothing');
    if (method === 'subscribe') return (await socket.subscribe(path, token)).type !== 'refused';
    const { status } = await client(token).call(
      method.toUpperCase(),
      path,
      way === `put ${L}` ? SETTINGS : undefined,
    );
    expect([way, status < 500]).toEqual([way, true]);
    if (way === 'delete /v1/staff/{staff}' && status === 204) staff = await hire();
    return status !== 401 && status !== 403;
  }

  const admitted = {};
  // Erasing the guest parts the order from its account, and signing out ends tokens.
  const last = ['delete /v1/orders/{order}/customer', 'delete /v1/tokens'];
  for (const way of (await everyWay()).sort((a, b) => last.indexOf(a) - last.indexOf(b))) {
    const names = [];
    for (const [name, token] of Object.entries(tokens))
      if (await letsIn(way, token)) names.push(name);
    const refused = Object.keys(tokens).filter((name) => !names.includes(name));
    admitted[way] = { '': PUBLIC, nobody: TOKEN_HOLDERS }[refused.join()] ?? names.sort();
  }

  const expected = Object.entries(WHO).map(([way, who]) => [way, namesFor(way, who)]);
  expect(admitted).toEqual(Object.fromEntries(expected));
}, 240_000);

test('staff sign in, work at their own locations only, and lose their token and socket when removed', async () => {
  const [grill, rival] = [await restaurant(), await restaurant()];
  const person = {
    email: `${randomUUID()}@Example.com`,
    password: 'a long password',
    name: 'Cook',
    role: 'kitchen',
    locations: [grill.id],
  };
  const { id } = await must(grill.admin.post('/v1/staff', person));
  const { token } = await must(
    client().post('/v1/tokens', { email: person.email.toUpperCase(), password: person.password }),
  );
  const socket = await connect();
  await socket.subscribe(`kitchen:${grill.id}`, token);

  expect((await must(client(token).get('/v1/locations'))).items).toMatchObject([{ id: grill.id }]);
  expect((await grill.admin.post('/v1/staff', person)).status).toBe(409);
  expect((await must((await rival.as('manager')).get('/v1/staff'))).items).toEqual([]);
  expect((await (await rival.as('manager')).delete(`/v1/staff/${id}`)).status).toBe(403);
  await must((await grill.as('manager')).delete(`/v1/staff/${id}`));

  expect((await client(token).get(grill.path)).status).toBe(401);
  expect(await socket.next({ type: 'refused' })).toMatchObject({ code: 'unauthenticated' });
  const audit = await grill.list('audit');
  expect(audit.slice(0, 2).map(({ action, by }) => `${action} by ${by.role}`)).toEqual([
    'staff.removed by manager',
    'staff.added by admin',
  ]);
  expect(JSON.stringify(audit)).not.toContain('scrypt');
});

test('a manager makes no admins, no staff elsewhere and no locations', async () => {
  const [grill, rival] = [await restaurant(), await restaurant()];
  const manager = await grill.as('manager');
  const add = async (role, locations) =>
    (
      await manager.post('/v1/staff', {
        email: `${randomUUID()}@example.com`,
        password: 'a long password',
        name: 'New',
        role,
        locations,
      })
    ).status;

  expect([
    await add('admin', [grill.id]),
    await add('kitchen', [grill.id, rival.id]),
    await add('manager', [grill.id]),
  ]).toEqual([403, 403, 201]);
  const id = randomUUID();
  expect(
    (await client(await tokenFor('manager', [id])).put(`/v1/locations/${id}`, SETTINGS)).status,
  ).toBe(403);
});

test('a forged token is refused even where none is needed, and guessing passwords is cut short', async () => {
  const grill = await restaurant();
  const forged = await tokenFor('admin', [], {
    url: '',
    secret: 'not the secret of this instance at all',
  });
  expect((await client(forged).get(`${grill.path}/menu`)).body.code).toBe('unauthenticated');

  const guess = { email: `${randomUUID()}@example.com`, password: 'a guess' };
  const statuses = [];
  for (let count = 0; count < 11; count++)
    statuses.push((await client().post('/v1/tokens', guess)).status);
  expect(statuses).toEqual([...Array(10).fill(401), 429]);
});
