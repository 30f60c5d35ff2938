import type { OrderView } from '../../../domain/orders/view.js';

/** Identifies a 3-D Secure challenge. The next card's comes only after `held` has grown. */
export function questionOf({ id, payment }: Pick<OrderView, 'id' | 'payment'>): string | undefined {
  return payment.nextAction ? `${id} ${payment.held}` : undefined;
}
