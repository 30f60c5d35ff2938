import { HOUR, MINUTE } from '../../../domain/time.js';
import { eventually, gate } from '../../support/wait.js';
import { alwaysFail, useWorkflows } from '../harness.js';
import { shortOfPatties } from './purchasing.js';
import { historyOf, record, replay } from '../recording.js';

// The thread that draws a PDF exists only in a build. The API's tests use it.
jest.mock('../../../providers/pdf/render.js', () => ({
  renderPdf: jest.requireActual('../../../providers/pdf/draw.js').drawPdf,
}));

const { world, skipTo } = useWorkflows();
const AUTOMATIC = { approvalLimit: 4800 };

async function sent() {
  const grill = await shortOfPatties(world, AUTOMATIC);
  const order = await grill.restock();
  await order.becomes({ status: 'sent' });
  // Time skips only once the workflow has nothing to do but wait.
  await world.env.sleep('1m');
  return { grill, order };
}

/** Also checks that no contact details are in it. */
async function expectReplay({ workflow }, name) {
  const history = await historyOf(workflow);
  const json = JSON.stringify(history);
  const payloads = [...json.matchAll(/"data": ?"([^"]*)"/g)].map(([, data]) => atob(data)).join();
  expect(payloads).toContain('deadlines');
  expect(payloads + json).not.toMatch(/butcher/i);

  await replay(history);
  record(name, history);
}

test('an order within the limit goes out by itself, once, and ends when its goods have come', async () => {
  const { grill, order } = await sent();
  await order.receive(1);
  await grill.restock();
  await order.receive();

  expect(await order.outcome()).toBe('received');
  expect(await grill.orders()).toMatchObject([{ settledAt: expect.any(Number) }]);
  expect([order.mails(), await grill.patties()]).toEqual([['order'], 40]);
  expect([await grill.cases(), await grill.cases('resolved')]).toEqual([[], []]);
});

test('an order above the limit waits for a manager, is chased when late, and is given up at last', async () => {
  const grill = await shortOfPatties(world, { approvalLimit: 4799 });
  const order = await grill.restock();
  await grill.expectCases(['purchase_to_approve']);
  expect(order.mails()).toEqual([]);
  await order.approve();
  await order.becomes({ status: 'sent' });
  await order.receive(1);

  await skipTo((await order.deadline('remind')) - HOUR);
  expect([order.mails(), await grill.cases()]).toEqual([['order'], []]);
  await skipTo((await order.deadline('remindAgain')) - HOUR);
  await eventually(() => expect(order.mails()).toEqual(['order', 'reminder']));
  expect(await grill.cases()).toEqual(['purchase_late']);

  expect(await order.outcome()).toBe('closed_short');
  expect(order.mails()).toEqual(['order', 'reminder', 'last_reminder', 'withdrawal']);
  expect(await grill.cases()).toEqual(['purchase_given_up']);
  await expectReplay(order, 'purchase-chased-and-given-up');
  expect(await (await grill.restock()).read()).toMatchObject({ number: 2, lines: [{ packs: 3 }] });
});

test('late goods resolve their case and end the chasing', async () => {
  const { grill, order } = await sent();
  await skipTo((await order.deadline('remind')) + HOUR);
  await eventually(() => expect(order.mails()).toContain('reminder'));
  await order.receive();

  expect(await order.outcome()).toBe('received');
  expect(order.mails()).toEqual(['order', 'reminder']);
  expect([await grill.cases(), await grill.cases('resolved')]).toEqual([[], ['purchase_late']]);
});

test('a draft by hand is left alone for an hour, and lapses without the supplier hearing of it', async () => {
  const grill = await shortOfPatties(world);
  const order = await grill.draftByHand();
  await skipTo((await order.deadline('askManager')) - 5 * MINUTE);
  expect(await grill.cases()).toEqual([]);

  expect(await order.outcome()).toBe('cancelled');
  expect([order.mails(), await grill.cases('resolved')]).toEqual([[], ['purchase_to_approve']]);
});

test('an approval at the last moment beats the deadline', async () => {
  const grill = await shortOfPatties(world);
  const order = await grill.restock();
  world.faults.set('expirePurchase', (effect) => order.quietly.approve().then(effect));
  await skipTo((await order.deadline('lapse')) + MINUTE);

  await order.becomes({ status: 'sent' });
  await order.receive();
  expect(await order.outcome()).toBe('received');
});

test('goods whose signal was lost are not chased', async () => {
  const { grill, order } = await sent();
  await order.quietly.receive();

  expect(await order.outcome()).toBe('received');
  expect([order.mails(), await grill.cases('resolved')]).toEqual([['order'], []]);
});

