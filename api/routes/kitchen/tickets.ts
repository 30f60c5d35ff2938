import { paperFor } from '../../../domain/kitchen/paper.js';
import { refuse } from '../../../domain/refusal.js';
import { needsOf } from '../../../domain/stock/recipe.js';
import { PrinterFault } from '../../../providers/kitchen/escpos.js';
import { printAtStation } from '../../../providers/kitchen/station-printer.js';
import { forOrder } from '../../../application/access.js';
import { NO_CONTENT, route } from '../../old-route.js';

const path = '/v1/orders/{order}/tickets/{ticket}';
const NO_SUCH_TICKET = refuse('not_found', 'This order has no such ticket.');

export const ticketRoutes = [
  route(
    {
      method: 'post',
      path: `${path}/waste`,
      summary: 'Record that a cancelled ticket was cooked after all. It counts once',
      access: forOrder('cook'),
    },
    async ({ order, by, params }, { store }) => {
      if (!order.tickets.some(({ id }) => id === params.ticket)) return NO_SUCH_TICKET;
      if (order.status !== 'CANCELLED') return refuse('conflict', 'This order is not cancelled.');
      // What had been started was wasted with the cancellation.
      const portions = needsOf(
        order.lines.filter((line) => line.ticketId === params.ticket && line.startedAt === null),
      );
      const origin = {
        by,
        reason: `Cooked for order ${order.number}, which was cancelled`,
        idempotencyKey: `cooked:${order.id}:${params.ticket}`,
      };
      await store.stockMovements.waste(order.locationId, portions, origin);
      return NO_CONTENT;
    },
  ),

  route(
    {
      method: 'post',
      path: `${path}/reprint`,
      summary: 'Print a ticket again, marked as a reprint',
      access: forOrder('run_service'),
    },
    async ({ order, params }, { store, printers }) => {
      const ticket = order.tickets.find(({ id }) => id === params.ticket);
      if (!ticket) return NO_SUCH_TICKET;
      const location = await store.locations.ofOrder(order);
      const slip = {
        ticketId: ticket.id,
        kind: ticket.status === 'cancelled' ? 'cancelled' : 'new',
      } as const;
      try {
        const isPrinted = await printAtStation(printers, location, ticket.station, () =>
          Promise.resolve(paperFor(order, slip, location, true)),
        );
        return isPrinted ? NO_CONTENT : refuse('conflict', 'This station has no printer.');
      } catch (error) {
        if (error instanceof PrinterFault) return refuse('conflict', error.message);
        throw error;
      }
    },
  ),
];
