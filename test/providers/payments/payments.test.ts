import { SandboxProvider } from '../../../providers/payments/sandbox.js';
import { openOwnStore } from '../../support/servers/servers.js';
import { eventually } from '../../support/wait.js';
import { openSquare, openStripe, till } from './paying.js';

let store;

beforeAll(async () => {
  store = await openOwnStore();
});
afterAll(() => store.db.close());

function openSandbox() {
  const tokens = { ok: () => 'sandbox_ok', declined: () => 'sandbox_declined' };
  return till(new SandboxProvider(store.sandboxLedger), tokens, null);
}

describe.each([
  ['the sandbox', openSandbox],
  ['Stripe', openStripe],
  ['Square', openSquare],
])('%s', (_name, open) => {
  describe('a hold', () => {
    test('is taken once, however often it is asked for', async () => {
      const { provider, card, newHold, listed } = await open();
      const [hold, token] = [newHold(2000), card()];
      const first = await provider.authorize(hold, token);
      const held = { key: hold.key, status: 'held', amount: 2000, captured: 0, refunded: 0 };
      const same = { ...held, reference: first.reference };

      expect(first).toMatchObject(held);
      expect(await provider.authorize(hold, token)).toMatchObject(same);
      expect(await listed()).toMatchObject([same]);
    });

    test('is found with or without its reference, and not before it is taken', async () => {
      const { provider, newHold, held } = await open();
      const [hold] = [await held(), await held()];
      const same = { reference: hold.reference, key: hold.key, status: 'held' };

      expect(await provider.find(hold)).toMatchObject(same);
      expect(await provider.find({ ...hold, reference: null })).toMatchObject(same);
      expect(await provider.find(newHold())).toBeNull();
    });

    test('that is asked for again is shown as it stands by now', async () => {
      const { provider, card, newHold } = await open();
      const [hold, token] = [newHold(), card()];
      await provider.authorize(hold, token);
      await provider.void(hold);
      expect(await provider.authorize(hold, token)).toMatchObject({ status: 'voided' });
    });

    test('is declined for a declined card, which then pays nothing', async () => {
      const { provider, card, newHold } = await open();
      const [unsent, token] = [newHold(), card('declined')];
      const { status, reference } = await provider.authorize(unsent, token);
      const hold = { ...unsent, reference };

      expect(status).toBe('declined');
      expect(await provider.authorize(unsent, token)).toMatchObject({ status, reference });
      expect(await provider.capture(hold, 2000)).toMatchObject({ status, captured: 0 });
      expect(await provider.refund(hold, { key: 'r1', amount: 100 })).toBe('failed');
      expect(['declined', 'voided']).toContain((await provider.void(hold)).status);
    });
  });

  describe('a capture', () => {
    test.each([
      [2000, 2000],
      [1500, 1500],
      [2500, 2000],
    ])('of %i from a hold of 2000 takes %i, once', async (asked, taken) => {
      const { provider, held } = await open();
      const hold = await held(2000);
      const captured = { status: 'captured', amount: 2000, captured: taken, refunded: 0 };

      expect(await provider.capture(hold, asked)).toMatchObject(captured);
      expect(await provider.capture(hold, asked)).toMatchObject(captured);
      expect(await provider.capture(hold, 1000)).toMatchObject(captured);
      expect(await provider.find(hold)).toMatchObject(captured);
    });

    test('that is repeated after a refund shows the refund', async () => {
      const { provider, captured } = await open();
      const hold = await captured(2000);
      await provider.refund(hold, { key: 'r1', amount: 500 });
      expect(await provider.capture(hold, 2000)).toMatchObject({ captured: 2000, refunded: 500 });
    });

    test('stands against a later void', async () => {
      const { provider, captured } = await open();
      const hold = await captured(2000);
      expect(await provider.void(hold)).toMatchObject({ status: 'captured', captured: 2000 });
    });

    test('takes nothing after a void, which can be repeated', async () => {
      const { provider, held } = await open();
      const hold = await held();
      const voided = { status: 'voided', captured: 0, refunded: 0 };

      expect(await provider.void(hold)).toMatchObject(voided);
      expect(await provider.void(hold)).toMatchObject(voided);
      expect(await provider.capture(hold, 2000)).toMatchObject(voided);
    });

    test('that races a void gives both the same answer', async () => {
      const { provider, held } = await open();
      const hold = await held();
      const answers = await Promise.all([provider.capture(hold, 1500), provider.void(hold)]);
      const { status, captured } = await provider.find(hold);

      expect(['captured', 'voided']).toContain(status);
      expect(answers).toMatchObject(Array(2).fill({ status, captured }));
    });
  });

  describe('a refund', () => {
    test('is made once for each key', async () => {
      const { provider, captured } = await open();
      const hold = await captured();
      expect(await provider.findRefund(hold, 'r1')).toBeNull();
      expect(await provider.find(hold)).toMatchObject({ refunded: 0 });

      for (const key of ['r1', 'r1', 'r2']) await provider.refund(hold, { key, amount: 500 });
      expect(await provider.find(hold)).toMatchObject({ status: 'captured', refunded: 1000 });
      await eventually(async () => expect(await provider.findRefund(hold, 'r1')).toBe('succeeded'));
      expect(await provider.refund(hold, { key: 'r1', amount: 500 })).toBe('succeeded');
    });

    test('can have the same key on two payments', async () => {
      const { provider, captured, listed } = await open();
      for (const hold of [await captured(), await captured()]) {
        await provider.refund(hold, { key: 'r1', amount: 500 });
      }
      expect(await listed()).toMatchObject([{ refunded: 500 }, { refunded: 500 }]);
    });

    test('fails before a capture, and for more than was captured', async () => {
      const { provider, held } = await open();
      const hold = await held(2000);
      expect(await provider.refund(hold, { key: 'r1', amount: 100 })).toBe('failed');
      await provider.capture(hold, 1500);

      expect(await provider.refund(hold, { key: 'r2', amount: 1501 })).toBe('failed');
      expect(await provider.refund(hold, { key: 'r3', amount: 1500 })).not.toBe('failed');
      expect(await provider.find(hold)).toMatchObject({ captured: 1500, refunded: 1500 });
    });

    test('among many at once never exceeds what was captured', async () => {
      const { provider, captured } = await open();
      const hold = await captured(2000);
      const statuses = await Promise.all(
        ['a', 'b', 'c', 'd', 'e'].map((key) => provider.refund(hold, { key, amount: 600 })),
      );
      expect(statuses.filter((status) => status === 'failed')).toHaveLength(2);
      expect(await provider.find(hold)).toMatchObject({ refunded: 1800 });
    });
  });

  test("a list has this location's payments of that time, and no others", async () => {
    const { captured, held, listed } = await open();
    const { key, reference } = await captured(1200);
    await held(900, { locationId: 'elsewhere' });
    const [now, minute] = [Date.now(), 60_000];

    expect(await listed()).toMatchObject([{ key, reference, status: 'captured', captured: 1200 }]);
    expect(await listed(now - 20 * minute, now - 10 * minute)).toEqual([]);
    expect(await listed(now + 10 * minute, now + 20 * minute)).toEqual([]);
  });

  describe('a saved card', () => {
    test('is saved once, pays again and again, and can be forgotten twice', async () => {
      const { provider, card, newHold } = await open();
      const token = card();
      const saved = await provider.saveCard('account-1', token);

      expect(saved).toMatchObject({ last4: '4242', expiryMonth: 12 });
      expect(await provider.saveCard('account-1', token)).toEqual(saved);
      expect(await provider.authorize(newHold(), saved)).toMatchObject({ status: 'held' });
      expect(await provider.authorize(newHold(), saved)).toMatchObject({ status: 'held' });
      await provider.forgetCard(saved);
      await expect(provider.forgetCard(saved)).resolves.toBeUndefined();
    });

    test("belongs to its account's one customer", async () => {
      const { provider, card } = await open();
      const customerOf = async (account) => (await provider.saveCard(account, card())).customer;
      const first = await customerOf('account-1');

      expect(await customerOf('account-1')).toBe(first);
      expect(await customerOf('account-2')).not.toBe(first);
    });

    test('is refused when it is declined or unknown', async () => {
      const { provider, card } = await open();
      expect(await provider.saveCard('account-1', card('declined'))).toBeNull();
      expect(await provider.saveCard('account-1', { token: 'no such/token' })).toBeNull();
    });
  });

  test('an unsigned webhook and an unknown dispute are nothing', async () => {
    const { provider } = await open();
    expect(await provider.readWebhook(Buffer.from('{}'), 'unsigned')).toBeNull();
    expect(await provider.findDispute('unknown')).toBeNull();
  });
});
