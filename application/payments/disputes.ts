import { orderView } from '../../domain/orders/view.js';
import { timelineOf } from '../../domain/payments/disputes.js';
import { refuse } from '../../domain/refusal.js';
import { iso } from '../../domain/time.js';
import type { PageRequest } from '../../platform/page.js';
import { atLocation } from '../access.js';
import { useCase } from '../use-case.js';

const access = atLocation('read_books');

export const listDisputes = useCase(access, ({ location }, { store }, page: PageRequest) =>
  store.disputes.list(location.id, page),
);

export const readDispute = useCase(access, async ({ location, t }, { store }, id: string) => {
  const dispute = await store.disputes.get(id);
  if (dispute?.locationId !== location.id) return refuse('not_found', 'There is no such dispute.');
  const order = await store.orders.existing(dispute.orderId);
  const [customer, refunds, notifications] = await Promise.all([
    store.contacts.get(order.contactId),
    store.refunds.ofOrders([order.id]),
    store.notifications.toGuestsOf([order.id]),
  ]);
  const timeline = timelineOf(order, refunds, notifications, t).map(({ at, what }) => ({
    at: iso(at),
    what,
  }));
  return { dispute, evidence: { order: orderView(order, 'staff'), customer, timeline } };
});
