import type { Order } from '../../orders/order.js';
import { refuse, type Refused } from '../../refusal.js';

/** A worker of the first release may be running such an order, and knows none of the till's newer requests. */
export function refuseIfVersion1({ rulesVersion }: Order): Refused | null {
  return rulesVersion < 2
    ? refuse(
        'conflict',
        'This order began before Hotpass was upgraded, and takes only plain cards and cash.',
      )
    : null;
}

export function refuseNewTendersV1(
  order: Order,
  payments: { method: string; tip?: number }[],
): Refused | null {
  return payments.some(({ method, tip }) => !['card', 'cash'].includes(method) || tip)
    ? refuseIfVersion1(order)
    : null;
}
