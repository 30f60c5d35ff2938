import {
  CLOSING_WORKFLOW,
  paymentNews,
  resumeCheckout,
  TASK_QUEUE,
} from '../../../workflows/contract.js';
import { CARD, CASH } from '../../domain/fixtures.js';
import { eventually, gate } from '../../support/wait.js';
import { useWorkflows } from '../harness.js';

const { world, restaurant } = useWorkflows();

const ASKS_BANK = { method: 'card', token: 'sandbox_3ds' };
const SLOTS = { slots: { minutes: 30, maxItems: 4 } };

describe('3-D Secure', () => {
  test('with neither the browser nor a webhook, the order still finds the approval', async () => {
    const grill = await restaurant();
    const order = await grill.place({ payments: [ASKS_BANK] });
    expect(await order.read()).toMatchObject({
      status: 'PAYMENT_PENDING',
      tickets: [],
      tenders: [{ status: 'action_needed' }],
    });

    await order.bankSays(true);
    await world.env.sleep('21s');
    await order.becomes({ status: 'ORDER_PLACED' });
    await order.signal('hand_over');

    expect(await order.outcome()).toMatchObject({ payment: { held: 0, captured: 2500 } });
    expect(await grill.problems()).toEqual([]);
  });

  test.each([
    ['walks away', () => undefined, 'checkout_abandoned', 'voided'],
    ['fails it', (order) => order.bankSays(false), 'payment_declined', 'declined'],
  ])(
    'a guest who %s frees the stock, the slot, the code and the other card',
    async (_, act, code, status) => {
      const grill = await restaurant(SLOTS);
      const order = await grill.place({
        payments: [{ ...CARD, amount: 500 }, ASKS_BANK],
        promoCode: 'SAVE',
      });
      await act({ bankSays: (answer) => order.bankSays(answer, 'p2') });

      expect(await order.outcome()).toMatchObject({ status: 'REJECTED', payment: { held: 0 } });
      expect((await order.read()).stop.code).toBe(code);
      expect([await order.atProvider('p1'), await order.atProvider('p2')]).toMatchObject([
        { status: 'voided' },
        { status },
      ]);
      expect(await grill.patties()).toMatchObject({ onHand: 10, reserved: 0 });
      expect([await grill.booked(), await grill.codeUses()]).toEqual([{ orders: 0, items: 0 }, 0]);
    },
  );

  test('two cards each ask in turn', async () => {
    const grill = await restaurant();
    const order = await grill.place({ payments: [{ ...ASKS_BANK, amount: 500 }, ASKS_BANK] });

    await order.bankSays(true, 'p1');
    expect(await order.workflow.executeUpdate(resumeCheckout)).toBe('PAYMENT_PENDING');
    expect((await order.read()).tenders).toMatchObject([
      { status: 'held' },
      { status: 'action_needed' },
    ]);
    await order.bankSays(true, 'p2');

    expect(await order.workflow.executeUpdate(resumeCheckout)).toBe('ORDER_PLACED');
    await order.cancel();
    expect(await order.outcome()).toMatchObject({ payment: { held: 0, captured: 0 } });
  });

  test("the first card's hold going while the second asks rejects the order", async () => {
    const grill = await restaurant();
    const order = await grill.place({ payments: [{ ...CARD, amount: 500 }, ASKS_BANK] });
    await world.provider.void({ key: `${order.id}-p1` });
    await order.workflow.signal(paymentNews, `${order.id}-p1`);
    await order.becomes({ tenders: [{ status: 'released' }, {}] });

    await order.bankSays(true, 'p2');

    expect(await order.outcome()).toMatchObject({ status: 'REJECTED', payment: { held: 0 } });
    expect(await order.atProvider('p2')).toMatchObject({ status: 'voided' });
  });

  test('an edit cannot wait for a bank: it is refused, and its card is let go', async () => {
    const grill = await restaurant();
    const order = await grill.place();

    expect((await order.edit({ add: { burger: 1 }, payments: [ASKS_BANK] })).refusal.code).toBe(
      'payment_declined',
    );
    await order.signal('hand_over');

    expect(await order.outcome()).toMatchObject({ payment: { held: 0, captured: 2500 } });
    expect(await order.atProvider('e1-p1')).toMatchObject({ status: 'voided' });
  });
});

describe('at the counter', () => {
  test('a card that is taken after the food is ready is charged too', async () => {
    const grill = await restaurant();
    const order = await grill.place({ payments: [{ ...CARD, amount: 500 }, CASH] });
    await order.signal('ready');
    await order.becomes({ tenders: [{ status: 'captured' }, {}] });

    await order.pay({ ...CARD, amount: 1200 });
    await order.becomes({ tenders: [{}, {}, { captured: 1200 }] });
    await order.pay(CASH);
    await order.signal('hand_over');

    await order.outcome();
    expect((await order.read()).tenders.map(({ captured }) => captured)).toEqual([500, 800, 1200]);
    expect(await grill.problems()).toEqual([]);
  });

  test('a cancellation that crosses a card payment leaves nothing held', async () => {
    const grill = await restaurant();
    const order = await grill.place({ payments: [CASH] });
    const [sent, arrives] = [gate(), gate()];
    world.faults.set('authorizePayment', async (effect) => {
      sent.resolve();
      await arrives.promise;
      return effect();
    });
    const paying = order.pay(CARD);
    await sent.promise;
    await order.signal('refuse');
    arrives.resolve();

    expect((await paying).refusal.code).toBe('too_late');
    expect(await order.outcome()).toMatchObject({
      status: 'CANCELLED',
      payment: { held: 0, captured: 0 },
    });
    expect(await order.atProvider('e1-p1')).toMatchObject({ status: 'voided' });
  });
});

test('a hold that lapses unnoticed becomes a case at the capture, and the nightly check finds it', async () => {
  const grill = await restaurant();
  const order = await grill.place();
  await world.provider.void({ key: `${order.id}-p1` });
  await order.signal('hand_over');
  await order.outcome();
  const { day } = await order.read();

  await world.env.client.workflow.execute(CLOSING_WORKFLOW, {
    workflowId: order.id,
    taskQueue: TASK_QUEUE,
    args: [grill.id, day],
  });

  expect(await grill.cases()).toEqual(['day_unbalanced', 'hold_expired']);
  expect((await world.store.closings.list(grill.id, { limit: 5 })).items).toMatchObject([
    {
      day,
      balanced: false,
      problems: [{ detail: expect.stringContaining('paid £0.00 and owed £25.00') }],
    },
  ]);
});

test('the nightly run closes each day of a location once', async () => {
  const grill = await restaurant();
  const days = async () =>
    (await world.store.closings.list(grill.id, { limit: 5 })).items.map(({ day }) => day);

  for (const [time, closed] of [
    ['2020-06-02T12:00Z', ['2020-06-01']],
    ['2020-06-03T02:00Z', ['2020-06-01']],
    ['2020-06-03T03:00Z', ['2020-06-02', '2020-06-01']],
  ]) {
    await world.activities.startClosings(Date.parse(time));
    await eventually(async () => expect(await days()).toEqual(closed));
  }
  expect(await grill.cases()).toEqual([]);
});
