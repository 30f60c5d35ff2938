import { paperFor } from '../../domain/kitchen/paper.js';
import { refuse } from '../../domain/refusal.js';
import { needsOf } from '../../domain/stock/recipe.js';
import { forOrder } from '../access.js';
import { useCase } from '../use-case.js';
import { toStore } from '../../domain/language/stored.js';
import { printNow } from './printers.js';

const NO_SUCH_TICKET = refuse('not_found', 'This order has no such ticket.');

export const wasteTicket = useCase(
  forOrder('cook'),
  async ({ order, by }, { store }, ticketId: string) => {
    if (!order.tickets.some(({ id }) => id === ticketId)) return NO_SUCH_TICKET;
    if (order.status !== 'CANCELLED') return refuse('conflict', 'This order is not cancelled.');
    // The cancellation has already recorded the started lines as waste.
    const portions = needsOf(
      order.lines.filter((line) => line.ticketId === ticketId && line.startedAt === null),
    );
    const origin = {
      by,
      reason: toStore('stored|Cooked for order {number}, which was cancelled', {
        number: order.number,
      }),
      idempotencyKey: `cooked:${order.id}:${ticketId}`,
    };
    await store.stockMovements.waste(order.locationId, portions, origin);
    return null;
  },
);

export const reprintTicket = useCase(
  forOrder('run_service'),
  async ({ order }, context, ticketId: string) => {
    const ticket = order.tickets.find(({ id }) => id === ticketId);
    if (!ticket) return NO_SUCH_TICKET;
    const location = await context.store.locations.ofOrder(order);
    const slip = {
      ticketId: ticket.id,
      kind: ticket.status === 'cancelled' ? 'cancelled' : 'new',
    } as const;
    const paper = paperFor(order, slip, location, true);
    return printNow(context, paper, paper, (printing, now) =>
      printing.atStation(location, ticket.station, now),
    );
  },
);
