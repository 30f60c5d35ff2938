import { randomUUID } from 'node:crypto';
import { draftOrder } from '../../../domain/orders/checkout/draft-order.js';
import { holdOf } from '../../../domain/orders/compensations.js';
import { decide } from '../../../domain/orders/decide.js';
import { evolve } from '../../../domain/orders/evolve.js';
import { CARD, GUEST, shop } from '../../domain/fixtures.js';
import { openOwnStore } from '../../support/servers/servers.js';
import { sum } from '../../../domain/money.js';

const HELD = { status: 'held', captured: 0, refunded: 0 };
let store;
beforeAll(async () => void (store = await openOwnStore()));
afterAll(() => store.db.close());

async function placementAt(at, { dishes = 1 } = {}) {
  const id = randomUUID();
  const basket = {
    type: 'pickup',
    lines: Array(dishes).fill({ item: 'fries', quantity: 1 }),
    payments: [CARD],
  };
  const draft = draftOrder(id, at, basket, { by: GUEST, correlationId: `for-${id}` });
  const { order: pending } = await store.checkouts.open(draft, { name: 'A guest' }, 'print');
  const round = pending.plannedRound;
  const order = [
    { type: 'RecordStock', stock: 'reserved' },
    { type: 'RecordPayment', tenderId: 'p1', state: HELD },
    { type: 'Place' },
    { type: 'Route', round },
  ].reduce((state, command) => decide(state, command, at.now).reduce(evolve, state), pending);
  return {
    order,
    round,
    card: { hold: holdOf(order, order.tenders[0]), state: HELD, reference: id },
  };
}

test('placements that share a transaction, repeats among them, are each stored once and under their own correlation id', async () => {
  const at = shop({ id: randomUUID() });
  const placements = [await placementAt(at), await placementAt(at), await placementAt(at)];

  await Promise.all([...placements, ...placements].map((each) => store.placements.save(each, [])));

  const events = await store.outbox.unsent(100);
  for (const { order, round, card } of placements) {
    const correlationId = `for-${order.id}`;
    expect(await store.orders.get(order.id)).toMatchObject({ status: 'ORDER_PLACED', version: 2 });
    expect(await store.kitchen.routingsOf([order.id])).toMatchObject([{ tickets: round.tickets }]);
    expect(await store.payments.get(card.hold)).toMatchObject({ state: HELD, reference: order.id });
    expect(await store.audit.about(at.location.id, order.id)).toMatchObject([
      { action: 'payment.held', correlationId },
    ]);
    expect(
      events.filter(({ payload }) => payload.orderId === order.id && payload.to === 'ORDER_PLACED'),
    ).toMatchObject([{ correlation_id: correlationId }]);
  }
});

test('one that cannot be stored fails alone, and leaves nothing', async () => {
  const at = shop({ id: randomUUID() });
  const [good, bad] = [await placementAt(at), await placementAt(at)];

  const results = await Promise.allSettled([
    store.placements.save({ ...bad, order: { ...bad.order, id: 'unknown' } }, []),
    store.placements.save(good, []),
  ]);

  expect(results.map(({ status }) => status)).toEqual(['rejected', 'fulfilled']);
  expect(await store.orders.get(good.order.id)).toMatchObject({ status: 'ORDER_PLACED' });
  expect(await store.payments.get(bad.card.hold)).toBeNull();
});

test('a short queue is read for each caller, and a long one is reused for a moment', async () => {
  const at = shop({ id: randomUUID(), stations: [{ id: 'fry', name: 'Fryer', capacity: 2 }] });
  const place = async (dishes) => store.placements.save(await placementAt(at, { dishes }), []);
  const secondsOfWork = async () =>
    sum((await store.kitchenQueues.at(at.location)).map(({ prepSeconds }) => prepSeconds));
  const { prepSeconds } = at.menu.entries.dish.get('fries');
  const clock = jest.spyOn(Date, 'now').mockReturnValue(at.now);

  await place(10);
  expect(await secondsOfWork()).toBe(10 * prepSeconds);
  for (let order = 0; order < 19; order++) await place(10);
  expect(await secondsOfWork()).toBe(200 * prepSeconds);
  await place(10);
  expect(await secondsOfWork()).toBe(200 * prepSeconds);
  clock.mockReturnValue(at.now + 1000);
  expect(await secondsOfWork()).toBe(210 * prepSeconds);
  clock.mockRestore();
});
