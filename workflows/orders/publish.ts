import {
  CancellationScope,
  condition,
  setCurrentDetails,
  upsertSearchAttributes,
} from '@temporalio/workflow';
import { describeForOperator, progressOf } from '../../domain/orders/describe.js';
import type { Order } from '../../domain/orders/order.js';
import { isPresentable } from '../../domain/orders/status.js';
import { SEARCH_ATTRIBUTES } from '../contract.js';
import { asLocalActivity } from '../steps.js';
import type { LiveOrder } from './live-order.js';

/**
 * Copies the order's state to MongoDB for as long as the workflow runs. Changes made during one
 * write are combined into the next.
 */
export function publishChanges(order: LiveOrder): Promise<never> {
  return CancellationScope.nonCancellable(async () => {
    showToOperators(order.state);
    for (;;) {
      await condition(() => order.state !== order.published && isPresentable(order.state));
      const { state } = order;
      await asLocalActivity(`Publish: ${progressOf(state)}`, (activities) =>
        activities.publishOrder(state),
      );
      showToOperators(state, order.published);
      order.published = state;
    }
  });
}

function showToOperators(state: Order, shown?: Order): void {
  setCurrentDetails(describeForOperator(state));
  if (state.status === shown?.status) return;
  upsertSearchAttributes([
    { key: SEARCH_ATTRIBUTES.location, value: state.locationId },
    { key: SEARCH_ATTRIBUTES.number, value: state.number },
    { key: SEARCH_ATTRIBUTES.status, value: state.status },
  ]);
}
