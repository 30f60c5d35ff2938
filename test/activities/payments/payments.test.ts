import { randomUUID } from 'node:crypto';
import { paymentActivities } from '../../../activities/payments/payments.js';
import { SandboxProvider } from '../../../providers/payments/sandbox.js';
import { openOwnStore } from '../../support/servers/servers.js';
import { gate } from '../../support/wait.js';

let store;
beforeAll(async () => (store = await openOwnStore()));
afterAll(() => store.db.close());

function setUp() {
  const provider = new SandboxProvider(store.sandboxLedger);
  const hold = {
    key: randomUUID(),
    orderId: 'o1',
    locationId: randomUUID(),
    provider: 'sandbox',
    currency: 'USD',
    amount: 3000,
  };

  /** Keeps the next call of one kind on its way to the provider until the test lets it arrive. */
  function delayNext(call, { answerIsLost = false } = {}) {
    const [sent, arrives] = [gate(), gate()];
    provider[call] = async (...args) => {
      Reflect.deleteProperty(provider, call);
      sent.resolve();
      await arrives.promise;
      const payment = await provider[call](...args);
      if (answerIsLost) throw new Error('The answer was lost');
      return payment;
    };
    return { sent: sent.promise, arrive: arrives.resolve };
  }
  return {
    hold,
    provider,
    delayNext,
    ...paymentActivities({ store, providers: { sandbox: provider } }),
  };
}

test('a void that overtakes a slow authorisation leaves nothing held', async () => {
  const { hold, provider, delayNext, authorizePayment, releasePayment } = setUp();
  const slow = delayNext('authorize');
  const authorizing = authorizePayment(hold, 'sandbox_ok', false);
  await slow.sent;

  await releasePayment(hold);
  slow.arrive();

  expect(await authorizing).toMatchObject({ status: 'released' });
  expect(await provider.find(hold)).toMatchObject({ status: 'voided' });
});

test('if that authorisation loses its answer too, the sweep voids it', async () => {
  const { hold, provider, delayNext, authorizePayment, releasePayment, releaseLateHolds } = setUp();
  const slow = delayNext('authorize', { answerIsLost: true });
  const authorizing = authorizePayment(hold, 'sandbox_ok', false);
  await slow.sent;
  await releasePayment(hold);
  expect(await releaseLateHolds()).toBe(0);
  slow.arrive();
  await expect(authorizing).rejects.toThrow('lost');

  expect(await releaseLateHolds()).toBe(1);

  expect(await provider.find(hold)).toMatchObject({ status: 'voided' });
  expect(await store.payments.watched()).toEqual([]);
});

test('an authorisation that starts after the release never reaches the provider', async () => {
  const { hold, provider, authorizePayment, releasePayment } = setUp();
  await releasePayment(hold);

  expect(await authorizePayment(hold, 'sandbox_ok', false)).toMatchObject({ status: 'released' });
  expect(await provider.find(hold)).toBeNull();
});

test.each([
  ['void', 'capture', { captured: 3000, refunded: 3000 }],
  ['capture', 'void', { captured: 0, refunded: 0 }],
])('when a %s is overtaken by a %s, the guest pays nothing', async (late, _early, money) => {
  const { hold, provider, delayNext, authorizePayment, capturePayment, releasePayment } = setUp();
  await authorizePayment(hold, 'sandbox_ok', false);
  const calls = { capture: delayNext('capture'), void: delayNext('void') };
  const answers = { capture: capturePayment(hold, hold.amount) };
  await calls.capture.sent;
  answers.void = releasePayment(hold);
  await calls.void.sent;

  for (const call of late === 'void' ? ['capture', 'void'] : ['void', 'capture']) {
    calls[call].arrive();
    await answers[call];
  }

  expect(await provider.find(hold)).toMatchObject(money);
  expect((await store.payments.get(hold)).state).toEqual({ status: 'released', ...money });
});

test('calls that are repeated at once move the money once, and are audited once', async () => {
  const { hold, provider, authorizePayment, capturePayment, releasePayment } = setUp();

  for (const call of [
    () => authorizePayment(hold, 'sandbox_ok', false),
    () => capturePayment(hold, hold.amount),
    () => releasePayment(hold),
  ]) {
    await Promise.all([call(), call(), call()]);
  }

  expect(await provider.find(hold)).toMatchObject({ captured: 3000, refunded: 3000 });
  const { items } = await store.audit.list(hold.locationId, { limit: 10 });
  expect(items.map(({ action }) => action)).toEqual([
    'payment.released',
    'payment.captured',
    'payment.held',
  ]);
});
