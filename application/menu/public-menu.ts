import { createHash } from 'node:crypto';
import { imageUrls } from '../../domain/menu/images.js';
import { offersOf, type Offer } from '../../domain/menu/offer.js';
import { priceGroupsOf, type Shop } from '../../domain/menu/shop.js';
import { stockIndexOf, whatMatters } from '../../domain/menu/stock-index.js';
import { openPeriods } from '../../domain/locations/opening.js';
import { RecentMap } from '../../domain/recent-map.js';
import { isoOrNull } from '../../domain/time.js';
import type { OfferView, PublicMenu } from '../../schemas/offer.js';

export interface RenderedMenu {
  menu: PublicMenu;
  json: Buffer;
  etag: string;
}

const MAX_CACHED = 100;

/** Menus as guests get them. One is made again only when something that it depends on differs. */
export class PublicMenus {
  private readonly cache = new RecentMap<{ inputs: string; rendered: RenderedMenu }>(MAX_CACHED);

  constructor(private readonly imageBaseUrl: string) {}

  render(shop: Shop): RenderedMenu {
    const { location, menu, pantry, available, eightySixes, now, pausedUntil } = shop;
    const minute = Math.floor(now / 60_000);
    // Every order changes the stock, but only what runs low can change the menu.
    const stock = [...stockIndexOf(menu).keys()].map((id) =>
      whatMatters(menu, id, available.get(id)),
    );
    const labels = [...pantry.values()].map(({ id, allergens, batch, nutrition }) => [
      id,
      allergens,
      batch,
      nutrition,
    ]);
    const inputs = JSON.stringify([
      location,
      menu.version,
      stock,
      labels,
      eightySixes,
      pausedUntil,
      minute,
      shop.cycle,
      [...(shop.laterPortions ?? [])],
    ]);
    const key = `${location.id}/${shop.day}`;
    const cached = this.cache.get(key);
    if (cached?.inputs === inputs) return cached.rendered;

    const view = this.viewOf(shop);
    const json = Buffer.from(JSON.stringify(view));
    const rendered = {
      menu: view,
      json,
      etag: `"${createHash('sha1').update(json).digest('base64url')}"`,
    };
    this.cache.set(key, { inputs, rendered });
    return rendered;
  }

  viewOf(shop: Shop): PublicMenu {
    const { location, now } = shop;
    const [period] = openPeriods(location, now);
    const isOpen = period !== undefined && period.from <= now;
    const items = offersOf(shop).map((offer) => this.offerView(offer));
    return {
      name: location.name,
      currency: location.currency,
      timeZone: location.timeZone,
      version: shop.menu.version,
      isOpen,
      opensAt: isOpen ? null : isoOrNull(period?.from ?? null),
      pausedUntil: isoOrNull(shop.pausedUntil ?? null),
      day: shop.day,
      hasCycle: Boolean(shop.cycle),
      priceGroups: priceGroupsOf(shop.menu),
      categories: [...new Set(items.flatMap(({ category }) => category ?? []))],
      items,
    };
  }

  private offerView(offer: Offer): OfferView {
    return {
      ...offer,
      image: offer.image === null ? null : imageUrls(this.imageBaseUrl, offer.image),
    };
  }
}
