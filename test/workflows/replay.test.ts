import { randomUUID } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { Worker } from '@temporalio/worker';
import { DAY, iso } from '../../domain/time.js';
import {
  adjustOrder,
  cancelReaderPayment,
  MENU_TIMER_WORKFLOW,
  REFUND_WORKFLOW,
  refundStartOptions,
  TASK_QUEUE,
  undoPayment,
} from '../../workflows/contract.js';
import { editOrder, paymentNews } from '../../workflows/contract.js';
import { COURIER_SIGNALS, deliveryIdOf } from '../../workflows/delivery/contract.js';
import { WEBHOOK_TASK_QUEUE } from '../../workflows/integrations/contract.js';
import { CARD, CASH, editOf, MANAGER, shop } from '../domain/fixtures.js';
import { line } from '../domain/tables/tables.js';
import { standInPrinter } from '../support/printer.js';
import { eventually } from '../support/wait.js';
import { alwaysFail, useWorkflows } from './harness.js';
import { FOLDER, historyOf, record, replay } from './recording.js';

const { world, restaurant } = useWorkflows();

const expectTickets = (printer, count) =>
  eventually(() => expect(printer.tickets).toHaveLength(count));

/** Between them these take every turn of an order's workflow. */
const STORIES = {
  async 'cooked-and-handed-over'(grill) {
    const order = await grill.place();
    for (const [action, status] of [
      ['accept', 'ORDER_CONFIRMED'],
      ['ready', 'READY_FOR_PICKUP'],
      ['recall', 'PREPARING'],
    ]) {
      await order.signal(action);
      await order.becomes({ status });
    }
    await order.signal('hand_over');
    return order;
  },
  async 'paid-in-cash'(grill) {
    const order = await grill.place({ payments: [CASH] });
    await order.pay({ ...CARD, amount: 500 });
    await order.pay(CASH);
    await order.signal('hand_over');
    return order;
  },
  async 'paid-at-a-reader'(grill) {
    const reader = await grill.reader();
    const order = await grill.place({ payments: [{ ...reader, amount: 1000 }, CASH] });
    await order.tapCard('p1', { tip: 100 });
    await order.becomes({ status: 'ORDER_PLACED' });
    await order.pay(reader);
    await order.ask(cancelReaderPayment, 'r3');
    await order.pay(reader);
    await order.tapCard('r4', { tip: 50 });
    await order.becomes({ totals: { tip: 150 } });
    await order.signal('hand_over');
    return order;
  },
  async 'tipped-undone-and-comped'(grill) {
    const order = await grill.place({ payments: [{ ...CARD, amount: 2200 }, CASH] });
    const request = (key) => ({ key, fingerprint: key, by: MANAGER });
    await order.pay({ method: 'external', tender: 'voucher', tip: 100 });
    await order.ask(undoPayment, { ...request('undo'), undo: { reason: 'A slip' } });
    await order.pay({ ...CASH, tip: 50, drawer: 'front' });
    await order.signal('ready');
    await order.becomes({ tenders: [{ status: 'captured' }, {}, {}] });
    await order.ask(adjustOrder, {
      ...request('comp'),
      adjustment: { kind: 'comp', percentOff: 50, reason: 'Cold' },
    });
    await order.signal('hand_over');
    return order;
  },
  async 'approved-by-the-bank'(grill) {
    const order = await grill.place({ payments: [{ ...CARD, token: 'sandbox_3ds' }] });
    await order.bankSays(true);
    await order.workflow.signal(paymentNews, `${order.id}-p1`);
    await order.becomes({ status: 'ORDER_PLACED' });
    await order.signal('hand_over');
    return order;
  },
  async 'dish-dropped-in-a-shortage'(grill) {
    const order = await grill.place();
    await order.signal('accept');
    await grill.move('patty', 'count', 1);
    await grill.hearOfStock();
    await order.becomes({ shortage: { lines: [{ id: 'l1' }] } });
    await world.env.sleep('130s');
    await order.becomes({ revision: 2 });
    await order.signal('hand_over');
    return order;
  },
  async 'delivered-by-a-courier'() {
    const zone = { id: 'z', name: null, postcodes: ['*'], fee: 200, minimum: 0, travelMinutes: 20 };
    const grill = await restaurant({ deliveryZones: [zone] });
    const order = await grill.place({
      type: 'delivery',
      address: { text: 'A street', postcode: '1' },
    });
    await order.signal('ready');
    await order.becomes({ delivery: { bookedAt: expect.any(Number) } });
    const child = world.env.client.workflow.getHandle(deliveryIdOf(order.id));
    for (const action of ['claim', 'release', 'claim', 'pick_up', 'deliver'])
      await child.signal(COURIER_SIGNALS[action], {
        key: randomUUID(),
        action,
        by: { role: 'courier', id: 'c' },
      });
    await order.becomes({ status: 'COMPLETED' });
    return { ...order, child };
  },
  async 'delivery-with-a-second-courier'() {
    const { child, outcome } = await STORIES['delivered-by-a-courier']();
    return { workflow: child, outcome };
  },
  'sold-out-at-checkout': async () => (await restaurant({ patties: 1 })).place(),
  'second-card-declined': (grill) =>
    grill.place({
      payments: [
        { ...CARD, amount: 500 },
        { ...CARD, token: 'sandbox_declined' },
      ],
    }),
  'answer-lost-and-never-accepted': (grill) =>
    grill.place({ payments: [{ ...CARD, token: 'sandbox_lost_answer' }] }),
  async 'cancelled-after-the-charge'(grill) {
    const order = await grill.place({ promoCode: 'SAVE' });
    await order.signal('ready');
    await order.becomes({ tenders: [{ status: 'captured' }] });
    await order.cancel();
    return order;
  },
  async 'cancelled-by-an-operator'(grill) {
    const order = await grill.place();
    await order.workflow.cancel();
    return order;
  },
  async 'never-collected-and-never-charged'(grill) {
    world.faults.set('capturePayment', alwaysFail);
    const order = await grill.place();
    await order.signal('ready');
    return order;
  },
  async 'edited-in-a-slot'() {
    const grill = await restaurant({ slots: { minutes: 30, maxItems: 5 } });
    const order = await grill.place();
    await order.edit({ add: { burger: 1 }, payments: [{ ...CARD, token: 'sandbox_declined' }] });
    await order.edit({ add: { double: 2 }, remove: { l2: 1 } });
    await order.flag({ isVip: true });
    await order.signal('hand_over');
    return order;
  },
  /** Its edits give taxes of 338.2 and 222.5, so that any other rounding shows. */
  async 'repriced-with-tax'() {
    const settings = { tax: { percent: 8.9, included: false } };
    const order = await (await restaurant(settings)).place();
    const addDouble = editOf({ add: { double: 1 } }, shop(settings));
    await order.workflow.executeUpdate(editOrder, { args: [addDouble] });
    await order.edit({ remove: { 'e1-l1': 1 } });
    await order.signal('hand_over');
    return order;
  },
  async 'scheduled-for-tomorrow-and-never-accepted'(grill) {
    const order = await grill.place({ scheduledFor: iso((await world.env.currentTimeMs()) + DAY) });
    await order.edit({ remove: { l1: 1 } });
    return order;
  },
  async 'printed-and-refused'() {
    const printer = await standInPrinter();
    const grill = await restaurant({
      stations: [{ id: 'grill', name: 'Grill', printer: printer.address }],
      autoAccept: { screen: false, printer: true },
    });
    const order = await grill.place();
    await order.becomes({ status: 'ORDER_CONFIRMED' });
    await order.signal('refuse');
    await expectTickets(printer, 2);
    return order;
  },
  async 'refund-that-needed-a-person'(grill) {
    const order = await grill.place();
    await order.signal('hand_over');
    await order.outcome();
    world.faults.set('refundTender', async (effect) =>
      (await grill.cases()).length > 0 ? effect() : alwaysFail(effect),
    );
    const refund = await world.store.refunds.begin(
      {
        id: `${order.id}-refund`,
        orderId: order.id,
        locationId: grill.id,
        day: '2027-01-01',
        by: { role: 'manager' },
        reason: null,
        createdAt: Date.now(),
      },
      { amount: 100 },
    );
    return started(REFUND_WORKFLOW, refundStartOptions(refund));
  },
  async 'menu-timer'({ id }) {
    const dueAt = (await world.env.currentTimeMs()) + 60_000;
    return started(MENU_TIMER_WORKFLOW, {
      workflowId: id,
      taskQueue: TASK_QUEUE,
      args: [id, dueAt],
    });
  },
  async 'check-moved-split-and-closed'(grill) {
    const [check, other] = [await grill.seat('t1'), await grill.seat('t2')];
    const [starter, main] = await check.order(
      line('fries'),
      line('burger', { quantity: 3, course: 2 }),
    );
    await check.change({ kind: 'give', toCheck: other.id, lines: [{ id: 'l2', quantity: 1 }] });
    await other.change({ kind: 'give', toCheck: check.id });
    await check.change({ kind: 'void', lines: [{ id: 'l2', quantity: 1 }], reason: 'A slip' });
    await starter.signal('refuse');
    await check.becomes({ totals: { total: 2000 } });
    await check.change({ kind: 'fire', course: 2 });
    await check.pay({ ...CARD, lines: [{ id: 'l2', sharedBy: 3 }], tip: 100 });
    await check.pay(CASH);
    await main.signal('hand_over');
    await check.change({ kind: 'close' });
    return check;
  },
  async 'round-held-voided-and-fired'(grill) {
    const check = await grill.seat();
    const [main] = await check.order(line('burger', { quantity: 2, course: 2 }));
    await check.change({ kind: 'void', lines: [{ id: 'l1', quantity: 1 }], reason: 'A slip' });
    await main.becomes({ revision: 2 });
    await check.change({ kind: 'fire', course: 2 });
    await main.signal('ready');
    await check.pay(CASH);
    await check.change({ kind: 'close' });
    return main;
  },
  async 'badge-loaded'(grill) {
    return (await grill.loadBadge(6000)).load;
  },
  async 'paid-by-badge'(grill) {
    const badge = await grill.loadBadge(6000);
    await badge.load.outcome();
    const order = await grill.place({ payments: [badge.payment] });
    await order.signal('hand_over');
    return order;
  },
  async recovered(grill) {
    const order = await grill.place();
    await order.workflow.terminate();
    return grill.recover(await order.read());
  },
};

