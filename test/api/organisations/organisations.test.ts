import { randomUUID } from 'node:crypto';
import { strFromU8, unzipSync } from 'fflate';
import { EXPORTED_COLLECTIONS } from '../../../store/organisations/records.js';
import { serve } from '../../support/account.js';
import { client, must } from '../../support/http.js';
import { organisation, PASSWORD } from '../../support/organisation.js';
import { restaurant, SETTINGS } from '../../support/restaurant.js';
import { openOwnStore, openStore } from '../../support/servers/servers.js';
import { codeOf, send } from '../../support/till.js';
import { eventually } from '../../support/wait.js';
import { Format } from '../../../store/mongo/format.js';

const person = (more) => ({
  email: `${randomUUID()}@example.com`,
  name: 'New',
  password: PASSWORD,
  ...more,
});
const newPath = () => `/v1/locations/test-${randomUUID()}`;

test('an admin invites an owner, who opens a location and hires its staff', async () => {
  const chain = await organisation();
  const link = await must(
    chain.admin.post('/v1/invitations', { role: 'owner', organisation: chain.id }),
  );
  const joined = await must(
    client().post('/v1/invitations/accept', person({ token: link.path.split('=').at(-1) })),
  );
  const [owner, path] = [client(joined.token), newPath()];

  const location = await must(owner.call('PUT', path, SETTINGS, { 'if-revision': 'none' }));
  const cook = await must(
    owner.post('/v1/staff', person({ role: 'kitchen', locations: [location.id] })),
  );

  expect(await must(owner.get('/v1/me'))).toMatchObject({
    role: 'owner',
    organisation: chain.id,
    locations: [],
  });
  expect([location.organisation, cook.organisation]).toEqual([chain.id, chain.id]);
  expect((await must(owner.get('/v1/locations'))).items).toMatchObject([{ id: location.id }]);
  expect((await must(owner.get('/v1/staff'))).items.map(({ role }) => role).sort()).toEqual([
    'kitchen',
    'owner',
    'owner',
  ]);
  await must(owner.delete(path));
  expect(await must(owner.post(`${path}/reopen`))).toMatchObject({ organisation: chain.id });
});

test('a location stays in its organisation, and not even an admin moves stock, menus or people across', async () => {
  const [chain, lone] = [await organisation(), await restaurant()];
  const [grill, { admin }] = [await chain.restaurant(), chain];

  expect((await must(admin.get(lone.path))).organisation).toBe('default');
  expect((await must(admin.put(grill.path, SETTINGS))).organisation).toBe(chain.id);
  expect([
    await codeOf(admin.put(grill.path, { ...SETTINGS, organisation: 'default' })),
    await codeOf(admin.put(newPath(), { ...SETTINGS, organisation: 'nobody' })),
    await codeOf(
      send(admin, `${grill.path}/ingredients/patty/transfers`, { to: lone.id, quantity: 1 }),
    ),
    await codeOf(admin.post(`${grill.path}/menu/copy`, { from: lone.id })),
    await codeOf(admin.post(`${chain.path}/menu/copy`, { from: lone.id })),
    await codeOf(
      admin.post('/v1/staff', person({ role: 'manager', locations: [grill.id, lone.id] })),
    ),
  ]).toEqual(['409 conflict', ...Array(5).fill('400 invalid_request')]);
});

test('nobody gives more than they have, and an organisation keeps an owner', async () => {
  const chain = await organisation();
  const [grill, { owner }] = [await chain.restaurant(), chain];
  const manager = await chain.hire('manager', [grill.id]);
  const printer = { host: '10.0.0.5' };

  expect([
    await codeOf(owner.post('/v1/staff', person({ role: 'admin' }))),
    await codeOf(owner.post('/v1/staff', person({ role: 'owner', organisation: 'default' }))),
    await codeOf(owner.put(newPath(), { ...SETTINGS, organisation: 'default' })),
    await codeOf(owner.put(chain.path, { name: 'Mine', requestsPerMinute: 1_000_000 })),
    await codeOf(manager.post('/v1/staff', person({ role: 'owner', locations: [grill.id] }))),
    await codeOf(manager.post(`/v1/staff/${owner.id}/password-links`)),
    await codeOf(manager.put(grill.path, { ...SETTINGS, followsMasterMenu: true })),
    await codeOf(manager.get(`${chain.path}/export`)),
  ]).toEqual(Array(8).fill('403 forbidden'));
  expect(await codeOf(owner.delete(`/v1/staff/${owner.id}`))).toBe('409 conflict');
  expect(
    (
      await owner.put(grill.path, {
        ...SETTINGS,
        stations: [{ id: 'grill', name: 'Grill', printer }],
      })
    ).body,
  ).toMatchObject({ field: 'stations.0.printer.host' });
});

