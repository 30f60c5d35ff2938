import { adjustOrder, resumeCheckout, TASK_QUEUE } from '../../workflows/contract.js';
import { standInPrinter } from '../support/printer.js';
import { eventually } from '../support/wait.js';
import { alwaysFail, useWorkflows } from './harness.js';
import { MANAGER } from '../domain/fixtures.js';

const { world, restaurant } = useWorkflows();

const expectMails = (count) => eventually(() => expect(world.mail).toHaveLength(count));

const expectPromiseAfter = (order, time) =>
  eventually(async () => expect((await order.read()).promisedAt).toBeGreaterThan(time));

const BEFORE_AND_AFTER = ['before', 'after'];
const SLOTS = { slots: { minutes: 30, maxItems: 4 } };

/** Each story ends with what must be true of it, whatever failed on the way. */
const STORIES = {
  sold: {
    activities: [
      'reserveAndAuthorize',
      'publishPlacement',
      'publishOrder',
      'sendNotifications',
      'capturePayment',
      'closeSale',
    ],
    async tell(order) {
      await order.signal('hand_over');
    },
    ending: {
      status: 'COMPLETED',
      codeUses: 1,
      patties: { onHand: 8, reserved: 0, wasted: 0 },
      payment: { status: 'captured', captured: 2500, refunded: 0 },
      mail: ['placed'],
      cases: [],
    },
  },
  'sold with no promo code': {
    activities: ['reserveAndAuthorize', 'publishPlacement'],
    basket: {},
    tell: (order) => order.signal('hand_over'),
    ending: {
      status: 'COMPLETED',
      patties: { onHand: 8, reserved: 0, wasted: 0 },
      payment: { status: 'captured', captured: 2500, refunded: 0 },
      mail: ['placed'],
    },
  },
  'sold under version 1': {
    activities: [
      'reserveStock',
      'reserveSlot',
      'reservePromoCode',
      'authorizePayment',
      'routeToKitchen',
      'consumeStock',
      'serveTickets',
    ],
    settings: SLOTS,
    basket: { promoCode: 'SAVE', rulesVersion: 1 },
    tell: (order) => order.signal('hand_over'),
    ending: {
      status: 'COMPLETED',
      codeUses: 1,
      patties: { onHand: 8, reserved: 0, wasted: 0 },
      payment: { status: 'captured', captured: 2500, refunded: 0 },
      booked: { orders: 1, items: 3 },
      mail: ['placed'],
    },
  },
  'cancelled after the charge': {
    activities: [
      'notifyGuest',
      'releaseStock',
      'releasePromoCode',
      'withdrawTickets',
      'releasePayment',
    ],
    async tell(order) {
      await order.signal('ready');
      await order.becomes({ tenders: [{ status: 'captured' }] });
      await expectMails(2);
      await order.cancel();
    },
    ending: {
      status: 'CANCELLED',
      codeUses: 0,
      patties: { onHand: 8, reserved: 0, wasted: 2 },
      payment: { status: 'captured', captured: 2500, refunded: 2500 },
      mail: ['cancelled', 'placed', 'ready'],
      cases: [],
    },
  },
  'comped after the charge': {
    activities: ['returnSurplus'],
    async tell(order) {
      await order.signal('ready');
      await order.becomes({ tenders: [{ status: 'captured' }] });
      await expectMails(2);
      const adjustment = { kind: 'comp', lines: [{ id: 'l2', quantity: 1 }], reason: 'Cold' };
      await order.ask(adjustOrder, { key: 'comp', fingerprint: 'comp', by: MANAGER, adjustment });
      await order.signal('hand_over');
    },
    ending: {
      status: 'COMPLETED',
      payment: { status: 'captured', captured: 2500, refunded: 500 },
      cases: [],
    },
  },
  'accepted late, then cancelled': {
    activities: ['openCase', 'notifyManagers', 'resolveCase', 'releasePayment'],
    async tell(order) {
      await expectMails(1);
      await world.env.sleep('160s');
      await order.signal('accept');
      await order.cancel();
    },
    ending: {
      status: 'CANCELLED',
      codeUses: 0,
      patties: { onHand: 10, reserved: 0, wasted: 0 },
      payment: { status: 'voided', captured: 0, refunded: 0 },
      mail: ['cancelled', 'placed'],
      cases: ['unaccepted'],
    },
  },
  'edited in its slot': {
    activities: ['reserveAndAuthorize', 'adjustStock', 'resizeSlot'],
    settings: SLOTS,
    async tell(order) {
      await order.edit({ add: { double: 2 }, remove: { l1: 1 } });
      await order.signal('hand_over');
    },
    ending: {
      status: 'COMPLETED',
      patties: { onHand: 5, reserved: 0, wasted: 0 },
      payment: { status: 'captured', captured: 2500, refunded: 0 },
      captured: 4100,
      booked: { orders: 1, items: 4 },
      mail: ['placed'],
      cases: [],
    },
  },
  'overdue in its slot, then refused': {
    activities: ['estimateReadyTime', 'releaseSlot'],
    settings: SLOTS,
    async tell(order) {
      await expectMails(1);
      await order.signal('accept');
      const { promisedAt } = await order.read();
      await world.env.sleep('12m');
      await expectPromiseAfter(order, promisedAt);
      await expectMails(2);
      await order.signal('refuse');
    },
    ending: {
      status: 'CANCELLED',
      patties: { onHand: 10, reserved: 0, wasted: 0 },
      payment: { status: 'voided', captured: 0, refunded: 0 },
      booked: { orders: 0, items: 0 },
      mail: ['cancelled', 'delayed', 'placed'],
      cases: [],
    },
  },
};