test.each(Object.keys(STORIES))('the story %s, run afresh, replays', async (name) => {
  const order = await STORIES[name](await restaurant());
  await order.outcome();
  const history = await historyOf(order.workflow);

  await expect(replay(history)).resolves.toBeUndefined();
  record(name, history);
});

const A_CASE = { id: 'case', locationId: 'cafe', orderId: null, kind: 'dispute' };

/** What their activities answer, so that the short workflows take their longest way. */
const ANSWERS = {
  ...{ checkDay: [A_CASE], reviewRefunds: [A_CASE], openCase: null, sendNotifications: null },
  ...{ notifyOfDay: ['m'], notifyManagers: ['m'], notifyStockKeepers: ['m'] },
  ...{ notifyAccountHolder: ['m'], startClosings: 1, startRestocks: 1, draftPurchases: 1 },
  ...{ resumePurchases: null, refillDemoStock: 1, recoverLostOrders: 1, releaseLateHolds: 1 },
  ...{ resumeRefunds: null, reviewShortages: null, updateFollowers: null },
  watchReader: { failure: 'declined' },
};

test.each([
  ['closing', 'cafe', '2027-01-01'],
  ['demoRefill'],
  ['lowStock', {}],
  ['masterMenu', 'chain'],
  ['notification', ['m']],
  ['nightly'],
  ['paymentNews', { about: 'refund', holdKey: 'hold' }],
  ['readerPayment', { key: 'hold' }],
  ['reorder'],
  ['reset', {}],
  ['restock', 'cafe'],
  ['sweep'],
  ['webhook', 'key'],
])('the %s workflow, run afresh, replays', async (name, ...args) => {
  for (const [activity, answer] of Object.entries(ANSWERS))
    world.faults.set(activity, async () => answer);
  const waits = [1000, null];
  const sender = await Worker.create({
    connection: world.env.nativeConnection,
    taskQueue: WEBHOOK_TASK_QUEUE,
    activities: { sendWebhooks: async () => waits.shift() },
  });
  const options = { workflowId: name, taskQueue: TASK_QUEUE, args };
  const { workflow, outcome } = await started(`${name}Workflow`, options);
  await sender.runUntil(outcome);
  const history = await historyOf(workflow);

  await expect(replay(history)).resolves.toBeUndefined();
  record(`${name}-workflow`, history);
});

test('every story has a saved history', () => {
  const saved = readdirSync(FOLDER).map((file) => file.split('.')[0]);

  expect(saved).toEqual(expect.arrayContaining(Object.keys(STORIES)));
});

async function started(type, options) {
  const workflow = await world.env.client.workflow.start(type, options);
  return { workflow, outcome: () => workflow.result() };
}