test("an owner's PIN and API key work at their own locations, and an admin's doings stay out of their log", async () => {
  const chain = await organisation({ ownerName: 'The owner' });
  const [grill, { owner, admin }] = [await chain.restaurant(), chain];
  const { code } = await must(
    owner.post(`${grill.path}/devices`, { name: 'Till', role: 'counter' }),
  );
  const till = client((await must(client().post(`${grill.path}/pairings`, { code }))).token);
  await must(owner.put(`/v1/staff/${owner.id}/pin`, { pin: '2468' }));
  const key = await must(
    owner.post(`${grill.path}/api-keys`, { name: 'Books', scopes: ['read_books'] }),
  );
  const invited = await must(admin.post('/v1/invitations', { role: 'admin' }));

  const { token } = await must(till.post(`${grill.path}/pin-tokens`, { pin: '2468' }));
  const log = (await must(client(key.token).get(`${grill.path}/audit`))).items;

  expect(await must(client(token).get('/v1/me'))).toMatchObject({
    role: 'manager',
    locations: [grill.id],
  });
  expect(log[0]).toMatchObject({ action: 'api_key.added', byName: 'The owner' });
  expect(log.map(({ subject }) => subject)).not.toContain(invited.id);
  const isAboutAll = ({ action }) => action === 'organisation.saved';
  expect([
    log.some(isAboutAll),
    (await must(owner.get(`${grill.path}/audit`))).items.some(isAboutAll),
  ]).toEqual([false, true]);
  await must(admin.delete(`/v1/invitations/${invited.id}`));
});

test('a suspended organisation sells and changes nothing, but finishes its orders and takes its data', async () => {
  const [chain, lone] = [await organisation(), await restaurant()];
  const [grill, { owner, admin }, key] = [await chain.restaurant(), chain, randomUUID()];
  const order = await must(grill.checkOut({ burger: 1 }, {}, key));

  await must(admin.put(chain.path, { name: 'A chain', isSuspended: true }));

  expect(await codeOf(grill.checkOut({ burger: 1 }))).toBe('403 suspended');
  expect(await codeOf(owner.put(`${grill.path}/menu/items/soup`, { name: 'Soup', price: 1 }))).toBe(
    '403 suspended',
  );
  expect((await client().get(`/order/${grill.id}`)).body).toContain('not taking orders');
  expect((await must(grill.checkOut({ burger: 1 }, {}, key))).id).toBe(order.id);
  await lone.place({ burger: 1 });
  await serve(grill, order);
  await must(send(owner, `/v1/orders/${order.id}/refunds`, { amount: 100, reason: 'Cold' }));
  await must(owner.get(`${chain.path}/export`));
  expect((await must(admin.put(chain.path, { name: 'Renamed' }))).isSuspended).toBe(true);
  await must(admin.put(chain.path, { name: 'Renamed', isSuspended: false }));
  await grill.place({ burger: 1 });
  expect(
    await codeOf(admin.put('/v1/organisations/default', { name: 'Ours', isSuspended: true })),
  ).toBe('409 conflict');
});

test("a flood meets its own organisation's limit, and guests cannot lock out the staff", async () => {
  const [chain, other] = [
    await organisation({ requestsPerMinute: 100 }),
    await organisation({ requestsPerMinute: 100 }),
  ];
  const [grill, rival] = [await chain.restaurant(), await other.restaurant()];
  const flood = async (api, path, count) => {
    const statuses = [];
    while (statuses.length < count) statuses.push((await api.get(path)).status);
    return statuses.filter((status) => status === 200).length;
  };

  expect(await flood(grill.guest, `${grill.path}/menu`, 30)).toBe(25);
  expect(await codeOf(grill.checkOut({ fries: 1 }))).toBe('429 rate_limited');
  expect(await flood(chain.owner, `${rival.path}/menu`, 105)).toBe(100);

  await rival.place({ fries: 1 });
  await must(other.owner.get(rival.path));
});

test("another organisation's staff get no staff's prices or exemptions at a public route", async () => {
  const [chain, lone] = [await organisation(), await restaurant()];
  const basket = { type: 'pickup', lines: [{ item: 'burger', quantity: 1 }] };

  for (const end of ['quotes', 'carts'])
    expect(await codeOf(chain.owner.post(`${lone.path}/${end}`, basket))).toBe('403 forbidden');
  await must(chain.owner.get(`${lone.path}/menu`));
});

test('the first organisation shuts out the release that knows of none', async () => {
  const store = await openOwnStore();
  const save = (id) => store.organisations.save({ id, name: id }, { role: 'admin' });
  const oldestReader = async () => (await new Format(store.db).check()).version;

  await save('default');
  expect(await oldestReader()).toBe(1);
  await save('chain');
  expect(await oldestReader()).toBe(2);
  await store.db.close();
});

