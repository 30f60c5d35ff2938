import { DAY } from '../../../domain/time.js';
import type { PlacedOrder } from '../api/guest-api.js';
import { Kept } from '../api/storage.js';

export type MyOrder = Pick<PlacedOrder, 'id' | 'number' | 'table' | 'promisedAt' | 'accessToken'>;

const KEPT = 20;
const RECENT_MS = DAY / 8;

const keptAt = (locationId: string): Kept<MyOrder[]> =>
  new Kept<MyOrder[]>(`my-orders.${locationId}`, []);

/** The orders placed on this device that are due, or were a short while ago. */
export function recentOrders(locationId: string): MyOrder[] {
  return keptAt(locationId)
    .read()
    .filter(({ promisedAt }) => Date.parse(promisedAt) > Date.now() - RECENT_MS);
}

export function rememberOrder({
  id,
  number,
  table,
  promisedAt,
  accessToken,
  location,
}: PlacedOrder): void {
  const others = recentOrders(location).filter((order) => order.id !== id);
  keptAt(location).write([...others, { id, number, table, promisedAt, accessToken }].slice(-KEPT));
}

/** The token is in the fragment, which no server or proxy ever sees. */
export function trackingLink({ id, accessToken }: Pick<MyOrder, 'id' | 'accessToken'>): string {
  return `/track/${id}#${accessToken}`;
}

/** `payment` names one payer's part of a check. */
export function receiptLink(orderId: string, token: string, payment?: string): string {
  return `/receipt/${orderId}${payment ? `?payment=${payment}` : ''}#token=${token}`;
}
