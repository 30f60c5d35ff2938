import type { SandboxAnswer, SandboxLedger } from '../../domain/payments/sandbox.js';
import type { ProviderReaders } from './provider.js';

const STATUS_AFTER = { approve: 'held', decline: 'declined', cancel: 'voided' } as const;

/** Readers that exist only on a screen. A request is an entry in the ledger that waits for the guest. */
export function sandboxReaders(ledger: SandboxLedger): ProviderReaders {
  return {
    pair: ({ id }) => Promise.resolve({ device: id }),
    deviceOf: () => Promise.resolve(null),

    async request({ key, orderId, locationId, amount }) {
      const waiting = { status: 'action_needed', captured: 0, refunded: 0 } as const;
      const ids = { reference: key, key, orderId, locationId };
      await ledger.addOnce({ ...ids, amount, ...waiting, createdAt: Date.now() });
      return key;
    },

    async watch(_hold, key) {
      const payment = await ledger.find(key);
      if (!payment || payment.status === 'action_needed') return 'waiting';
      if (payment.status === 'declined') return { failure: 'declined' };
      return payment.status === 'voided' ? { failure: 'cancelled' } : { payment };
    },

    withdraw: (_hold, key) => ledger.find(key),
  };
}

/** Plays the guest at such a reader. `amount` includes their tip. */
export function answerAsGuest(
  ledger: SandboxLedger,
  { key, amount }: { key: string; amount: number },
  answer: SandboxAnswer,
): Promise<void> {
  const card = { brand: 'test', last4: '4242' };
  return ledger.changeIf(key, ['action_needed'], { status: STATUS_AFTER[answer], amount, card });
}