const ROWS = Object.entries(STORIES).flatMap(([story, { activities }]) =>
  activities.flatMap((activity) => BEFORE_AND_AFTER.map((when) => [story, activity, when])),
);

/** The first try is a local activity where there is one, so the second fails the fall-back too. */
function failTwice(activity, when) {
  const tries = { count: 0 };
  world.faults.set(activity, async (effect) => {
    if (++tries.count > 2) return effect();
    if (when === 'after') await effect();
    throw new Error(`A test failed ${activity} ${when} its effect`);
  });
  return tries;
}

test.each(ROWS)(
  'an order that is %s ends the same when %s fails %s its effect',
  async (story, activity, when) => {
    const { tell, ending, settings, basket = { promoCode: 'SAVE' } } = STORIES[story];
    const tries = failTwice(activity, when);
    const grill = await restaurant(settings);
    const order = await grill.place(basket);

    await tell(order);
    const { status, payment } = await order.outcome();

    expect(tries.count).toBeGreaterThan(2);
    expect({
      status,
      captured: payment.captured,
      booked: await grill.booked(),
      codeUses: await grill.codeUses(),
      patties: await grill.patties(),
      payment: await order.atProvider(),
      mail: world.mail.map(({ id }) => id.replace(/-\d+$/, '').split('-').at(-1)).sort(),
      cases: await grill.cases('resolved'),
    }).toMatchObject(ending);
    expect(await grill.cases('open')).toEqual([]);
    expect(await grill.problems()).toEqual([]);
  },
);

test.each(
  ['reserveAndAuthorize', 'capturePayment', 'creditLoad', 'releasePayment'].flatMap((activity) =>
    BEFORE_AND_AFTER.map((when) => [activity, when]),
  ),
)(
  'a badge is loaded, spent and given back once when %s fails %s its effect',
  async (activity, when) => {
    const grill = await restaurant();
    const whileLoading = failTwice(activity, when);
    const badge = await grill.loadBadge(6000);
    await badge.load.outcome();
    const whilePaying = failTwice(activity, when);
    const sold = await grill.place({ payments: [badge.payment] });
    await sold.signal('hand_over');
    await sold.outcome();
    const cancelled = await grill.place({ payments: [badge.payment] });
    await cancelled.cancel();
    await cancelled.outcome();

    expect(whileLoading.count + whilePaying.count).toBeGreaterThan(2);
    expect(await badge.read()).toMatchObject({ balance: 3500, held: 0 });
    expect(await grill.problems()).toEqual([]);
  },
);

test.each(BEFORE_AND_AFTER)(
  'one reset link is mailed when recording it fails %s its effect',
  async (when) => {
    const tries = failTwice('notifyAccountHolder', when);
    const { id } = await restaurant();
    const email = `${id}@example.com`;
    const { accountId } = await world.store.accounts.open({ email, name: 'Ada' }, 'hash');

    await world.env.client.workflow.execute('resetWorkflow', {
      workflowId: id,
      taskQueue: TASK_QUEUE,
      args: [{ id, locationId: id, accountId, language: 'en' }],
    });

    expect(tries.count).toBe(3);
    expect(world.mail).toMatchObject([{ to: email, text: expect.stringContaining('#reset=') }]);
  },
);

