import { createHash } from 'node:crypto';
import type { Available } from '../domain/inventory/recipe.js';
import { imageUrls } from '../domain/menu/images.js';
import type { Menu } from '../domain/menu/menu.js';
import { mostNeeded } from '../domain/menu/most-needed.js';
import { offersOf, type Offer } from '../domain/menu/offer.js';
import type { Shop } from '../domain/menu/shop.js';
import { openPeriods } from '../domain/opening.js';
import { isoOrNull } from '../domain/time.js';
import { RecentMap } from '../platform/recent-map.js';
import type { OfferView, PublicMenu } from './schemas/offer.js';

export interface RenderedMenu {
  menu: PublicMenu;
  json: Buffer;
  etag: string;
}

const MAX_CACHED = 100;

/** Menus as guests get them. One is made again only when something that it depends on differs. */
export class PublicMenus {
  private readonly cache = new RecentMap<{ inputs: string; rendered: RenderedMenu }>(MAX_CACHED);
  private readonly enough = new WeakMap<Menu, Available>();

  constructor(private readonly imageBaseUrl: string) {}

  render(shop: Shop): RenderedMenu {
    const { location, menu, available, eightySixes, now } = shop;
    const minute = Math.floor(now / 60_000);
    // Every order changes the stock, but only what runs low can change the menu.
    const enough = this.enough.get(menu) ?? mostNeeded(menu);
    this.enough.set(menu, enough);
    const stock = [...enough].map(([id, most]) => Math.min(most, available.get(id) ?? 0));
    const inputs = JSON.stringify([location, menu.version, stock, eightySixes, minute]);
    const cached = this.cache.get(location.id);
    if (cached?.inputs === inputs) return cached.rendered;

    const view = this.viewOf(shop);
    const json = Buffer.from(JSON.stringify(view));
    const rendered = {
      menu: view,
      json,
      etag: `"${createHash('sha1').update(json).digest('base64url')}"`,
    };
    this.cache.set(location.id, { inputs, rendered });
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
