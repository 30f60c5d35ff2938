import { randomUUID } from 'node:crypto';
import { signUp } from '../support/account.js';
import { client, must, tokenFor } from '../support/http.js';
import { restaurant, SETTINGS } from '../support/restaurant.js';
import { connect } from '../support/socket.js';
import { FORECASTS } from './who/forecasts.js';
import { INTEGRATIONS } from './who/integrations.js';
import { MENU } from './who/menu.js';
import { MESSAGES } from './who/messages.js';
import { PURCHASING } from './who/purchasing.js';
import { REPORTS } from './who/reports.js';
import { each, L } from './who/rows.js';

const ROLES = ['manager', 'counter', 'kitchen', 'stock', 'courier'];
const SERVICE = ['manager', 'counter', 'kitchen'];
const ITS_GUEST = ['guest', 'owner'];
const ACCOUNTS_ONLY = 'accounts';
const PUBLIC = 'anyone';
const MENU_LISTS = ['items', 'categories', 'modifier-groups', 'price-rules'].map(
  (name) => `${L}/menu/${name}`,
);

/** Who, beside an admin, may use each route. `guest` holds the order's own token, and `owner` its account's. */
const WHO = {
  'get /v1/openapi.json': PUBLIC,
  'post /v1/tokens': PUBLIC,
  ...each(
    ['post'],
    ['', '/tokens', '/password-resets', '/password'].map((end) => `/v1/accounts${end}`),
    PUBLIC,
  ),
  ...each(['get', 'put', 'delete'], ['/v1/account'], ACCOUNTS_ONLY),
  ...each(['get'], ['/v1/account/orders', '/v1/account/export'], ACCOUNTS_ONLY),
  [`get ${L}/suggestions`]: PUBLIC,
  [`get ${L}/menu`]: PUBLIC,
  [`post ${L}/quotes`]: PUBLIC,
  [`post ${L}/orders`]: PUBLIC,
  [`get ${L}/orders`]: ['manager', 'counter', 'kitchen'],
  'get /v1/orders/{order}': ['manager', 'counter', 'kitchen', ...ITS_GUEST],
  'get /v1/orders/{order}/receipt': [...SERVICE, ...ITS_GUEST],
  'get /v1/orders/{order}/receipt.pdf': [...SERVICE, ...ITS_GUEST],
  'get /v1/orders/{order}/customer': ['manager', 'counter', ...ITS_GUEST],
  'post /v1/orders/{order}/cancel': ['manager', 'counter', ...ITS_GUEST],
  'post /v1/orders/{order}/edits': ['manager', 'counter', ...ITS_GUEST],
  'post /v1/orders/{order}/flags': SERVICE,
  'post /v1/orders/{order}/tickets/{ticket}/reprint': SERVICE,
  'post /v1/orders/{order}/tickets/{ticket}/waste': ['manager', 'kitchen'],
  ...each(['get', 'put', 'delete'], [`${L}/rush`], SERVICE),
  [`get ${L}/printers`]: SERVICE,
  [`get ${L}/slots`]: PUBLIC,
  [`post ${L}/pairings`]: PUBLIC,
  ...each(['get', 'post'], [`${L}/devices`], ['manager']),
  [`delete ${L}/devices/{device}`]: ['manager'],
  ...each(['get', 'post'], ['/v1/orders/{order}/refunds'], ['manager']),
  'post /v1/orders/{order}/payments': ['manager', 'counter'],
  'post /v1/orders/{order}/payments/resume': ['manager', 'counter', ...ITS_GUEST],
  ...each(['post'], ['/v1/webhooks/stripe', '/v1/webhooks/square'], PUBLIC),
  ...each(['get', 'post'], [`${L}/cards`], ACCOUNTS_ONLY),
  [`delete ${L}/cards/{card}`]: ACCOUNTS_ONLY,
  ...each(['get'], [`${L}/disputes`, `${L}/disputes/{dispute}`, `${L}/closings`], ['manager']),
  'get /v1/me': [...ROLES, 'rival'],
  'get /v1/locations': [...ROLES, 'rival'],
  [`get ${L}`]: ROLES,
  [`put ${L}`]: ['manager'],
  [`delete ${L}`]: [],
  'get /v1/staff': ['manager', 'rival'],
  'post /v1/staff': ['manager', 'rival'],
  'delete /v1/staff/{staff}': ['manager', 'rival'],
  ...each(['get'], [`${L}/menu/search`, `${L}/menu/popular`, '/v1/images/{name}'], PUBLIC),
  [`post ${L}/carts`]: PUBLIC,
  ...each(['get', 'put', 'delete'], [`${L}/carts/{cart}`], PUBLIC),
  ...each(
    ['get'],
    [...MENU_LISTS, `${L}/promotions`, `${L}/menu/versions`, `${L}/menu/draft/preview`],
    ['manager'],
  ),
  ...each(
    ['get', 'put', 'delete'],
    [...MENU_LISTS.map((list) => `${list}/{id}`), `${L}/promotions/{code}`],
    ['manager'],
  ),
  ...each(['get', 'delete'], [`${L}/menu/draft`], ['manager']),
  ...each(
    ['post'],
    ['draft/publish', 'draft/schedule', 'versions/{version}/restore', 'copy'].map(
      (end) => `${L}/menu/${end}`,
    ),
    ['manager'],
  ),
  [`post ${L}/stock/import`]: ['manager', 'stock'],
  [`post ${L}/menu/import`]: ['manager'],
  [`get ${L}/menu/export`]: ['manager'],
  ...MENU,
  [`post ${L}/images`]: ['manager'],
  [`get ${L}/86`]: ['manager', 'kitchen'],
  ...each(
    ['get', 'put', 'delete'],
    [`${L}/86/items/{id}`, `${L}/86/options/{id}`],
    ['manager', 'kitchen'],
  ),
  ...each(['get', 'put', 'delete'], [`${L}/ingredients/{ingredient}`], ['manager', 'stock']),
  ...each(['get', 'post'], [`${L}/ingredients/{ingredient}/movements`], ['manager', 'stock']),
  ...each(['get'], [`${L}/ingredients`, `${L}/movements`, `${L}/menu/costs`], ['manager', 'stock']),
  ...each(
    ['post'],
    ['transfers', 'batches'].map((end) => `${L}/ingredients/{ingredient}/${end}`),
    ['manager', 'stock'],
  ),
  ...each(['get', 'put', 'delete'], [`${L}/portions/{item}`], ['manager', 'kitchen']),
  ...each(['get'], [`${L}/cases`, `${L}/audit`, `${L}/reconciliation`], ['manager']),
  [`post ${L}/cases/{case}/resolve`]: ['manager'],
  [`get ${L}/delivery`]: PUBLIC,
  ...each(['post'], [`${L}/address-searches`, '/v1/webhooks/doordash'], PUBLIC),
  'get /v1/orders/{order}/delivery': ['manager', 'counter', ...ITS_GUEST],
  'post /v1/orders/{order}/delivery/resolve': ['manager', 'counter'],
  'get /v1/deliveries': ['manager', 'courier', 'rival'],
  ...each(
    ['post'],
    ['signals', 'positions'].map((end) => `/v1/deliveries/{order}/${end}`),
    ['manager', 'courier'],
  ),
  ...FORECASTS,
  ...PURCHASING,
  ...INTEGRATIONS,
  ...MESSAGES,
  ...REPORTS,
};

