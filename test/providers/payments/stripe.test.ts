import Stripe from 'stripe';
import { minimumCharge } from '../../../domain/payments/card-minimums.js';
import { eventually, gate } from '../../support/wait.js';
import { faultOf, openStripe } from './paying.js';

describe('amounts', () => {
  test.each([
    ['JPY', 1000, 1000],
    ['HUF', 250_050, 250_050],
    ['KWD', 5120, 5120],
    ['ISK', 2500, 250_000],
    ['UGX', 9000, 900_000],
    ['MGA', 500_000, 5000],
  ])('%s %i goes as %i, and comes back as it was', async (currency, ours, theirs) => {
    const { provider, standIn, captured } = await openStripe();
    const hold = await captured(ours, { currency });
    await provider.refund(hold, { key: 'all', amount: ours });

    expect(standIn.ledger()).toMatchObject([
      { amount: theirs, captured: theirs, refunded: theirs },
    ]);
    expect(await provider.find(hold)).toMatchObject({
      amount: ours,
      captured: ours,
      refunded: ours,
    });
    expect(await provider.findDispute(standIn.dispute(hold.reference))).toMatchObject({
      amount: ours,
    });
  });

  test('an amount that Stripe cannot express is not rounded', async () => {
    const { standIn, held } = await openStripe();
    expect(await faultOf(held(500_050, { currency: 'MGA' }), standIn)).toBe('misconfigured');
    expect(standIn.ledger()).toEqual([]);
  });

  test('an amount with three decimals must end in 0', async () => {
    const { standIn, held } = await openStripe();

    await expect(held(1_255, { currency: 'KWD' })).rejects.toThrow('only two decimals of KWD');
    await held(1_250, { currency: 'KWD' });

    expect(standIn.ledger()).toMatchObject([{ amount: 1_250 }]);
  });

  test.each(['USD', 'GBP', 'JPY', 'HUF'])(
    'our minimum in %s is the least it holds',
    async (currency) => {
      const { provider, card, newHold } = await openStripe();
      const least = minimumCharge('stripe', currency);
      const pay = (amount) => provider.authorize(newHold(amount, { currency }), card());

      expect(await pay(least)).toMatchObject({ status: 'held' });
      await expect(pay(least - 1)).rejects.toThrow('amount_too_small');
    },
  );

  test('a capture under the minimum leaves the hold as it is', async () => {
    const { provider, held } = await openStripe();
    expect(await provider.capture(await held(), 49)).toMatchObject({ status: 'held', captured: 0 });
  });
});

test.each([
  ['pm_card_visa', 'held'],
  ['pm_card_chargeDeclined', 'declined'],
  ['pm_card_threeDSecure2Required', 'action_needed'],
])('%s is %s after one request', async (token, status) => {
  const { provider, standIn, newHold } = await openStripe();
  const payment = await provider.authorize(newHold(), { token });

  expect(payment).toMatchObject({ status, reference: standIn.ledger()[0].reference });
  expect(standIn.calls()).toHaveLength(1);
});

test('a token from another mode or account is our fault, told with what Stripe’s support asks for', async () => {
  const { provider, standIn, newHold } = await openStripe();
  const pay = () => provider.authorize(newHold(), { token: 'pm_of_live_mode' });

  expect(await faultOf(pay(), standIn)).toBe('misconfigured');
  await expect(pay()).rejects.toThrow(
    /400 .*code resource_missing, param payment_method, request req_\w+/,
  );
});

test('an intent whose bank has not answered is not known yet, and is no decline', async () => {
  const { provider, card, newHold } = await openStripe();
  const hold = newHold();
  await expect(provider.authorize(hold, card('slowBank'))).rejects.toThrow('500');

  expect(await provider.find(hold)).toMatchObject({ status: 'action_needed' });
});

describe('3-D Secure', () => {
  test('a card that asks for it is saved, and its bank asks at the payment', async () => {
    const { provider, card, newHold } = await openStripe();

    const saved = await provider.saveCard('account-1', card('threeDSecure'));

    expect(await provider.authorize(newHold(), saved)).toMatchObject({ status: 'action_needed' });
  });

  test.each([
    [true, 'held'],
    [false, 'declined'],
  ])('when the bank says %s, the payment is %s', async (succeeds, status) => {
    const { provider, standIn, card, newHold } = await openStripe();
    const [hold, token] = [newHold(), card('threeDSecure')];
    const { nextAction } = await provider.authorize(hold, token);
    expect(await provider.find(hold)).toMatchObject({ status: 'action_needed', nextAction });

    standIn.authenticate(nextAction.clientSecret, succeeds);
    for (const payment of [await provider.find(hold), await provider.authorize(hold, token)]) {
      expect(payment.status).toBe(status);
      expect(payment).not.toHaveProperty('nextAction');
    }
  });

  test('after a void, the guest can no longer complete it', async () => {
    const { provider, standIn, card, newHold } = await openStripe();
    const hold = newHold();
    const { reference } = await provider.authorize(hold, card('threeDSecure'));

    expect(await provider.void(hold)).toMatchObject({ status: 'voided' });
    expect(standIn.authenticate(reference, true)).toBe(false);
  });

  test('a capture that came too early does not block the one that follows', async () => {
    const { provider, standIn, card, newHold } = await openStripe();
    const hold = newHold();
    const { reference } = await provider.authorize(hold, card('threeDSecure'));
    expect(await provider.capture(hold, 2000)).toMatchObject({ status: 'action_needed' });

    standIn.authenticate(reference, true);
    expect(await provider.capture(hold, 2000)).toMatchObject({ status: 'captured' });
  });
});

