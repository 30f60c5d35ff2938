import type { Hold } from '../../domain/payments/payments.js';
import type { Dependencies } from '../dependencies.js';
import { movesOnAccount } from '../value-accounts/value-accounts.js';
import type { TenderMoves } from './tender-moves.js';
import { movesThroughProvider, type ProviderMoves } from './through-provider.js';
import { movesByHand } from './by-hand.js';

export interface PaymentActivities extends Pick<ProviderMoves, 'releaseLateHolds' | 'watchReader'> {
  authorizePayment: TenderMoves['hold'];
  checkPayment: ProviderMoves['check'];
  capturePayment: TenderMoves['capture'];
  releasePayment: TenderMoves['release'];
  /** Refunds what was captured beyond the price. False if the provider turns that down. */
  returnSurplus: (hold: Hold, amount: number) => Promise<boolean>;
}

export function paymentActivities(dependencies: Dependencies): PaymentActivities {
  const movesOf = tenderMoves(dependencies);
  const { check, releaseLateHolds, watchReader } = movesThroughProvider(dependencies);
  return {
    authorizePayment: (hold, token, isLate) => movesOf(hold).hold(hold, token, isLate),
    checkPayment: check,
    capturePayment: (hold, amount) => movesOf(hold).capture(hold, amount),
    releasePayment: (hold) => movesOf(hold).release(hold),
    returnSurplus: async (hold, amount) =>
      (await movesOf(hold).refund(hold, { key: `${hold.key}-surplus`, amount })) !== 'failed',
    releaseLateHolds,
    watchReader,
  };
}

export function tenderMoves(dependencies: Dependencies): (hold: Hold) => TenderMoves {
  const [byHand, throughProvider] = [movesByHand(dependencies), movesThroughProvider(dependencies)];
  const onAccount = movesOnAccount(dependencies);
  return ({ provider, valueAccount }) =>
    valueAccount ? onAccount : provider === 'cash' ? byHand : throughProvider;
}