function namesFor(who) {
  if (who === PUBLIC) return who;
  return who === ACCOUNTS_ONLY ? ['otherOwner', 'owner'] : ['admin', ...who].sort();
}

test('every route lets in exactly those whom it is for', async () => {
  const [grill, rival] = [await restaurant(), await restaurant()];
  const [owner, otherOwner] = [await signUp(), await signUp()];
  const order = await owner.place(grill, { fries: 1 });
  const other = await otherOwner.place(grill, { fries: 1 });
  // An open order keeps an account from being erased half-way through the routes.
  await owner.place(grill, { fries: 1 });
  const callers = {
    ...Object.fromEntries(
      await Promise.all(ROLES.map(async (role) => [role, await grill.as(role)])),
    ),
    admin: grill.admin,
    rival: await rival.as('manager'),
    guest: client(order.accessToken),
    otherGuest: client(other.accessToken),
    owner,
    otherOwner,
    nobody: client(),
  };
  const { paths } = await must(client().get('/v1/openapi.json'));
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method} ${path}`),
  );

  const admitted = {};
  for (const route of routes) {
    const [method, template] = route.split(' ');
    const path = template
      .replace('{location}', grill.id)
      .replace('{order}', order.id)
      .replace(/\{\w+\}/g, 'nothing');
    const body = { [`put ${L}`]: SETTINGS }[route];
    const names = [];
    for (const [name, caller] of Object.entries(callers)) {
      const { status } = await caller.call(method.toUpperCase(), path, body);
      expect([route, status < 500]).toEqual([route, true]);
      if (status !== 401 && status !== 403) names.push(name);
    }
    admitted[route] = names.length === Object.keys(callers).length ? PUBLIC : names.sort();
  }

  const expected = Object.entries(WHO).map(([route, who]) => [route, namesFor(who)]);
  expect(admitted).toEqual(Object.fromEntries(expected));
});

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
