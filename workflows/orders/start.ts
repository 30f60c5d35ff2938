import { slipsOf } from '../../domain/kitchen/slips.js';
import { nextMilestone } from '../../domain/orders/milestones.js';
import type { Order } from '../../domain/orders/order.js';
import { upcastOrder } from '../../domain/versions/upcast.js';
import { followCheck } from '../tables/round.js';
import { rulesVersionOfRun } from '../version.js';
import { LiveOrder } from './live-order.js';
import { keepGuestInformed } from './notifications.js';
import { printTickets } from './printing.js';
import { publishChanges } from './publish.js';
import { handleSignals } from './signals.js';
import { handleUpdates } from './updates.js';

/** Registers an order's handlers, and starts the work that runs beside its story. */
export function startLiveOrder(state: Order): LiveOrder {
  const order = new LiveOrder({ ...upcastOrder(state), rulesVersion: rulesVersionOfRun() });
  // Signal handlers first: buffered kitchen signals then apply before a buffered cancellation
  // update, which needs to know what has been cooked.
  handleSignals(order);
  if (state.round) followCheck(order);
  handleUpdates(order);
  void publishChanges(order);
  // Version 1 began these at once, which decides the order of its commands.
  const isV1 = order.state.rulesVersion === 1;
  order.whenNeeded(
    () => isV1 || nextMilestone(order.published, order.told) !== undefined,
    () => order.inBackground(() => keepGuestInformed(order)),
  );
  order.whenNeeded(
    () => isV1 || slipsOf(order.published).length > 0,
    () => order.inBackground(() => printTickets(order)),
  );
  return order;
}
