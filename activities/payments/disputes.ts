import { newCase, type Case } from '../../domain/orders/cases.js';
import type { PaymentProviderName } from '../../domain/locations/location.js';
import { SYSTEM } from '../../domain/staff/access.js';
import { providerOf } from '../../providers/payments/providers.js';
import type { Dependencies } from '../dependencies.js';
import { toStore } from '../../domain/language/stored.js';

export interface DisputeActivities {
  /**
   * Fetches a dispute from the provider and stores it. Returns a case to open, unless the dispute
   * was won or concerns a payment that Hotpass did not make.
   */
  reviewDispute: (
    provider: PaymentProviderName,
    disputeId: string,
    account?: string,
  ) => Promise<Case[]>;
}

export function disputeActivities({ store, providers }: Dependencies): DisputeActivities {
  return {
    async reviewDispute(provider, disputeId, account) {
      const checkedAt = Date.now();
      const dispute = await providerOf(providers, { provider, account }).findDispute(disputeId);
      const payment =
        dispute && (await store.payments.byReference({ provider, account }, dispute.reference));
      if (!dispute || !payment) return [];

      const order = await store.orders.existing(payment.hold.orderId);
      const { id: orderId, number: orderNumber, locationId, currency } = order;
      await store.disputes.record({
        ...dispute,
        provider,
        locationId,
        orderId,
        orderNumber,
        currency,
        checkedAt,
      });
      if (order.load && dispute.status !== 'won')
        await store.valueAccounts.block(order.load.id, SYSTEM);

      const opened = newCase(order, 'dispute', checkedAt, dispute.id);
      if (dispute.status !== 'won') return [opened];
      await store.cases.resolve(opened.id, toStore('The dispute was won.'));
      return [];
    },
  };
}
