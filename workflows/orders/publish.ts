import {
  CancellationScope,
  condition,
  setCurrentDetails,
  upsertSearchAttributes,
} from '@temporalio/workflow';
import type { Placement } from '../../activities/orders/checkout.js';
import { describeForOperator, progressOf } from '../../domain/orders/describe.js';
import type { Order } from '../../domain/orders/order.js';
import { isPresentable } from '../../domain/orders/status.js';
import { searchAttributesOf } from '../contract.js';
import { asLocalActivity } from '../steps.js';
import type { LiveOrder } from './live-order.js';
import { sendInBackground } from './notifications.js';

/**
 * Copies the order's state to MongoDB for as long as the workflow runs. Changes made during one
 * write are combined into the next.
 */
export function publishChanges(order: LiveOrder): Promise<never> {
  return CancellationScope.nonCancellable(async () => {
    // Since version 2, a run starts with its search attributes.
    if (order.state.rulesVersion === 1) showToOperators(order.state);
    else setCurrentDetails(describeForOperator(order.state));
    for (;;) {
      await condition(
        () =>
          order.placement !== null ||
          (order.state !== order.published && isPresentable(order.state)),
      );
      const { placement } = order;
      const state = placement?.order ?? order.state;
      if (placement) await publishPlacement(order, placement);
      else
        await asLocalActivity(`Publish: ${progressOf(state)}`, (activities) =>
          activities.publishOrder(state),
        );
      showToOperators(state, order.published);
      order.notePublished(state);
    }
  });
}

async function publishPlacement(order: LiveOrder, placement: Placement): Promise<void> {
  const toSend = await asLocalActivity(
    'Send a ticket to each station. Publish: placed. Tell the guest',
    (activities) => activities.publishPlacement(placement),
  );
  order.placement = null;
  if (!toSend) return;
  order.told.push({ kind: 'placed' });
  sendInBackground(order, toSend);
}

function showToOperators(state: Order, shown?: Order): void {
  setCurrentDetails(describeForOperator(state));
  if (state.status === shown?.status) return;
  upsertSearchAttributes(searchAttributesOf(state));
}
