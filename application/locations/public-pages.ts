import { LIMITS } from '../../domain/limits.js';
import type { Location } from '../../domain/locations/location.js';
import type { Context } from '../context.js';

// What pages are served with. None of it needs a token.

export function findLocation({ store }: Context, id: string): Promise<Location | null> {
  return store.locations.get(id);
}

export async function firstLocations({ store }: Context): Promise<Location[]> {
  return (await store.locations.list('all', { limit: LIMITS.pageItems })).items;
}

/** It may have closed since. */
export async function locationOfOrder(
  { store }: Context,
  orderId: string,
): Promise<Location | null> {
  const order = await store.orders.get(orderId);
  return order && store.locations.ofOrder(order);
}