test("a mail server's outage hands the order to staff, and its withdrawal too", async () => {
  world.faults.set('mailSupplier', alwaysFail);
  const grill = await shortOfPatties(world, AUTOMATIC);
  const order = await grill.restock();
  await world.env.sleep('2h');
  await grill.expectCases(['purchase_unsent']);
  expect((await order.read()).mails).toMatchObject([{ kind: 'order', status: 'unconfirmed' }]);
  await order.markSent();
  await grill.expectCases([]);
  await order.cancel();

  expect(await order.outcome()).toBe('cancelled');
  expect(await grill.cases()).toEqual(['purchase_not_withdrawn']);
  await expectReplay(order, 'purchase-sent-by-hand-and-cancelled');
});

test('an order that nobody ever sends stops counting as on order', async () => {
  const grill = await shortOfPatties(world, { ...AUTOMATIC, email: null });
  const order = await grill.restock();

  expect(await order.outcome()).toBe('cancelled');
  expect((await order.read()).mails).toMatchObject([{ error: expect.stringMatching(/address/) }]);
  expect([await grill.cases(), await grill.cases('resolved')]).toEqual([[], ['purchase_unsent']]);
});

test('an order that is cancelled before its mail leaves is never sent', async () => {
  const cancelled = gate();
  world.faults.set('mailSupplier', (effect) => cancelled.promise.then(effect));
  const grill = await shortOfPatties(world, AUTOMATIC);
  const order = await grill.restock();
  await order.becomes({ seenVersion: 2 });
  await order.cancel();
  cancelled.resolve();

  expect(await order.outcome()).toBe('cancelled');
  expect([order.mails(), await grill.cases()]).toEqual([[], []]);
});

test('cancelling in Temporal withdraws the order, and it is not ordered again for a day', async () => {
  const { grill, order } = await sent();
  await order.workflow.cancel();

  expect(await order.outcome()).toBe('cancelled');
  expect(order.mails()).toEqual(['order', 'withdrawal']);
  await expectReplay(order, 'purchase-cancelled-by-an-operator');
  const { at } = (await order.read()).stop;
  const draftAfter = (hours) => world.activities.draftPurchases(grill.id, at + hours * HOUR);
  expect([await draftAfter(23), await draftAfter(25)]).toEqual([0, 1]);
});

test('an order that is cancelled in Temporal while its mail is on the way is withdrawn after it', async () => {
  const answered = gate();
  world.faults.set('mailSupplier', (effect) => effect().finally(() => answered.promise));
  const grill = await shortOfPatties(world, AUTOMATIC);
  const order = await grill.restock();
  await order.becomes({ status: 'sent' });
  await order.workflow.cancel();
  await order.becomes({ status: 'cancelled', stop: { by: { role: 'operator' } } });
  expect(order.mails()).toEqual(['order']);
  answered.resolve();

  expect(await order.outcome()).toBe('cancelled');
  expect(order.mails()).toEqual(['order', 'withdrawal']);
});

test('a terminated workflow is taken over, and the order is not sent again', async () => {
  const { grill, order } = await sent();
  await order.workflow.terminate();
  world.mail.length = 0;
  await grill.restock();

  expect(await order.outcome()).toBe('cancelled');
  expect(order.mails()).toEqual(['reminder', 'last_reminder', 'withdrawal']);
});

const ACTIVITIES = [
  'draftPurchases',
  'resumePurchases',
  'reviewPurchase',
  'openCase',
  'mailSupplier',
  'expirePurchase',
  'settlePurchase',
];

test.each(ACTIVITIES.flatMap((name) => ['before', 'after'].map((when) => [name, when])))(
  'all happens once when %s fails %s its effect',
  async (activity, when) => {
    const grill = await shortOfPatties(world);
    const failed = new Set<string>();
    world.faults.set(activity, async (effect, ...args) => {
      const call = JSON.stringify(args);
      if (!call.includes(grill.id) || failed.has(call)) return effect();
      failed.add(call);
      return alwaysFail(when === 'after' ? await effect() : effect);
    });
    const order = await grill.restock();
    await grill.expectCases(['purchase_to_approve']);
    await order.approve();
    await order.becomes({ status: 'sent' });
    await order.receive(3);

    expect(await order.outcome()).toBe('closed_short');
    expect(failed.size).toBeGreaterThan(0);
    expect(order.mails()).toEqual(['order', 'reminder', 'last_reminder', 'withdrawal']);
    expect([(await grill.orders()).length, await grill.patties()]).toEqual([1, 30]);
    expect(await grill.cases()).toEqual(['purchase_given_up']);
    const { items } = await world.store.audit.list(grill.id, { limit: 50 });
    expect(items.map(({ action }) => action).filter((action) => /^purchase/.test(action))).toEqual(
      ['closed_short', 'received', 'sent', 'approved', 'drafted'].map((end) => `purchase.${end}`),
    );
  },
);
