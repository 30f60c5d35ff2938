import {
  CancellationScope,
  condition,
  setDefaultSignalHandler,
  setHandler,
} from '@temporalio/workflow';
import type { KitchenSignal } from '../../domain/orders/commands.js';
import { isClosed } from '../../domain/orders/status.js';
import { holdKey } from '../../domain/payments/payments.js';
import { KITCHEN_SIGNALS, paymentNews, stockNews } from '../contract.js';
import { deliveryNews } from '../delivery/contract.js';
import type { LiveOrder } from './live-order.js';
import { askProvider } from './payments.js';

/** Registers the signal handlers. They act at once, whichever main step the workflow is in. */
export function handleSignals(order: LiveOrder): void {
  handlePaymentNews(order);
  setHandler(stockNews, () => order.noteStockNews());

  setHandler(deliveryNews, (delivery) => void order.apply({ type: 'NoteDelivery', delivery }));

  async function hearKitchen(signal: KitchenSignal): Promise<void> {
    // If a worker died before the checkout's workflow task was recorded, the checkout runs again
    // while the kitchen already has the tickets. Hold its signals until routing is redone.
    const canApply = (): boolean => order.state.routedAt !== null || isClosed(order.state);
    if (!canApply()) await CancellationScope.nonCancellable(() => condition(canApply));
    order.apply({ type: 'Signal', signal });
  }

  // `setHandler` delivers buffered signals one name at a time, which would reorder them. The
  // default handler is set first because it receives them all in the order they arrived.
  const definitions = Object.values(KITCHEN_SIGNALS);
  setDefaultSignalHandler(async (name, signal) => {
    if (definitions.some((each) => each.name === name)) await hearKitchen(signal as KitchenSignal);
  });
  for (const definition of definitions) setHandler(definition, hearKitchen);
}

export function handlePaymentNews(order: LiveOrder): void {
  setHandler(paymentNews, (key) => {
    const card = order.state.tenders.find(({ id }) => holdKey(order.state.id, id) === key);
    if (card?.status === 'held' || (card?.status === 'action_needed' && !card.reader))
      order.inBackground(() => askProvider(order, card.id));
  });
}
