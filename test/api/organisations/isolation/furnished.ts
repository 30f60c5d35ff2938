import { randomUUID } from 'node:crypto';
import { Redis } from 'ioredis';
import sharp from 'sharp';
import { newCase } from '../../../../domain/orders/cases.js';
import { serve, signUp } from '../../../support/account.js';
import { BUTCHER } from '../../../support/buying.js';
import { TO_THE_DOOR, ZONE } from '../../../support/delivery.js';
import { client, must } from '../../../support/http.js';
import { organisation } from '../../../support/organisation.js';
import { send } from '../../../support/till.js';
import { eventually } from '../../../support/wait.js';

const PIN = '4711';
const HOURS = [{ days: ['mon'], from: '03:00', to: '03:01' }];

/**
 * An organisation with one of everything. `secret` is in each name that only its own people may
 * read, and `ids` has a real id for each parameter of a path, by the segment before it.
 */
export async function furnishedOrganisation({ site, env, store, endpoint }) {
  const secret = `private${randomUUID().slice(0, 8)}`;
  const chain = await organisation({
    site,
    name: secret,
    ownerName: secret,
    requestsPerMinute: 1_000_000,
  });
  const { owner } = chain;
  const place = await chain.restaurant({
    acceptWithinSeconds: 1800,
    deliveryZones: [ZONE],
    followsMasterMenu: true,
    tenders: [{ id: 'voucher', name: secret }],
  });
  const [L, O] = [place.path, chain.path];
  const own = `own-${randomUUID().slice(0, 8)}`;
  const put = (path, body) => must(owner.put(path, body));
  const post = (path, body?) => must(send(owner, path, body));

  const option = { id: own, name: 'Large', price: 0 };
  const entries = {
    categories: { name: 'Sides' },
    'modifier-groups': { name: secret, min: 0, max: 1, options: [option] },
    items: { name: secret, price: 100, hidden: true, modifierGroups: [{ shared: own }] },
    'price-rules': { name: secret, hours: HOURS, change: { percent: -10 } },
  };
  for (const [folder, entry] of Object.entries(entries))
    await put(`${O}/menu/${folder}/${own}`, entry);
  await put(`${O}/menu/items/drafted?draft=true`, { name: secret, price: 100 });
  await chain.followed();
  await put(`${L}/86/items/${own}`, {});
  await put(`${L}/86/options/${own}`, {});
  await put(`${L}/portions/${own}`, { left: 5 });
  await put(`${L}/promotions/${own}`, { percentOff: 10 });
  await put(`${L}/ingredients/${own}`, { name: secret, unit: 'each' });
  await post(`${L}/ingredients/${own}/movements`, { kind: 'delivery', quantity: 5 });
  await put(`${L}/suppliers/${own}`, { ...BUTCHER, name: secret });
  await put(`${L}/tables/${own}`, { name: '1', area: secret });
  await put(`${L}/menu/cycle`, { startsOn: '2024-01-01', days: [[own]] });
  await put(`${L}/drawers/${own}`, { name: secret });
  await put(`${L}/webhooks/${own}`, {
    url: `${endpoint.url}/${secret}`,
    events: ['order.created'],
  });
  const keys = { secretKey: 'sk_test_1', publishableKey: 'pk_test_1', webhookSecret: 'whsec_1' };
  await put(`${O}/payment-accounts/${own}`, { provider: 'stripe', name: secret, ...keys });
  await put(`${O}/texts`, {
    accountSid: `AC${secret}`,
    authToken: 'a-token',
    from: '+12025550100',
    countries: ['US'],
  });

  const guest = await signUp({ site });
  const customer = { ...TO_THE_DOOR.customer, name: secret };
  const sold = await guest.place(place, { burger: 1 }, { customer, note: secret });
  await serve(place, sold);
  const order = await guest.place(place, { burger: 1 }, { ...TO_THE_DOOR, customer, note: secret });
  await (await place.tablet()).signal(order, 'accept');
  await place.becomes(order, { status: 'ORDER_CONFIRMED' });
  const check = await post(`${L}/checks`, { name: secret });
  await put(`${O}/mail`, { host: '127.0.0.1', port: endpoint.port, from: `${secret}@example.com` });

  const staff = {};
  for (const role of ['manager', 'counter', 'kitchen', 'stock', 'courier', 'kiosk'])
    staff[role] = await chain.hire(role, [place.id], secret);
  await put(`/v1/staff/${staff.counter.id}/pin`, { pin: PIN });
  const device = await post(`${L}/devices`, { name: secret, role: 'counter' });
  const screen = await must(client(undefined, site).post(`${L}/pairings`, { code: device.code }));
  const scopes = [
    'read_location',
    'manage_location',
    'manage_menu',
    'manage_stock',
    'read_books',
    'read_orders',
    'read_contacts',
  ];
  const key = await post(`${L}/api-keys`, { name: secret, scopes });

  const about = {
    locationId: place.id,
    orderId: sold.id,
    orderNumber: sold.number,
    currency: 'USD',
  };
  await store.disputes.record({
    ...{ ...about, id: own, provider: 'sandbox', reference: own, status: 'needs_response' },
    ...{ amount: 100, reason: secret, respondBy: null, checkedAt: Date.now() },
  });
  const opened = newCase(await store.orders.existing(sold.id), 'dispute', Date.now(), own);
  await store.cases.open(opened);
  const redis = new Redis(env.REDIS_URL);
  const letter = { payload: JSON.stringify(about), stream: own, group: 'webhooks', error: secret };
  const letterId = await redis.xadd('dead-letters', '*', ...Object.entries(letter).flat());
  redis.disconnect();
  const picture = await sharp({
    create: { width: 400, height: 400, channels: 3, background: 'red' },
  })
    .png()
    .toBuffer();
  const image = await must(owner.post(`${O}/images`, picture, { 'content-type': 'image/png' }));
  const first = (list) =>
    eventually(async () => {
      const [item] = await place.list(list);
      expect(item).toBeDefined();
      return item;
    });
  await eventually(async () =>
    expect(await place.list(`webhooks/${own}/deliveries`)).toMatchObject(
      Array(3).fill({ status: 'delivered' }),
    ),
  );

  const ids = {
    'organisations/organisation': chain.id,
    'locations/location': place.id,
    'orders/order': order.id,
    'deliveries/order': order.id,
    'checks/check': check.id,
    'value-accounts/valueAccount': (
      await post(`${L}/value-accounts`, { kind: 'prepaid', name: secret })
    ).id,
    'barcodes/barcode': '12345678',
    'tickets/ticket': (await place.read(order)).tickets[0].id,
    'staff/staff': staff.kitchen.id,
    'invitations/invitation': (
      await post('/v1/invitations', { email: `${secret}@example.com`, role: 'owner' })
    ).id,
    'devices/device': device.id,
    'api-keys/key': key.id,
    'readers/reader': (await post(`${L}/readers`, { name: secret })).id,
    'print-devices/printer': (await post(`${L}/print-devices`, { name: secret, kind: 'epson' })).id,
    'shifts/shift': (await post(`${L}/drawers/${own}/shifts`, { float: 100 })).id,
    'purchase-orders/purchase': (
      await post(`${L}/purchase-orders`, {
        supplier: own,
        lines: [{ ingredient: 'patty', packs: 1 }],
      })
    ).id,
    'movements/movement': (await first(`ingredients/${own}/movements`)).id,
    'deliveries/event': (await first(`webhooks/${own}/deliveries`)).id,
    'twilio/notification': (await first('notifications')).id,
    'cases/case': opened.id,
    'dead-letters/letter': letterId,
    'carts/cart': (
      await must(
        place.guest.post(`${L}/carts`, { type: 'pickup', lines: [{ item: 'fries', quantity: 1 }] }),
      )
    ).id,
    'cards/card': (await must(guest.post(`${L}/cards`, { token: 'sandbox_ok' }))).id,
    'images/name': image.small.split('/').at(-1),
    'versions/version': '1',
    'notification-templates/kind': 'ready',
    ...Object.fromEntries(
      ['stripe', 'square', 'twilio'].map((name) => [`${name}/organisation`, chain.id]),
    ),
    ...Object.fromEntries(
      [
        ...['items/id', 'options/id', 'categories/id', 'modifier-groups/id', 'price-rules/id'],
        ...['portions/item', 'overrides/item', 'promotions/code', 'ingredients/ingredient'],
        ...['suppliers/supplier', 'drawers/drawer', 'webhooks/webhook', 'disputes/dispute'],
        ...['tables/table', 'payment-accounts/account', '{organisation}/account'],
        // These two are tokens that only a guest's mail or browser holds.
        ...['opt-outs/token', 'push-subscriptions/id'],
      ].map((name) => [name, own]),
    ),
    '{kind}/language': 'en',
  };
  const tokens = {
    owner: owner.token,
    ...Object.fromEntries(Object.entries(staff).map(([role, { token }]) => [role, token])),
    screen: screen.token,
    pin: (await must(client(screen.token, site).post(`${L}/pin-tokens`, { pin: PIN }))).token,
    key: key.token,
    guest: order.accessToken,
    account: guest.token,
  };
  return { ...chain, secret, own, place, order, ids, tokens };
}
