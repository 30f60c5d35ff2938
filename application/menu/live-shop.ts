import type { Shop } from '../../domain/menu/shop.js';
import type { Context } from '../context.js';
import { loadShop } from './shop.js';

export async function loadShopAt(
  { store }: Pick<Context, 'store'>,
  locationId: string,
): Promise<Shop> {
  return loadShop(store, await store.locations.ofOrder({ locationId }));
}

/** The same shop, with only these ingredients' stock read again. */
export async function refreshStock(
  { store }: Pick<Context, 'store'>,
  shop: Shop,
  ids: string[],
): Promise<Shop> {
  const fresh = await store.ingredients.stock(shop.location.id, Date.now(), ids);
  const available = new Map(shop.available);
  for (const id of ids) available.delete(id);
  for (const [id, quantity] of fresh.available) available.set(id, quantity);
  return { ...shop, available };
}
