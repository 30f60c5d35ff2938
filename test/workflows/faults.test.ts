import { eventually } from '../support/wait.js';
import { alwaysFail, useWorkflows } from './harness.js';

const { world, restaurant } = useWorkflows();

const expectMails = (count) => eventually(() => expect(world.mail).toHaveLength(count));

/** Each story ends with what must be true of it, whatever failed on the way. */
const STORIES = {
  sold: {
    activities: [
      'reserveStock',
      'reservePromoCode',
      'authorizePayment',
      'routeToKitchen',
      'publishOrder',
      'notifyGuest',
      'sendEmail',
      'capturePayment',
      'consumeStock',
      'serveTickets',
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
  'cancelled after the charge': {
    activities: ['releaseStock', 'releasePromoCode', 'withdrawTickets', 'releasePayment'],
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
};

const ROWS = Object.entries(STORIES).flatMap(([story, { activities }]) =>
  activities.flatMap((activity) => ['before', 'after'].map((when) => [story, activity, when])),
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
    const { tell, ending } = STORIES[story];
    const tries = failTwice(activity, when);
    const grill = await restaurant();
    const order = await grill.place({ promoCode: 'SAVE' });

    await tell(order);
    const { status } = await order.outcome();

    expect(tries.count).toBeGreaterThan(2);
    expect({
      status,
      codeUses: await grill.codeUses(),
      patties: await grill.patties(),
      payment: await order.atProvider(),
      mail: world.mail.map(({ id }) => id.split('-').at(-1)).sort(),
      cases: await grill.cases('resolved'),
    }).toMatchObject(ending);
    expect(await grill.cases('open')).toEqual([]);
    expect(await grill.problems()).toEqual([]);
  },
);

test.each(['before', 'after'])(
  'an e-mail is marked as failed even when that fails %s its effect',
  async (when) => {
    world.faults.set('sendEmail', alwaysFail);
    const tries = failTwice('giveUpEmail', when);
    const grill = await restaurant();
    const order = await grill.place();

    await order.signal('hand_over');
    await order.becomes({ status: 'COMPLETED', settledAt: expect.any(Number) });
    await order.outcome();

    expect(tries.count).toBeGreaterThan(2);
    expect((await grill.messages()).map(({ status }) => status)).toEqual(['failed', 'failed']);
  },
);

test("no activity of an order's is left out of these tests", () => {
  const ofOtherWorkflows = ['recoverLostOrders', 'releaseLateHolds', 'applyDueMenuChanges'];
  const tested = new Set([
    ...ROWS.map(([, activity]) => activity),
    'giveUpEmail',
    ...ofOtherWorkflows,
  ]);
  expect(Object.keys(world.activities).sort()).toEqual([...tested].sort());
});
