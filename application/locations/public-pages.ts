import { LIMITS } from '../../domain/limits.js';
import type { Location } from '../../domain/locations/location.js';
import { layOut } from '../../domain/tables/table.js';
import type { PublicMenu } from '../../schemas/offer.js';
import type { Context } from '../context.js';
import { loadShop } from '../menu/shop.js';
import { DEFAULT_ORGANISATION } from '../../domain/organisations/organisation.js';
import { refuseIfSuspended } from '../admit.js';

// Data for the server-rendered pages. None of it needs a token.

export function findLocation({ store }: Context, id: string): Promise<Location | null> {
  return store.locations.get(id);
}

/** It has closed, or its organisation is suspended. */
export async function hasStoppedSelling({ store }: Context, id: string): Promise<boolean> {
  const location = await store.locations.get(id);
  const stopped = location
    ? await refuseIfSuspended(store, location, null)
    : await store.locations.getClosed(id);
  return stopped !== null;
}

/** Other organisations are separate businesses, which the home page does not advertise. */
export async function firstLocations({ store }: Context): Promise<Location[]> {
  return (
    await store.locations.list('all', {
      limit: LIMITS.pageItems,
      organisation: DEFAULT_ORGANISATION,
    })
  ).items;
}

export async function menuAt(
  { store, publicMenus }: Context,
  location: Location,
): Promise<PublicMenu> {
  return publicMenus.render(await loadShop(store, location)).menu;
}

export async function tableNamesAt({ store }: Context, { id }: Location): Promise<string[]> {
  return layOut(await store.tables.at(id)).flatMap(({ tables }) => tables.map(({ name }) => name));
}

/** Finds the location even if it has closed since the order was placed. */
export async function locationOfOrder(
  { store }: Context,
  orderId: string,
): Promise<Location | null> {
  const order = await store.orders.get(orderId);
  return order && store.locations.ofOrder(order);
}
