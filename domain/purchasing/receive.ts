import { refuse } from '../refusal.js';
import type { Pantry } from '../stock/ingredient.js';
import { phrase } from '../language/phrase.js';
import { APPROVE_FIRST, tooLate, type Decision } from './decide.js';
import { PURCHASING_LIMITS } from './limits.js';
import { isOpen, tally, type GoodsReceipt, type PurchaseOrder } from './purchase-order.js';
import { problemWith, sizeOf } from './supplier.js';

export interface Arrival extends Omit<GoodsReceipt, 'lines'> {
  /** Without these, all that is still due, at the prices ordered. */
  lines?: { ingredient: string; packs: number; packPrice?: number }[];
}

export function receive(order: PurchaseOrder, arrival: Arrival, pantry: Pantry): Decision {
  const earlier = order.receipts.find(({ id }) => id === arrival.id);
  if (earlier?.fingerprint === arrival.fingerprint) return order;
  if (earlier)
    return refuse('idempotency_key_reused', 'This Idempotency-Key was used for other goods.');
  if (order.status === 'draft') return APPROVE_FIRST;
  if (!isOpen(order)) return tooLate(order, 'received');
  const { receiptsPerOrder } = PURCHASING_LIMITS;
  if (order.receipts.length >= receiptsPerOrder)
    return refuse(
      'too_large',
      phrase('An order takes at most {most} deliveries.', { most: receiptsPerOrder }),
    );

  const ordered = tally(order);
  const came: NonNullable<Arrival['lines']> =
    arrival.lines ??
    ordered.filter(({ due }) => due > 0).map(({ ingredient, due }) => ({ ingredient, packs: due }));
  const lines: GoodsReceipt['lines'] = [];
  for (const [index, { ingredient, packs, packPrice }] of came.entries()) {
    const field = (name: string): string | undefined => arrival.lines && `lines.${index}.${name}`;
    const line = ordered.find((each) => each.ingredient === ingredient);
    if (!line)
      return refuse(
        'invalid_request',
        phrase('"{ingredient}" is not on this order.', { ingredient }),
        field('ingredient'),
      );
    const problem = problemWith(line, pantry);
    if (problem) return refuse('conflict', problem, field('ingredient'));
    if (packs > line.due) {
      const detail = phrase(
        'Of {name}, {due} packs are still due. Record any more as a delivery of the ingredient.',
        { name: line.name, due: line.due },
      );
      return refuse('conflict', detail, field('packs'));
    }
    if (packs * sizeOf(line.pack) < 1)
      return refuse(
        'invalid_request',
        phrase('That is too little {name} to count.', { name: line.name }),
        field('packs'),
      );
    lines.push({ ingredient, packs, packPrice: packPrice ?? line.packPrice });
  }

  const next = {
    ...order,
    receipts: [...order.receipts, { ...arrival, lines }],
    // Goods prove that the supplier had the order, whoever passed it on.
    sentAt: order.sentAt ?? arrival.at,
  };
  return {
    ...next,
    status: tally(next).some(({ due }) => due > 0) ? 'partly_received' : 'received',
  };
}
