import type { SlotClaim } from '../kitchen/slots.js';
import { holdKey, type Hold } from '../payments/payments.js';
import { SYSTEM } from '../staff/access.js';
import { needsOf, type Portion } from '../stock/recipe.js';
import type { Order, Tender } from './order.js';
import { isStopped } from './status.js';
import { hasProvider, isHeldKind } from '../payments/tender-kinds.js';

export type Compensation =
  | { undo: 'stock'; cooked: Portion[] }
  | { undo: 'tickets' }
  | { undo: 'slot'; slot: SlotClaim }
  | { undo: 'promotion'; code: string }
  | { undo: 'payment'; tender: Tender };

/**
 * What a stopped order may hold and should not. It names every effect that could have happened,
 * not only those known to have: a call can take effect and lose its answer.
 */
export function compensationsFor(order: Order): Compensation[] {
  if (!isStopped(order) || neverHeldAnything(order)) return [];
  const payments = order.tenders
    .filter(mayHoldMoney)
    .map((tender): Compensation => ({ undo: 'payment', tender }));
  if (order.check) return payments;
  return [
    { undo: 'stock', cooked: cookedOf(order) },
    { undo: 'tickets' },
    ...(order.slot ? [{ undo: 'slot', slot: order.slot } as const] : []),
    ...(order.promotion ? [{ undo: 'promotion', code: order.promotion.code } as const] : []),
    ...payments,
  ];
}

/**
 * Stock is a checkout's first step, and every attempt gets the first one's answer. So if that was
 * "sold out", no attempt can have gone on to hold anything.
 */
export function neverHeldAnything({ rulesVersion, status, stop }: Order): boolean {
  return rulesVersion >= 2 && status === 'REJECTED' && stop?.code === 'sold_out';
}

export function mayHoldMoney(tender: Tender): boolean {
  return isHeldKind(tender) && tender.status !== 'declined' && tender.status !== 'released';
}

export function cookedOf(order: Order): Portion[] {
  return needsOf(order.lines.filter((line) => line.startedAt !== null));
}

export function holdOf(order: Order, tender: Tender): Hold {
  const { account } = order.policy;
  return {
    key: holdKey(order.id, tender.id),
    orderId: order.id,
    locationId: order.locationId,
    provider: hasProvider(tender) ? order.policy.paymentProvider : 'cash',
    ...(hasProvider(tender) && account !== undefined && { account }),
    providerLocation: order.policy.providerLocation,
    currency: order.currency,
    amount: tender.heldAmount ?? tender.amount,
    ...(tender.reader && { reader: tender.reader }),
    ...(tender.valueAccount && {
      valueAccount: {
        id: tender.valueAccount.id,
        day: order.day,
        number: order.number,
        by: tender.taken?.by ?? order.history[0]?.by ?? SYSTEM,
      },
    }),
  };
}

/** What had been started of the food that an edit took out. */
export function cookedBetween(before: Order, after: Order): Portion[] {
  return needsOf([
    { recipe: cookedOf(before), quantity: 1 },
    { recipe: cookedOf(after), quantity: -1 },
  ]);
}
