import type { Case } from '../../domain/orders/cases.js';
import type { Order } from '../../domain/orders/order.js';
import type { Dependencies, OrderRef } from '../dependencies.js';
import { toStore } from '../../domain/language/stored.js';

export interface OrderActivities {
  /** Saves the order to MongoDB for lists and screens, and its outbox events in one transaction. */
  publishOrder: (order: Order) => Promise<void>;
  /** Takes a sold order's ingredients out of stock, and closes its tickets. */
  closeSale: (order: OrderRef) => Promise<void>;
  openCase: (opened: Case) => Promise<void>;
  resolveCase: (caseId: string) => Promise<void>;
}

export function orderActivities({ store }: Dependencies): OrderActivities {
  return {
    publishOrder: (order) => store.orders.save(order),
    async closeSale({ locationId, orderId }) {
      await Promise.all([
        store.reservations.apply(locationId, orderId, { action: 'consume' }),
        store.kitchen.close(orderId, 'served'),
      ]);
    },
    openCase: (opened) => store.cases.open(opened),
    resolveCase: (caseId) => store.cases.resolve(caseId, toStore('The order moved on.')),
  };
}
