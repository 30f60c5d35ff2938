import { CARD, CASH } from '../../domain/fixtures.js';
import { gate } from '../../support/wait.js';
import { expectNothingKept, expectSoldFor, SLOTS, SWAP } from './editing.js';
import { alwaysFail, useWorkflows } from '../harness.js';

const { world, restaurant } = useWorkflows();

describe('an edit that goes through', () => {
  test('holds the extra stock, room and money, once however often it is sent', async () => {
    const grill = await restaurant(SLOTS);
    const order = await grill.place();

    await Promise.all([1, 2, 3].map(() => order.edit({ ...SWAP, key: 'one' })));

    expect(await order.read()).toMatchObject({
      revision: 2,
      tickets: [{}, { status: 'cancelled' }, { status: 'new' }],
    });
    expect(await order.atProvider('e1-p1')).toMatchObject({ status: 'held', amount: 2100 });
    expect(await grill.patties()).toMatchObject({ reserved: 6 });
    expect(await grill.booked()).toEqual({ orders: 1, items: 4 });
    await expectSoldFor(grill, order, 4600, 4);
  });

  test('and is a decrease frees stock and room at once, and captures less', async () => {
    const grill = await restaurant(SLOTS);
    const order = await grill.place();

    await order.edit({ remove: { l1: 1 } });

    expect(await grill.patties()).toMatchObject({ reserved: 1 });
    expect(await grill.booked()).toEqual({ orders: 1, items: 2 });
    await expectSoldFor(grill, order, 1500, 9);
  });

  test('and is taken back has its hold voided, not charged', async () => {
    const grill = await restaurant();
    const order = await grill.place();

    await order.edit({ add: { burger: 1 } });
    await order.edit({ remove: { 'e1-l1': 1 } });

    await expectSoldFor(grill, order, 2500, 8);
    expect(await order.atProvider('e1-p1')).toMatchObject({ status: 'voided' });
  });

  test('can swap dishes that share the last of an ingredient, and cash needs no payment', async () => {
    const grill = await restaurant({ patties: 2 });
    const order = await grill.place({ payments: [CASH] });

    await order.edit({ add: { double: 1, fries: 2 }, remove: { l1: 2 }, payments: [] });
    await order.pay(CASH);

    await expectSoldFor(grill, order, 2800, 0);
  });

  test('at the same moment as another comes after it', async () => {
    const grill = await restaurant({ patties: 3 });
    const order = await grill.place();

    const answers = await Promise.all([1, 2].map(() => order.edit({ add: { burger: 1 } })));

    expect(answers.map((answer) => answer.refusal?.code ?? answer).sort()).toEqual([
      'ORDER_PLACED',
      'sold_out',
    ]);
    await expectSoldFor(grill, order, 3500, 0);
  });

  test('is refunded with the rest by a cancellation after the charge', async () => {
    const grill = await restaurant();
    const order = await grill.place();
    await order.edit({ add: { burger: 1 } });
    await order.signal('ready');
    await order.becomes({ tenders: [{ status: 'captured' }, { status: 'captured' }] });

    await order.cancel();

    expect(await order.outcome()).toMatchObject({ payment: { captured: 3500, refunded: 3500 } });
    expect(await grill.patties()).toMatchObject({ onHand: 7, wasted: 3 });
    expect(await grill.problems()).toEqual([]);
  });
});

describe('the old order stands', () => {
  const secondDeclines = [
    { ...CARD, amount: 100 },
    { ...CARD, token: 'sandbox_declined' },
  ];

  test.each([
    ['sold_out', { patties: 5 }, SWAP],
    ['slot_full', {}, { add: { burger: 2 } }],
    ['payment_declined', {}, { ...SWAP, payments: secondDeclines }],
    ['invalid_request', {}, { ...SWAP, payments: [] }],
  ])('after the refusal %s, which a repeat gets too', async (code, { patties = 10 }, wish) => {
    const grill = await restaurant({ ...SLOTS, patties });
    const order = await grill.place();
    const { lines, tickets } = await order.read();

    expect(await order.edit({ ...wish, key: 'one' })).toMatchObject({ refusal: { code } });
    await grill.deliver(10);
    expect(await order.edit({ ...wish, key: 'one' })).toMatchObject({ refusal: { code } });

    expect(await order.read()).toMatchObject({ revision: 1, lines, tickets });
    expect(await grill.patties()).toMatchObject({ reserved: 2 });
    expect(await grill.booked()).toEqual({ orders: 1, items: 3 });
    await expectNothingKept(order, 'e1-p1');
    await expectSoldFor(grill, order, 2500, patties + 8);
  });

  test.each([
    ['adjustStock', (_order, _needs, step) => step === 1],
    ['resizeSlot', (_order, _slot, step) => step === 1],
    ['authorizePayment', () => true],
    ['routeToKitchen', () => true],
  ])('when %s takes effect but never answers', async (activity, isHit) => {
    const grill = await restaurant(SLOTS);
    const order = await grill.place();
    const failed = gate();
    world.faults.set(activity, async (effect, ...args) => {
      const result = await effect();
      if (!isHit(...args)) return result;
      failed.resolve();
      return alwaysFail(effect);
    });

    const answer = order.edit(SWAP);
    await failed.promise;
    await world.env.sleep('25s');

    expect(await answer).toMatchObject({ refusal: { code: 'conflict' } });
    expect(await grill.patties()).toMatchObject({ reserved: 2 });
    expect(await grill.booked()).toEqual({ orders: 1, items: 3 });
    await expectNothingKept(order, 'e1-p1');
    await expectSoldFor(grill, order, 2500, 8);
  });
});
