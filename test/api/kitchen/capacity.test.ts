import { randomUUID } from 'node:crypto';
import { DAY, HOUR, iso, MINUTE } from '../../../domain/time.js';
import { must } from '../../support/http.js';
import { card, purchase, restaurant } from '../../support/restaurant.js';
import { WEEKDAYS } from '../../../domain/locations/hours.js';
import { deliverer, TO_THE_DOOR, ZONE } from '../../support/delivery.js';

/** 19:00 on a later day, whenever the test runs. */
const SEVEN = (Math.floor(Date.now() / DAY) + 2) * DAY + 19 * HOUR;
const AT_SEVEN = { scheduledFor: iso(SEVEN) };

const minutesPromised = ({ firstPromisedAt, createdAt }) =>
  (Date.parse(firstPromisedAt) - Date.parse(createdAt)) / MINUTE;

describe('slots', () => {
  test.each([
    ['two orders', { maxOrders: 2 }],
    ['five items', { maxItems: 5 }],
  ])(
    'with %s a slot, of six guests who want 19:00 at once two are booked and the rest offered 19:30',
    async (_name, limit) => {
      const grill = await restaurant({ slots: { minutes: 30, ...limit } });

      const answers = await Promise.all(
        Array.from({ length: 6 }, () => grill.checkOut({ fries: 2 }, AT_SEVEN)),
      );

      const nextSlot = iso(SEVEN + 30 * MINUTE);
      expect(answers.toSorted((a, b) => a.status - b.status)).toMatchObject([
        ...Array(2).fill({ status: 201, body: { promisedAt: iso(SEVEN), payment: { held: 700 } } }),
        ...Array(4).fill({ status: 409, body: { code: 'slot_full', nextSlot } }),
      ]);
      const slots = await grill.list(`slots?day=${iso(SEVEN).slice(0, 10)}&items=2`);
      expect(slots).toHaveLength(48);
      expect(slots.filter(({ available }) => !available)).toEqual([
        { at: iso(SEVEN), available: false },
      ]);
      expect((await grill.checkOut({ fries: 2 }, { scheduledFor: nextSlot })).status).toBe(201);
    },
  );

  test('a delivery that is 20 minutes away is first offered for a time that can be ordered', async () => {
    const grill = await deliverer({
      slots: { minutes: 30, maxOrders: 5 },
      hours: [{ days: WEEKDAYS, from: '11:00', to: '22:00' }],
      deliveryZones: [{ ...ZONE, travelMinutes: 20 }],
    });

    const [{ at }] = await grill.list(`slots?day=${iso(SEVEN).slice(0, 10)}&travelMinutes=20`);

    expect(at).toContain('T11:30');
    expect((await grill.checkOut({ fries: 1 }, { ...TO_THE_DOOR, scheduledFor: at })).status).toBe(
      201,
    );
  });

  test('a decline frees the slot, and so does a cancellation', async () => {
    const grill = await restaurant({ slots: { minutes: 30, maxOrders: 1 } });

    const declined = await grill.checkOut(
      { fries: 1 },
      { ...AT_SEVEN, payments: [card('sandbox_declined')] },
    );
    expect(declined.status).toBe(402);
    await grill.settled((await grill.list('orders'))[0]);
    const order = await grill.place({ fries: 1 }, AT_SEVEN);
    expect((await grill.checkOut({ fries: 1 }, AT_SEVEN)).body.code).toBe('slot_full');
    await must(grill.admin.post(`/v1/orders/${order.id}/cancel`));
    await grill.settled(order);

    expect((await grill.checkOut({ fries: 1 }, AT_SEVEN)).status).toBe(201);
  });
});

test('a scheduled order stays off the kitchen screens until it is expedited', async () => {
  const grill = await restaurant();
  const order = await grill.place({ burger: 1 }, AT_SEVEN);
  const tablet = await grill.tablet();
  expect(tablet.frames[0].orders).toEqual([]);
  expect(await tablet.signal(order, 'start')).toMatchObject({ type: 'refused', code: 'conflict' });

  await must(grill.admin.post(`/v1/orders/${order.id}/flags`, { isExpedited: true }));

  await tablet.next({ order: { id: order.id, isExpedited: true, tickets: [{ status: 'new' }] } });
  expect(await grill.stock()).toMatchObject({ reserved: 1 });
});

test('promises lengthen with the queue, and a dish goes to the station that is free', async () => {
  const grill = await restaurant({
    stations: ['grill', 'fry'].map((id) => ({ id, name: id, capacity: 2 })),
    dishes: {
      burger: { name: 'Burger', price: 1000, station: 'grill', prepSeconds: 600 },
      corn: {
        name: 'Corn',
        price: 400,
        station: 'grill',
        otherStations: ['fry'],
        prepSeconds: 300,
      },
    },
  });

  const orders = [
    await grill.place({ burger: 4 }),
    await grill.place({ burger: 1 }),
    await grill.place({ corn: 1 }),
  ];

  expect(orders.map(minutesPromised)).toEqual([20, 30, 5]);
  expect(orders[2].tickets).toMatchObject([{ station: 'fry' }]);
});

test('a pause stops guests but not the counter, and extra minutes lengthen promises', async () => {
  const grill = await restaurant();
  const counter = await grill.as('counter');
  const rush = `${grill.path}/rush`;

  await must(counter.put(rush, { isPaused: true, extraMinutes: 15 }));
  expect((await grill.checkOut({ burger: 1 })).body).toMatchObject({ status: 409, code: 'closed' });
  const atCounter = await must(
    counter.post(`${grill.path}/orders`, purchase({ burger: 1 }), {
      'idempotency-key': randomUUID(),
    }),
  );
  expect(minutesPromised(atCounter)).toBe(20);
  expect(await grill.stock()).toMatchObject({ reserved: 1 });

  await must(counter.delete(rush));
  expect(await must(counter.get(rush))).toEqual({ isPaused: false, extraMinutes: 0, until: null });
  expect(minutesPromised(await grill.place({ burger: 1 }))).toBe(5);
});