describe('a 500 stored under the key', () => {
  test.each([
    ['error_before', 0],
    ['error_after', 1],
  ])('%s leaves an authorisation stuck, and no new key is tried', async (kind, holds) => {
    const { provider, standIn, card, newHold } = await openStripe();
    const [hold, token] = [newHold(), card()];
    standIn.failNext(kind);

    expect(await faultOf(provider.authorize(hold, token), standIn)).toBe('unknown');
    expect(await faultOf(provider.authorize(hold, token), standIn)).toBe('stuck');
    expect(new Set(standIn.calls().map(({ key }) => key)).size).toBe(1);
    expect(standIn.ledger()).toHaveLength(holds);
    expect((await provider.find(hold))?.reference).toBe(standIn.ledger()[0]?.reference);
  });

  test.each(['error_before', 'error_after'])('%s blocks no capture or void', async (kind) => {
    const { provider, standIn, held } = await openStripe();
    const [kept, dropped] = [await held(), await held()];
    standIn.failNext(kind, /capture/);
    standIn.failNext(kind, /cancel/);
    expect(await faultOf(provider.capture(kept, 1500), standIn)).toBe('unknown');
    expect(await faultOf(provider.void(dropped), standIn)).toBe('unknown');

    expect(await provider.capture(kept, 1500)).toMatchObject({ status: 'captured' });
    expect(await provider.void(dropped)).toMatchObject({ status: 'voided' });
    expect(standIn.ledger()).toMatchObject([{ captured: 1500 }, { status: 'voided' }]);
  });

  test('a refund that was never made is stuck until the key is forgotten', async () => {
    const { provider, standIn, captured } = await openStripe();
    const hold = await captured();
    const refund = () => provider.refund(hold, { key: 'r1', amount: 500 });
    standIn.failNext('error_before', 'POST /v1/refunds');

    expect(await faultOf(refund(), standIn)).toBe('unknown');
    expect(await faultOf(refund(), standIn)).toBe('stuck');
    standIn.forgetKeys();
    expect(await refund()).toBe('succeeded');
    expect(standIn.ledger()).toMatchObject([{ refunded: 500 }]);
  });
});

test('a day later, a repeat still makes no second hold, refund or customer', async () => {
  const { provider, standIn, card, captured } = await openStripe();
  const hold = await captured();
  await provider.refund(hold, { key: 'r1', amount: 500 });
  await provider.saveCard('account-1', card());
  standIn.forgetKeys();

  await provider.authorize(hold, card());
  expect(await provider.refund(hold, { key: 'r1', amount: 500 })).toBe('succeeded');
  await provider.saveCard('account-1', card());
  expect(standIn.ledger()).toMatchObject([{ captured: 2000, refunded: 500 }]);
  expect(standIn.customers()).toHaveLength(1);
});

test('a repeat while the first request is still being worked on is unknown', async () => {
  const { provider, standIn, card, newHold } = await openStripe();
  const [hold, token, thinking] = [newHold(), card(), gate()];
  standIn.failNext('slow', '', { until: thinking.promise });
  const first = provider.authorize(hold, token);
  await eventually(() => expect(standIn.faultCounts().slow).toBe(1));

  expect(await faultOf(provider.authorize(hold, token), standIn)).toBe('unknown');
  thinking.resolve();
  expect(await first).toMatchObject({ status: 'held' });
  expect(standIn.ledger()).toHaveLength(1);
});

test('where `expand` is ignored, refunds are added up from their list', async () => {
  const { provider, standIn, captured, listed } = await openStripe();
  standIn.ignoreExpand();
  const hold = await captured();
  await provider.refund(hold, { key: 'r1', amount: 300 });
  await provider.refund(hold, { key: 'r2', amount: 400 });
  standIn.settleRefund(hold.reference, 'failed');

  expect(await provider.find(hold)).not.toHaveProperty('card');
  expect(await listed()).toMatchObject([{ captured: 2000, refunded: 300 }]);
});

test('an outside payment is listed only where its currency is taken', async () => {
  const { standIn, listed } = await openStripe();
  standIn.addOutsidePayment(1000, 'JPY');
  const reference = standIn.addOutsidePayment(700, 'USD');
  expect(await listed()).toMatchObject([{ reference }]);
});

test('a signed webhook is refused when it is stale or malformed', async () => {
  const { provider, standIn } = await openStripe();
  const read = (payload, timestamp?) => {
    const secret = standIn.env.STRIPE_WEBHOOK_SECRET;
    const signature = Stripe.webhooks.generateTestHeaderString({ payload, secret, timestamp });
    return provider.readWebhook(Buffer.from(payload), signature);
  };
  const event = (type) => JSON.stringify({ id: 'evt_1', type, data: { object: {} } });

  expect(await read(event('payout.paid'))).toMatchObject({ about: 'other' });
  expect(await read(event('payout.paid'), Math.floor(Date.now() / 1000) - 600)).toBeNull();
  expect(await read(event('payment_intent.succeeded'))).toBeNull();
  expect(await read('{')).toBeNull();
});