test.each(BEFORE_AND_AFTER)(
  'an e-mail is marked as failed even when that fails %s its effect',
  async (when) => {
    world.faults.set('sendNotifications', alwaysFail);
    const tries = failTwice('giveUpNotifications', when);
    const grill = await restaurant();
    const order = await grill.place();

    await order.signal('hand_over');
    await order.becomes({ status: 'COMPLETED', settledAt: expect.any(Number) });
    await order.outcome();

    expect(tries.count).toBeGreaterThan(2);
    expect((await grill.notifications()).map(({ status }) => status)).toEqual(['failed', 'failed']);
  },
);

test.each(
  ['authorizePayment', 'routeToKitchen'].flatMap((activity) =>
    BEFORE_AND_AFTER.map((when) => [activity, when]),
  ),
)("an edit's own %s can fail %s its effect", async (activity, when) => {
  const grill = await restaurant();
  const order = await grill.place();
  const tries = failTwice(activity, when);

  await order.edit({ add: { burger: 1 } });
  await order.signal('hand_over');

  expect(await order.outcome()).toMatchObject({ payment: { held: 0, captured: 3500 } });
  expect(tries.count).toBeGreaterThan(2);
  expect(await grill.patties()).toMatchObject({ onHand: 7, reserved: 0 });
  expect(await grill.problems()).toEqual([]);
});

test.each(BEFORE_AND_AFTER)(
  'a ticket is printed once when that fails %s its effect',
  async (when) => {
    const tries = failTwice('printSlip', when);
    const printer = await standInPrinter();
    const grill = await restaurant({
      stations: [{ id: 'grill', name: 'Grill', printer: printer.address }],
      autoAccept: { screen: false, printer: true },
    });
    const order = await grill.place();

    await order.becomes({ status: 'ORDER_CONFIRMED' });
    await order.signal('hand_over');
    await order.outcome();

    expect(tries.count).toBeGreaterThan(2);
    expect(printer.tickets).toEqual([expect.not.stringContaining('REPRINT')]);
  },
);

test.each(BEFORE_AND_AFTER)(
  "a bank's approval is learnt when asking fails %s its effect",
  async (when) => {
    const tries = failTwice('checkPayment', when);
    const grill = await restaurant();
    const order = await grill.place({ payments: [{ method: 'card', token: 'sandbox_3ds' }] });

    await order.bankSays(true);
    await order.workflow.executeUpdate(resumeCheckout);

    expect(tries.count).toBeGreaterThan(2);
    expect(await order.read()).toMatchObject({
      status: 'ORDER_PLACED',
      tenders: [{ status: 'held' }],
    });
    await order.cancel();
    await order.outcome();
  },
);

test("no activity of an order's is left out of these tests", () => {
  const ofOtherWorkflows = [
    'recoverLostOrders',
    'releaseLateHolds',
    'applyDueMenuChanges',
    'refundTender',
    'recordRefund',
    'draftRefundCase',
    'reviewRefunds',
    'reviewDispute',
    'startClosings',
    'checkDay',
    'notifyOfDay',
    'resumeRefunds',
    'startRestocks',
    'draftPurchases',
    'resumePurchases',
    'reviewPurchase',
    'expirePurchase',
    'abortPurchase',
    'settlePurchase',
    'mailSupplier',
    'giveUpSupplierMail',
    'sendWebhooks',
    'updateFollowers',
    'watchReader',
    ...['reserveRound', 'takeTable', 'giveDishes', 'tellChecks', 'readRounds', 'refundLostDishes'],
  ];
  const tested = new Set([
    ...ROWS.map(([, activity]) => activity),
    'creditLoad',
    'giveUpNotifications',
    'findShortage',
    'wasteStock',
    'claimStock',
    'planFireTimes',
    'bookCourier',
    'findCourier',
    'cancelCourier',
    'refundDeliveryFee',
    'reviewShortages',
    'notifyStockKeepers',
    'notifyAccountHolder',
    'refillDemoStock',
    'printSlip',
    'checkPayment',
    'measureOutage',
    ...ofOtherWorkflows,
  ]);
  expect(Object.keys(world.activities).sort()).toEqual([...tested].sort());
});
