import type { Dependencies } from '../dependencies.js';
import type { TenderMoves } from './tender-moves.js';

/** For cash and external tenders. A person moves the money, so these only keep its record. */
export function movesByHand({ store: { payments } }: Dependencies): TenderMoves {
  return {
    async hold(hold, _token, isLate) {
      const untouched = { captured: 0, refunded: 0 };
      if (isLate) return (await payments.get(hold))?.state ?? { status: 'pending', ...untouched };
      return (await payments.record(hold, { status: 'held', ...untouched })).state;
    },

    async capture(hold, amount) {
      const record = await payments.get(hold);
      if (record?.isRevoked) return record.state;
      return (await payments.record(hold, { status: 'captured', captured: amount, refunded: 0 }))
        .state;
    },

    async release(hold) {
      const captured = (await payments.revoke(hold))?.state.captured ?? 0;
      return (await payments.record(hold, { status: 'released', captured, refunded: captured }))
        .state;
    },

    refund: () => Promise.resolve('succeeded'),
  };
}
