import type { Order, Ticket } from '../orders/order.js';

/** One piece of paper that a station's printer owes its cooks. */
export interface Slip {
  /** Unique within the order. */
  id: string;
  ticketId: string;
  kind: 'new' | 'changed' | 'cancelled';
}

export function slipsOf(order: Order): Slip[] {
  return order.tickets
    .filter(({ isPrinted, isFired }) => isPrinted && isFired)
    .flatMap((ticket) => slipsOfTicket(order, ticket));
}

/** `onPaper` is the revision of the order that the ticket's first slip showed, if one was sent. */
export function isWorthPrinting(
  order: Order,
  { ticketId, kind }: Slip,
  onPaper: number | null,
): boolean {
  const status = order.tickets.find(({ id }) => id === ticketId)?.status;
  if (kind === 'cancelled') return onPaper !== null;
  if (status === 'cancelled' || status === 'ready') return false;
  return (
    kind === 'new' ||
    order.removed.some(
      (line) => line.ticketId === ticketId && line.revision > (onPaper ?? Infinity),
    )
  );
}

function slipsOfTicket(order: Order, { id: ticketId, status }: Ticket): Slip[] {
  const slip = (kind: Slip['kind'], suffix = ''): Slip => ({
    id: `${ticketId}-${kind}${suffix}`,
    ticketId,
    kind,
  });
  if (status === 'cancelled') return [slip('new'), slip('cancelled')];
  const revisions = new Set(
    order.removed.filter((line) => line.ticketId === ticketId).map((line) => line.revision),
  );
  return [slip('new'), ...[...revisions].map((revision) => slip('changed', `-${revision}`))];
}