test('an export has all of its own and nothing secret', async () => {
  const [chain, lone] = [await organisation(), await restaurant()];
  const grill = await chain.restaurant();
  const order = await grill.place({ burger: 1 }, { customer: { name: 'Émile' } });
  await serve(grill, order);
  await lone.place({ burger: 1 });
  const keys = { provider: 'stripe', secretKey: 'sk_test_hidden', publishableKey: 'pk_test_1' };
  await must(chain.owner.put(`${chain.path}/payment-accounts/main`, keys));
  await must(
    chain.owner.put(`${grill.path}/notification-templates/ready/en`, {
      subject: 'Ready',
      text: 'Come',
      short: 'Come',
    }),
  );

  const files = unzipSync((await chain.owner.get(`${chain.path}/export`)).bytes);

  const rows = (name) =>
    strFromU8(files[`${name}.jsonl`])
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  expect(rows('orders')).toMatchObject([{ id: order.id, totals: { total: 1000 } }]);
  expect(rows('contacts')).toMatchObject([{ _id: order.id, name: 'Émile' }]);
  expect(rows('payments')).toMatchObject([{ state: { captured: 1000 } }]);
  expect(rows('staff')).toMatchObject([{ email: chain.owner.email }]);
  expect(rows('notification_templates')).toMatchObject([{ text: 'Come' }]);
  for (const name of [
    'locations',
    'menu_entries',
    'ingredients',
    'stock_movements',
    'journal',
    'audit',
    'payment_accounts',
  ])
    expect([name, rows(name).length > 0]).toEqual([name, true]);
  const whole = Object.values(files)
    .map((file) => strFromU8(file))
    .join('');
  expect(whole).not.toMatch(new RegExp(`${lone.id}|sk_test|sealed|Hash`));
});

test('every collection is exported, or is known to hold nothing that an owner would take', async () => {
  const store = await openStore();
  const declared = [...store.db.indexes.keys()];
  await store.db.close();
  const leftOut = {
    'worked out from the rest': [
      'roll_ups',
      'roll_up_changes',
      'roll_up_rebuilds',
      'sold_out',
      'routings',
      'reservations',
      'slots',
      'slot_claims',
      'promotion_uses',
      'generated_days',
      'menu_followers',
    ],
    'counters, locks and queues': [
      'order_numbers',
      'receipt_counters',
      'refund_counts',
      'purchase_turns',
      'history_revisions',
      'save_locks',
      'idempotency_keys',
      'answers',
      'outbox',
      'print_jobs',
      'print_offers',
      'webhook_deliveries',
      'provider_events',
      'unpaid_orders',
      'text_allowances',
    ],
    'passing state': ['rushes', 'menu_draft_plans', 'uptime', 'ended_sessions', 'sandbox_payments'],
    'keyed hashes of secrets': ['value_codes'],
    "the guests' own": ['logins', 'saved_cards', 'push_subscriptions', 'opt_outs'],
    "the install's": ['format', 'restores', 'organisations'],
  };

  expect(declared.sort()).toEqual(
    [...EXPORTED_COLLECTIONS, ...Object.values(leftOut).flat()].sort(),
  );
});

test("the overview has each location's sales, late orders, cases and offline screens", async () => {
  const chain = await organisation();
  const [busy, quiet] = [
    await chain.restaurant({ name: 'Busy' }),
    await chain.restaurant({ name: 'Quiet' }),
  ];
  await serve(busy, await busy.place({ burger: 2 }));
  const [late] = [await busy.place({ fries: 1 }), await busy.place({ fries: 1 })];
  const device = await must(
    chain.owner.post(`${busy.path}/devices`, { name: 'Pass', role: 'kitchen' }),
  );
  const store = await openStore();
  const longAgo = Date.now() - 3_600_000;
  await store.db.existingCollection('orders').set(late.id, { firstPromisedAt: longAgo });
  await store.db.existingCollection('devices').set(device.id, { pairedAt: longAgo });
  await store.cases.open({
    id: randomUUID(),
    locationId: busy.id,
    orderId: null,
    kind: 'day_unbalanced',
    status: 'open',
    openedAt: longAgo,
  });
  await store.db.close();
  const glances = async (api) =>
    (await must(api.get('/v1/overview'))).items.sort((a, b) => a.name.localeCompare(b.name));

  await eventually(async () =>
    expect(await glances(chain.owner)).toMatchObject([
      {
        id: busy.id,
        netSales: 2000,
        orders: 1,
        openOrders: 2,
        lateOrders: 1,
        openCases: 1,
        offlineScreens: ['Pass'],
      },
      {
        id: quiet.id,
        netSales: 0,
        orders: 0,
        openOrders: 0,
        lateOrders: 0,
        openCases: 0,
        offlineScreens: [],
      },
    ]),
  );
  expect(await glances(await quiet.as('manager'))).toMatchObject([{ id: quiet.id }]);
});
