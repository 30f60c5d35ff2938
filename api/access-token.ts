import type { StoredOrder } from '../domain/order/order.js';
import { DAY } from '../domain/time.js';
import type { Tokens } from '../platform/tokens.js';

const ACCESS_TOKEN_LIFETIME = 400 * DAY;

/** Opens this one order. It is the same each time that it is asked for. */
export function accessTokenFor(tokens: Tokens, order: StoredOrder): Promise<string> {
  return tokens.sign({ kind: 'guest', orderId: order.id }, order.createdAt + ACCESS_TOKEN_LIFETIME);
}
