import { FAULT_KINDS } from '../../support/stand-ins/faults.js';
import { eventually, gate } from '../../support/wait.js';
import { faultOf, openSquare, openStripe } from './paying.js';

describe.each([
  ['Stripe', openStripe],
  ['Square', openSquare],
])('%s', (_name, open) => {
  describe('faults', () => {
    test.each([
      ['outage', 'outage', 0],
      ['rate_limit', 'rate_limited', 0],
      ['lost_answer', 'unknown', 1],
    ])('%s is told as %s, and a repeat ends in one hold', async (kind, told, holds) => {
      const { provider, standIn, card, newHold } = await open();
      const [hold, token] = [newHold(), card()];
      standIn.failNext(kind);

      expect(await faultOf(provider.authorize(hold, token), standIn)).toBe(told);
      expect(standIn.calls()).toHaveLength(1);
      expect(standIn.ledger()).toHaveLength(holds);
      expect(await provider.authorize(hold, token)).toMatchObject({ status: 'held' });
      expect(standIn.ledger()).toMatchObject([{ key: hold.key, status: 'held' }]);
    });

    test('a timeout is unknown, and the hold that follows it can be found', async () => {
      const { provider, standIn, connect, card, newHold } = await open();
      const [hold, thinking] = [newHold(), gate()];
      standIn.failNext('slow', 'POST', { until: thinking.promise });

      const impatient = connect({ timeoutMs: 1_000 });
      expect(await faultOf(impatient.authorize(hold, card()), standIn)).toBe('unknown');
      expect(await provider.find(hold)).toBeNull();
      thinking.resolve();
      await eventually(async () => expect((await provider.find(hold))?.status).toBe('held'));
    });

    test('a refused connection is an outage', async () => {
      const { standIn, held } = await open();
      await standIn.stop();
      expect(await faultOf(held(), standIn)).toBe('outage');
    });

    test('a wrong key is told apart, and not repeated in the message', async () => {
      const { standIn, connect, card, newHold } = await open();
      const wrong = `${standIn.secrets()[0]}x`;
      const provider = connect({ secretKey: wrong, accessToken: wrong });
      expect(await faultOf(provider.authorize(newHold(), card()), standIn)).toBe('misconfigured');
    });

    test('another card under the same key takes no second hold', async () => {
      const { provider, standIn, card, held } = await open();
      const hold = { ...(await held()), reference: null };
      expect(await faultOf(provider.authorize(hold, card()), standIn)).toBe('stuck');
      expect(standIn.ledger()).toHaveLength(1);
    });

    test('with one request in three going wrong, each sum moves once', async () => {
      const { provider, standIn, card, newHold } = await open();
      // A 500 before a create is stuck at Stripe, which is for the caller to deal with.
      const kinds = FAULT_KINDS.filter((kind) => kind !== 'error_before');
      standIn.misbehave({ rate: 1 / 3, seed: 7, kinds, slowMs: 20 });

      for (let count = 0; count < 20; count += 1) {
        const [unsent, token] = [newHold(), card()];
        const { reference } = await eventually(
          async () => (await provider.find(unsent)) ?? provider.authorize(unsent, token),
        );
        const hold = { ...unsent, reference };
        await eventually(() => provider.capture(hold, 1500));
        await eventually(() => provider.refund(hold, { key: 'r1', amount: 400 }));
      }
      expect(standIn.ledger()).toMatchObject(Array(20).fill({ captured: 1500, refunded: 400 }));
      expect(kinds.filter((kind) => standIn.faultCounts()[kind] === 0)).toEqual([]);
    });
  });

  test('a payment names its card for the receipt', async () => {
    const { provider, card, newHold } = await open();
    const payment = await provider.authorize(newHold(), card());
    expect(payment.card).toEqual({ brand: 'visa', last4: '4242' });
  });

  test('a hold that has lapsed captures nothing', async () => {
    const { provider, standIn, held } = await open();
    const hold = await held();
    standIn.expireHold(hold.reference);
    expect(await provider.capture(hold, 2000)).toMatchObject({ status: 'voided', captured: 0 });
  });

  test('a refund is followed from pending to succeeded to failed, and is not made again', async () => {
    const { provider, standIn, captured } = await open();
    const hold = await captured();
    const refund = () => provider.refund(hold, { key: 'r1', amount: 500 });
    standIn.nextRefundIs('pending');
    expect(await refund()).toBe('pending');
    expect(await provider.find(hold)).toMatchObject({ refunded: 500 });

    standIn.settleRefund(hold.reference, 'succeeded');
    expect(await refund()).toBe('succeeded');
    standIn.settleRefund(hold.reference, 'failed');
    standIn.forgetKeys();
    expect(await refund()).toBe('failed');
    expect(await provider.find(hold)).toMatchObject({ refunded: 0 });
  });

  test('lists and look-ups go through every page', async () => {
    const { provider, standIn, held, listed } = await open();
    const outside = () => Array.from({ length: 120 }, () => standIn.addOutsidePayment(700, 'USD'));
    standIn.holdWebhooks();
    const [before, hold, after] = [outside(), await held(), outside()];

    const payments = await listed();
    expect(payments.map(({ reference }) => reference).sort()).toEqual(
      [...before, hold.reference, ...after].sort(),
    );
    expect(payments.filter(({ key }) => key !== null)).toMatchObject([{ key: hold.key }]);
    expect(await provider.find({ ...hold, reference: null })).toMatchObject({ key: hold.key });
  });

  test("the provider's clock may be a little behind ours", async () => {
    const { provider, held } = await open();
    const hold = await held(2000, { begunAt: Date.now() + 120_000 });
    expect(await provider.find({ ...hold, reference: null })).toMatchObject({ status: 'held' });
  });

  test('a forgotten card pays no more, and a saved one only for its customer', async () => {
    const { provider, card, newHold } = await open();
    const mine = await provider.saveCard('account-1', card());
    const { customer } = await provider.saveCard('account-2', card());
    // Stripe takes these for a mistake of ours, and Square for a bad card.
    const pay = (token) =>
      provider.authorize(newHold(), token).then(
        ({ status }) => status,
        ({ kind }) => kind,
      );
    const REFUSED = /^(declined|misconfigured)$/;

    expect(await pay({ token: mine.token, customer })).toMatch(REFUSED);
    expect(await pay(mine)).toBe('held');
    await provider.forgetCard(mine);
    expect(await pay(mine)).toMatch(REFUSED);
  });

  test.each([
    ['wrongCvc', 'wrong_cvc'],
    ['expired', 'expired_card'],
    ['declined', undefined],
  ])('a card that is %s is declined for the cause %s', async (kind, cause) => {
    const { provider, card, newHold } = await open();

    const { status, declinedFor } = await provider.authorize(newHold(), card(kind));

    expect([status, declinedFor]).toEqual(['declined', cause]);
  });

  test('a hold says when it lapses', async () => {
    const { provider, held } = await open();

    const { heldUntil } = await provider.find(await held());

    expect((heldUntil - Date.now()) / 86_400_000).toBeCloseTo(7, 1);
  });

  describe('webhooks', () => {
    test('tell of payments, refunds and disputes, repeated and out of order', async () => {
      const { provider, standIn, inbox, captured } = await open();
      standIn.holdWebhooks();
      const hold = await captured();
      const { reference, key } = hold;
      await provider.refund(hold, { key: 'r1', amount: 500 });
      const disputeId = standIn.dispute(reference);
      inbox.failures = 3;
      await standIn.releaseWebhooks({ copies: 2, reversed: true });

      const events = await inbox.readBy(provider);
      expect(events).not.toContain(null);
      expect(events.filter((event) => event.disputeId === disputeId)).toHaveLength(2);
      expect(events).toContainEqual(expect.objectContaining({ about: 'refund', reference }));
      const payments = events.filter(({ about }) => about === 'payment');
      expect(payments).toMatchObject(payments.map(() => ({ reference, key })));
      expect([...new Set(payments.map(({ status }) => status))]).toEqual(['captured', 'held']);
      expect(standIn.secrets().filter((each) => JSON.stringify(events).includes(each))).toEqual([]);
    });

    test('count only with the right secret and the very bytes that were signed', async () => {
      const { provider, connect, inbox, held } = await open();
      await held();
      await eventually(() => expect(inbox.received).not.toEqual([]));
      const [{ body, signature }] = inbox.received;
      const reformatted = Buffer.from(JSON.stringify(JSON.parse(body)));

      expect(await provider.readWebhook(body, signature)).not.toBeNull();
      expect(await provider.readWebhook(reformatted, signature)).toBeNull();
      expect(await provider.readWebhook(body, '')).toBeNull();
      for (const secret of ['another', undefined]) {
        const other = connect({ webhookSecret: secret, webhookSignatureKey: secret });
        expect(await other.readWebhook(body, signature)).toBeNull();
      }
    });
  });

  test.each(['won', 'lost'])('a dispute is read as it stands, until it is %s', async (outcome) => {
    const { provider, standIn, captured } = await open();
    const { reference } = await captured();
    const id = standIn.dispute(reference);

    const dispute = await provider.findDispute(id);
    expect(dispute).toMatchObject({ id, reference, status: 'needs_response', amount: 2000 });
    expect(dispute.reason).toMatch(/not_received$/);
    expect(Math.round((dispute.respondBy - Date.now()) / 86_400_000)).toBe(7);
    standIn.closeDispute(id, outcome);
    expect(await provider.findDispute(id)).toMatchObject({ status: outcome });
  });
});
