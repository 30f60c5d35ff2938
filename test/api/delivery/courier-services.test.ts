import { deliverer, NEARBY, TO_THE_DOOR } from '../../support/delivery.js';
import { must } from '../../support/http.js';
import { ownInstance } from '../../support/servers/own-instance.js';
import { restaurant, SETTINGS } from '../../support/restaurant.js';
import { logOf } from '../../support/servers/servers.js';
import { TOO_FAR } from '../../support/stand-ins/doordash-books.js';
import { startDoorDash } from '../../support/stand-ins/doordash.js';
import { startGeocoder } from '../../support/stand-ins/geocoder.js';
import { eventually } from '../../support/wait.js';

const BY_DOORDASH = {
  couriers: { service: 'doordash' },
  address: '1 Kitchen Road',
  phone: '+1 415 555 0100',
};

let doorDash, geocoder, hotpass;
beforeAll(async () => {
  [doorDash, geocoder] = [await startDoorDash(), await startGeocoder([NEARBY])];
  hotpass = await ownInstance({ ...doorDash.env, ...geocoder.env });
  doorDash.sendWebhooksTo(`${hotpass.site.url}/v1/webhooks/doordash`);
}, 180_000);
afterAll(() => Promise.all([doorDash.stop(), geocoder.stop(), hotpass.stop()]));

test('an address is located, DoorDash carries the order, and a forged webhook moves nothing', async () => {
  const grill = await deliverer({ site: hotpass.site, ...BY_DOORDASH });
  const { items } = await must(
    grill.guest.post(`${grill.path}/address-searches`, { text: 'Private Lane' }),
  );
  const order = await grill.cooked('ready', {
    address: items[0],
    customer: { name: 'A guest', phone: '(415) 555-0101' },
  });
  const [booked] = await eventually(
    () => (expect(doorDash.deliveries()).toHaveLength(1), doorDash.deliveries()),
  );

  await must(
    grill.guest.post('/v1/webhooks/doordash', {
      external_delivery_id: booked.external_delivery_id,
      delivery_status: 'delivered',
    }),
  );
  await doorDash.advance(booked.jobId, 'picked_up');
  await grill.becomes(order, {
    status: 'OUT_FOR_DELIVERY',
    delivery: { trackingUrl: expect.any(String) },
  });
  await doorDash.advance(booked.jobId, 'delivered');

  expect(await grill.settled(order)).toMatchObject({
    status: 'COMPLETED',
    payment: { captured: 1200 },
  });
  expect(booked).toMatchObject({
    dropoff_address: expect.stringContaining('Private Lane'),
    dropoff_phone_number: '+14155550101',
  });
  expect(logOf('api', hotpass.dataDir) + logOf('worker', hotpass.dataDir)).not.toContain(
    'Private Lane',
  );
});

test('DoorDash quotes before a card is held, and is told the store, the dishes and any alcohol', async () => {
  const ids = { businessId: 'chain', storeId: 'soho', alcoholCategories: ['Beer'] };
  const grill = await deliverer({ site: hotpass.site, ...BY_DOORDASH, doorDash: ids });
  await must(
    grill.admin.put(`${grill.path}/menu/items/burger`, {
      name: 'Lager',
      price: 1000,
      category: 'Beer',
    }),
  );
  const customer = { name: 'A guest', phone: '(415) 555-0101' };
  const address = { ...TO_THE_DOOR.address, text: `1 ${TOO_FAR} Road` };

  const refused = await grill.checkOut({ burger: 1 }, { ...TO_THE_DOOR, customer, address });
  expect([refused.body.code, await grill.list('orders')]).toEqual(['outside_delivery_zone', []]);
  const order = await grill.cooked('ready', { customer });

  const { delivery } = await grill.becomes(order, { delivery: { supportId: expect.any(String) } });
  expect(doorDash.deliveries().at(-1)).toMatchObject({
    pickup_external_business_id: 'chain',
    pickup_external_store_id: 'soho',
    items: [{ name: 'Lager', quantity: 1 }],
    order_contains: { alcohol: true },
    support_reference: delivery.supportId,
  });
});

test('without its keys, DoorDash cannot be chosen', async () => {
  const grill = await restaurant();
  expect(
    (await grill.admin.put(grill.path, { ...SETTINGS, ...BY_DOORDASH })).body.detail,
  ).toContain('DOORDASH_');
});
