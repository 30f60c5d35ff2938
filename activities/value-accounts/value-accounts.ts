import { paymentStateOf } from '../../domain/value-accounts/hold.js';
import type { Dependencies, OrderRef } from '../dependencies.js';
import type { TenderMoves } from '../payments/tender-moves.js';

export interface ValueAccountActivities {
  /** Adds what was paid for a load to its account. */
  creditLoad: (order: OrderRef, amount: number) => Promise<void>;
}

export function valueAccountActivities({ store }: Dependencies): ValueAccountActivities {
  return {
    creditLoad: async ({ orderId }, amount) =>
      store.valueLedger.load(await store.orders.existing(orderId), amount),
  };
}

/** For gift cards, badges and house accounts. */
export function movesOnAccount({ store: { valueLedger } }: Dependencies): TenderMoves {
  return {
    async hold(hold, _token, isLate) {
      const held = isLate
        ? await valueLedger.hold(hold.key)
        : await valueLedger.move(hold, { action: 'hold', amount: hold.amount });
      return held ? paymentStateOf(held) : { status: 'pending', captured: 0, refunded: 0 };
    },
    capture: async (hold, amount) =>
      paymentStateOf(await valueLedger.move(hold, { action: 'capture', amount })),
    release: async (hold) => paymentStateOf(await valueLedger.move(hold, { action: 'release' })),
    async refund(hold, refund) {
      const { refundKeys } = await valueLedger.move(hold, { action: 'refund', ...refund });
      return refundKeys.includes(refund.key) ? 'succeeded' : 'failed';
    },
  };
}
