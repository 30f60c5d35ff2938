import { assert } from '../domain/assert.js';
import { stateOf, type Hold, type PaymentState, type ProviderPayment } from '../domain/payments.js';
import { HOUR } from '../domain/time.js';
import type { PaymentProvider } from '../providers/payments/provider.js';
import type { Dependencies } from './dependencies.js';

/** No request that was sent before a release is still on its way after this long. */
const WATCH_MS = HOUR;
const UNTOUCHED = { captured: 0, refunded: 0 };

export interface PaymentActivities {
  /** A late call takes no new hold, but still reports one that an earlier call took. */
  authorizePayment: (hold: Hold, token: string, isLate: boolean) => Promise<PaymentState>;
  capturePayment: (hold: Hold, amount: number) => Promise<PaymentState>;
  /** Voids or refunds, whichever the money needs by now. */
  releasePayment: (hold: Hold) => Promise<PaymentState>;
  /** Undoes authorisations that reached the provider after their release. Gives their number. */
  releaseLateHolds: () => Promise<number>;
}

export function paymentActivities({
  store: { payments },
  providers,
}: Dependencies): PaymentActivities {
  function providerOf(hold: Hold): PaymentProvider {
    assert(hold.provider !== 'cash', 'cash needs no provider');
    return providers[hold.provider];
  }

  async function giveBack(hold: Hold, found: ProviderPayment): Promise<PaymentState> {
    let payment = found;
    if (payment.status === 'held') payment = await providerOf(hold).void(hold);
    // Also where a capture reached the provider between the look-up and the void.
    const amount = payment.captured - payment.refunded;
    if (amount > 0)
      payment = await providerOf(hold).refund(hold, { key: `${hold.key}-release`, amount });
    return (await payments.record(hold, stateOf(payment))).state;
  }

  return {
    async authorizePayment(hold, token, isLate) {
      const earlier = await payments.begin(hold);
      if (earlier && (earlier.isRevoked || earlier.state.status !== 'pending'))
        return earlier.state;

      // An earlier try may have taken the hold and lost its answer.
      const found = earlier && (await providerOf(hold).find(hold));
      if (!found && isLate) return { status: 'pending', ...UNTOUCHED };
      const payment = found ?? (await providerOf(hold).authorize(hold, token));
      const { state, isRevoked } = await payments.record(hold, stateOf(payment));
      // The order was stopped while the provider was thinking, and its release found nothing.
      return isRevoked ? giveBack(hold, payment) : state;
    },

    async capturePayment(hold, amount) {
      const known = await payments.get(hold);
      if (known && (known.isRevoked || known.state.status === 'captured')) return known.state;
      const state: PaymentState =
        hold.provider === 'cash'
          ? { status: 'captured', captured: amount, refunded: 0 }
          : stateOf(await providerOf(hold).capture(hold, amount));
      return (await payments.record(hold, state)).state;
    },

    async releasePayment(hold) {
      const wasAttempted = (await payments.revoke(hold)) !== null;
      const payment = wasAttempted ? await providerOf(hold).find(hold) : null;
      if (payment) return giveBack(hold, payment);
      if (wasAttempted) await payments.watch(hold, Date.now() + WATCH_MS);
      return (await payments.record(hold, { status: 'released', ...UNTOUCHED })).state;
    },

    async releaseLateHolds() {
      let released = 0;
      for (const { hold, watchUntil } of await payments.watched()) {
        const payment = await providerOf(hold).find(hold);
        if (payment?.status === 'held') released += 1;
        if (payment) await giveBack(hold, payment);
        if (payment || (watchUntil ?? 0) < Date.now()) await payments.watch(hold, null);
      }
      return released;
    },
  };
}
