import { createHmac } from 'node:crypto';
import { eventually, gate } from '../../support/wait.js';
import { faultOf, openSquare } from './paying.js';

test('1,000 yen goes as 1000', async () => {
  const { standIn, captured } = await openSquare();
  await captured(1000, { currency: 'JPY' });
  expect(standIn.ledger()).toMatchObject([{ amount: 1000, captured: 1000 }]);
});

test('a currency that Square does not take is no decline of the card', async () => {
  const { standIn, held } = await openSquare();
  expect(await faultOf(held(1000, { currency: 'SEK' }), standIn)).toBe('misconfigured');
});

test.each(['outage', 'error_before', 'error_after', 'lost_answer'])(
  'after %s while lowering the amount, the whole hold is never taken',
  async (kind) => {
    const { provider, standIn, held } = await openSquare();
    const hold = await held();
    standIn.failNext(kind, 'PUT /v2/payments');
    await faultOf(provider.capture(hold, 1500), standIn);
    expect(standIn.ledger()).toMatchObject([{ status: 'held' }]);

    expect(await provider.capture(hold, 1500)).toMatchObject({ amount: 2000, captured: 1500 });
  },
);

test('a payment that Square refuses to lower is not completed', async () => {
  const { provider, held } = await openSquare();
  expect(await provider.capture(await held(), 0)).toMatchObject({ status: 'held', captured: 0 });
});

test('a key longer than Square allows still finds its payment and refund', async () => {
  const { provider, captured } = await openSquare();
  const key = 'k'.repeat(60);
  const hold = await captured(2000, { key });
  await provider.refund(hold, { key: `${key}-release`, amount: 2000 });

  expect(await provider.find({ ...hold, reference: null })).toMatchObject({ key, refunded: 2000 });
});

describe('while the list lags', () => {
  async function lostAnswer() {
    const square = await openSquare();
    const [hold, token] = [square.newHold(), square.card()];
    square.standIn.lagLists(60_000);
    square.standIn.failNext('lost_answer');
    await faultOf(square.provider.authorize(hold, token), square.standIn);
    return { ...square, hold, token };
  }

  test('a payment is not found, and its repeat makes no second one', async () => {
    const { provider, standIn, hold, token } = await lostAnswer();
    expect(await provider.find(hold)).toBeNull();
    expect(await provider.authorize(hold, token)).toMatchObject({ status: 'held' });
    expect(standIn.ledger()).toHaveLength(1);
  });

  test('a void frees the hold at once, and says so when it can be seen', async () => {
    const { provider, standIn, hold } = await lostAnswer();
    expect(await faultOf(provider.void(hold), standIn)).toBe('unknown');
    expect(standIn.ledger()).toMatchObject([{ status: 'voided' }]);

    standIn.lagLists(0);
    expect(await provider.void(hold)).toMatchObject({ status: 'voided' });
  });
});

test('a void that overtakes its authorisation does not claim to have worked', async () => {
  const { provider, standIn, card, newHold } = await openSquare();
  const [hold, arrival] = [newHold(), gate()];
  standIn.failNext('slow', '', { until: arrival.promise });
  const late = provider.authorize(hold, card());
  await eventually(() => expect(standIn.faultCounts().slow).toBe(1));

  expect(await faultOf(provider.void(hold), standIn)).toBe('unknown');
  arrival.resolve();
  expect(await late).toMatchObject({ status: 'held' });
  expect(await provider.void(hold)).toMatchObject({ status: 'voided' });
});

test('a refund starts as pending, and a payment takes only twenty', async () => {
  const { provider, standIn, captured } = await openSquare();
  const hold = await captured();
  const statuses = [];
  for (let count = 0; count < 21; count += 1) {
    statuses.push(await provider.refund(hold, { key: `r${count}`, amount: 10 }));
  }
  expect(statuses).toEqual([...Array(20).fill('pending'), 'failed']);
  expect(standIn.ledger()).toMatchObject([{ refunded: 200 }]);
});

test("a till's payment counts its tip, and its own reference is no key of ours", async () => {
  const { standIn, listed } = await openSquare();
  const tip_money = { amount: 150, currency: 'USD' };
  standIn.addOutsidePayment(1000, 'USD', { tip_money, reference_id: 'table-4' });
  standIn.addOutsidePayment(900, 'USD', { location_id: 'LOTHER' });

  expect(await listed()).toMatchObject([{ key: null, amount: 1150, captured: 1150 }]);
});

test('a payment at a second Square location is made and found there', async () => {
  const { provider, held, listed } = await openSquare();
  const hold = await held(2000, { providerLocation: 'LOTHER' });

  expect(await provider.find({ ...hold, reference: null })).toMatchObject({ status: 'held' });
  expect(await listed()).toEqual([]);
});

test('a signed webhook is refused when it is for another address, or malformed', async () => {
  const { provider, standIn, inbox } = await openSquare();
  const read = (body, url = inbox.url) => {
    const hmac = createHmac('sha256', standIn.env.SQUARE_WEBHOOK_SIGNATURE_KEY).update(url + body);
    return provider.readWebhook(Buffer.from(body), hmac.digest('base64'));
  };
  const event = (type) => JSON.stringify({ event_id: 'e1', type, data: { id: 'x' } });

  expect(await read(event('dispute.evidence.created'))).toMatchObject({ about: 'other' });
  expect(await read(event('dispute.evidence.created'), `${inbox.url}/other`)).toBeNull();
  expect(await read(event('payment.updated'))).toBeNull();
  expect(await read('{')).toBeNull();
});
