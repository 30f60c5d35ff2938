import { needsOf, shortOf, type Available } from '../inventory/recipe.js';
import type { Location } from '../location.js';
import { choose, type BasketLine, type ChosenLine } from '../menu/choose.js';
import type { Menu } from '../menu/menu.js';
import type { OrderType } from '../order/order.js';
import { soldOut } from '../order/sold-out.js';
import { priceOrder, type Price, type PricedItem, type Terms } from '../pricing/price-order.js';
import { isRefused, refuse, type Refused } from '../refusal.js';
import { SECOND } from '../time.js';

export interface Basket {
  type: OrderType;
  lines: BasketLine[];
  note?: string;
  tip?: number;
}

/** A restaurant at one moment: all that a price and a promise depend on. */
export interface Shop {
  location: Location;
  menu: Menu;
  available: Available;
  now: number;
}

export interface Quote extends Price<ChosenLine & PricedItem> {
  terms: Terms;
  promisedAt: number;
}

/** Prices a basket, or gives the refusal that checkout would. It holds nothing. */
export function quote(shop: Shop, basket: Basket): Quote | Refused {
  const { location, menu, now } = shop;
  if (basket.type === 'delivery') {
    return refuse('outside_delivery_zone', `${location.name} does not deliver.`, 'type');
  }

  const lines: (ChosenLine & PricedItem)[] = [];
  for (const [index, asked] of basket.lines.entries()) {
    const line = choose(menu, asked, `lines.${index}`);
    if (isRefused(line)) return line;
    lines.push({ ...line, taxPercent: location.tax.percent, discountable: false });
  }
  const short = shortOf(needsOf(lines), shop.available);
  if (short.length > 0) return { refusal: soldOut(lines, short) };

  const terms = {
    taxIncluded: location.tax.included,
    discount: null,
    fees: [],
    tip: basket.tip ?? 0,
  };
  const prepSeconds = Math.max(...lines.map((line) => line.prepSeconds));
  return { ...priceOrder(lines, terms), terms, promisedAt: now + prepSeconds * SECOND };
}
