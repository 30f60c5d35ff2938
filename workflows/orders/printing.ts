import { condition } from '@temporalio/workflow';
import { SYSTEM } from '../../domain/staff/access.js';
import { slipsOf, type Slip } from '../../domain/kitchen/slips.js';
import { isClosed } from '../../domain/orders/status.js';
import { MINUTE } from '../../domain/time.js';
import { nullOnFailure, asActivity } from '../steps.js';
import { openCase } from './cases.js';
import type { LiveOrder } from './live-order.js';

const CASE_AFTER = MINUTE;
const GIVE_UP_AFTER = 15 * MINUTE;

/**
 * Prints each ticket when it fires, and again if it changes. Tickets print concurrently, so a
 * broken printer does not delay the others.
 */
export async function printTickets(order: LiveOrder): Promise<void> {
  const begun: string[] = [];
  const lastByTicket = new Map<string, Promise<void>>();
  const due = (): Slip[] => slipsOf(order.published).filter(({ id }) => !begun.includes(id));

  while (due().length > 0 || !isClosed(order.published)) {
    await condition(() => due().length > 0 || isClosed(order.published));
    for (const slip of due()) {
      begun.push(slip.id);
      // Print each ticket's slips in order, so that a cancellation never precedes its ticket.
      const before = lastByTicket.get(slip.ticketId) ?? Promise.resolve();
      const printing = before.then(() => print(order, slip));
      lastByTicket.set(slip.ticketId, printing);
      order.inBackground(() => printing);
    }
  }
}

async function print(order: LiveOrder, slip: Slip): Promise<void> {
  const attempt = (withinMs: number): Promise<boolean | null> =>
    nullOnFailure(
      asActivity(
        `Print the ${slip.kind} ticket`,
        (activities) => activities.printSlip(order.ref, slip),
        withinMs,
      ),
    );

  let isPrinted = await attempt(CASE_AFTER);
  if (isPrinted === null) {
    openCase(order, 'print_failed', () => isPrinted === true, `${order.state.id}-${slip.id}`);
    isPrinted = await attempt(GIVE_UP_AFTER);
  }
  if (isPrinted && order.state.policy.printerAccepts && order.state.status === 'ORDER_PLACED') {
    order.apply({
      type: 'Signal',
      signal: { key: `printer:${slip.id}`, action: 'accept', by: SYSTEM },
    });
  }
}
