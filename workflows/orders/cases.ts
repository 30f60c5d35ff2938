import { condition } from '@temporalio/workflow';
import { newCase, type CaseKind } from '../../domain/orders/cases.js';
import type { Order } from '../../domain/orders/order.js';
import { asLocalActivity } from '../steps.js';
import type { LiveOrder } from './live-order.js';
import { sendInBackground } from './notifications.js';

/**
 * Opens a case for staff and notifies the managers, in the background. The workflow resolves the
 * case if `isOver` becomes true before the order is settled. `subject` is part of the case's id:
 * pass one for anything that can fail more than once per order, such as each card.
 */
export function openCase(
  order: LiveOrder,
  kind: CaseKind,
  isOver: (state: Order) => boolean = () => false,
  subject = order.state.id,
): void {
  const opened = newCase(order.state, kind, Date.now(), subject);
  order.inBackground(async () => {
    await asLocalActivity(`Open a case: ${kind.replaceAll('_', ' ')}`, (activities) =>
      activities.openCase(opened),
    );
    sendInBackground(
      order,
      await asLocalActivity('Alert the managers', (activities) =>
        activities.notifyManagers(opened),
      ),
    );

    await condition(() => isOver(order.state) || order.state.settledAt !== null);
    if (isOver(order.state))
      await asLocalActivity('Resolve the case', (activities) => activities.resolveCase(opened.id));
  });
}
