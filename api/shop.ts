import type { Shop } from '../domain/checkout/quote.js';
import type { Location } from '../domain/location.js';
import type { Store } from '../store/store.js';

export async function loadShop(store: Store, location: Location): Promise<Shop> {
  const [menu, available] = await Promise.all([
    store.menus.get(location.id),
    store.inventory.available(location.id),
  ]);
  return { location, menu, available, now: Date.now() };
}
