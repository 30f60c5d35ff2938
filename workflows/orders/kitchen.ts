import { SYSTEM } from '../../domain/staff/access.js';
import type { CaseKind } from '../../domain/orders/cases.js';
import type { Order, OrderStatus } from '../../domain/orders/order.js';
import { hasReached, isClosed, wasClosedByPerson } from '../../domain/orders/status.js';
import { HOUR, SECOND } from '../../domain/time.js';
import { asActivity } from '../steps.js';
import { openCase } from './cases.js';
import type { LiveOrder } from './live-order.js';

/** How long an order may be overdue before staff get a case, and before the workflow closes it. */
const OVERDUE = { caseAfter: HOUR, closeAfter: 12 * HOUR };

/** Limits how often outages extend the deadline, in case the WebSocket gateways never recover. */
const MAX_EXTENSIONS = 10;

interface Wait {
  for: OrderStatus;
  summary: string;
  case: CaseKind;
  from: number;
  caseAfter: number;
  closeAfter: number;
}

export async function waitUntilAccepted(order: LiveOrder): Promise<void> {
  const allowed = order.state.policy.acceptWithinSeconds * SECOND;
  const from = Date.now();
  const isAccepted = await waitAndEscalate(order, {
    for: 'ORDER_CONFIRMED',
    summary: 'Wait for the kitchen to accept',
    case: 'unaccepted',
    from,
    caseAfter: allowed / 2,
    closeAfter: allowed,
  });
  if (isAccepted) return;
  if (order.state.rulesVersion >= 2 && (await waitOutOutages(order, from, from + allowed))) return;
  order.stop(SYSTEM, {
    code: 'cancelled',
    detail: 'The kitchen did not accept this order in time.',
  });
}

/**
 * Extends the acceptance deadline by the time during which no kitchen screen could connect. Returns
 * whether the kitchen accepted the order by the extended deadline.
 */
async function waitOutOutages(order: LiveOrder, from: number, deadline: number): Promise<boolean> {
  const isAccepted = (state: Order): boolean => hasReached(state, 'ORDER_CONFIRMED');
  for (let extension = 0; extension < MAX_EXTENSIONS; extension++) {
    const outageMs = await asActivity('See whether screens could connect', (activities) =>
      activities.measureOutage(from, Date.now()),
    );
    if (deadline + outageMs <= Date.now()) break;
    if (await order.reaches(isAccepted, deadline + outageMs, 'Wait for the screens to come back'))
      break;
  }
  return isAccepted(order.state);
}

export async function waitUntilReady(order: LiveOrder): Promise<void> {
  const isReady = await waitAndEscalate(order, {
    for: 'READY_FOR_PICKUP',
    summary: 'Wait for the food to be ready',
    case: 'never_bumped',
    from: Math.max(order.state.promisedAt, Date.now()),
    ...OVERDUE,
  });
  if (!isReady) order.apply({ type: 'Expire' });
}

export async function waitUntilHandedOver(order: LiveOrder): Promise<void> {
  const isHandedOver = await waitAndEscalate(order, {
    for: 'COMPLETED',
    summary: 'Wait for the hand-over',
    case: 'never_collected',
    from: Math.max(order.state.promisedAt, Date.now()) + (order.state.delivery?.travelMs ?? 0),
    ...OVERDUE,
  });
  if (!isHandedOver) order.apply({ type: 'Expire' });
}

async function waitAndEscalate(order: LiveOrder, wait: Wait): Promise<boolean> {
  const isThere = (state: Order): boolean => hasReached(state, wait.for);
  if (await order.reaches(isThere, wait.from + wait.caseAfter, wait.summary)) return true;

  // If the system closed the order, the case stays open so that staff find out.
  const isOver = (state: Order): boolean =>
    isClosed(state) ? wasClosedByPerson(state) : isThere(state);
  openCase(order, wait.case, isOver);
  return order.reaches(isThere, wait.from + wait.closeAfter, `${wait.summary}, a last time`);
}
