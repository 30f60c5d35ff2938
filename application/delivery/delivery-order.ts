import { createHash } from 'node:crypto';
import type { Delivery } from '../../domain/delivery/delivery.js';
import type { StoredOrder } from '../../domain/orders/order.js';
import { refuse } from '../../domain/refusal.js';
import type { Tokens } from '../../platform/tokens.js';

export type DeliveryOrder = StoredOrder & { delivery: Delivery };

export const NO_DELIVERY = refuse('not_found', 'This order is no delivery.');

export function hasDelivery(order: StoredOrder | null): order is DeliveryOrder {
  return Boolean(order?.delivery);
}

/** Derived from the instance's secret, so never stored. The token it hashes is already expired. */
export async function doorCodeOf(tokens: Tokens, orderId: string): Promise<string> {
  const secret = await tokens.sign({ kind: 'guest', orderId }, 0);
  return String(createHash('sha256').update(secret).digest().readUInt32BE() % 10_000).padStart(
    4,
    '0',
  );
}
