import type { Order } from '../../orders/order.js';
import { refuse, type Refused } from '../../refusal.js';
import { phrase } from '../../language/phrase.js';

const MAX_REQUESTS = 50;

/** Under version 1, edits and payments share one limit, and those that were refused count too. */
export function refuseIfOverLimitV1({ edits }: Order): Refused | null {
  return edits.length >= MAX_REQUESTS
    ? refuse(
        'too_large',
        phrase('An order takes at most {max} changes and payments.', { max: MAX_REQUESTS }),
      )
    : null;
}
