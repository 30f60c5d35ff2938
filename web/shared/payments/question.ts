import type { OrderView } from '../../../domain/orders/view.js';

/** Tells one card's question from the next one's, which is put only once more is held. */
export function questionOf({ id, payment }: OrderView): string | undefined {
  return payment.nextAction ? `${id} ${payment.held}` : undefined;
}
