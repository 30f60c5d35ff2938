import { wallTime } from '../../calendar.js';
import type { Address } from '../../guests/contact.js';
import { zoneFor } from '../../delivery/zones.js';
import { businessDayOf } from '../../locations/business-day.js';
import type { DeliveryZone, OrderType } from '../../locations/location.js';
import { choose, type BasketLine } from '../../menu/choose.js';
import { refuseIfBookedUp } from '../../menu/cycle.js';
import type { ChosenLine } from '../../menu/lines.js';
import type { Shop } from '../../menu/shop.js';
import { sum } from '../../money.js';
import { onlyLeft } from '../sold-out.js';
import { feesFor, taxPercentFor } from '../pricing/fees.js';
import { priceOrder, type Price, type PricedItem, type Terms } from '../pricing/price-order.js';
import {
  isEligible,
  noSuchCode,
  refuseUnlessApplies,
  type Promotion,
} from '../pricing/promotion.js';
import { isRefused, type Refused } from '../../refusal.js';
import { needsOf, shortOf, withoutLimits } from '../../stock/recipe.js';
import { MINUTE } from '../../time.js';
import { refuseIfTooMany } from './guest-limits.js';
import {
  refuseIfOutOfReach,
  stockTimeFor,
  timeOrder,
  type Bookings,
  type Timing,
} from './timing.js';
import { ratesOf } from '../pricing/meal-tax.js';

export interface Basket {
  type: OrderType;
  lines: BasketLine[];
  note?: string;
  tip?: number;
  promoCode?: string;
  address?: Address;
  table?: string;
  /** ISO 8601. */
  scheduledFor?: string;
  /** Staff sell although the restaurant has closed, or its stock count says that it cannot. */
  override?: { reason: string };
  /** Staff give a group's prices. */
  group?: string;
}

/** Everything that decides one basket's price and time: menu, stock, promo code, slots and the kitchen's load. */
export interface PricingContext extends Shop, Bookings {
  /** The one that the basket's code names. */
  promotion?: Promotion | null;
  /** Set for a guest, where the location has such a limit. */
  maxItems?: number;
}

export interface QuotedLine extends ChosenLine, PricedItem {
  id: string;
  /** The id of the meal that this dish is part of. */
  partOf: string | null;
}

export interface PricedBasket extends Price<QuotedLine> {
  terms: Terms;
  zone: DeliveryZone | null;
}

export interface Quote extends PricedBasket, Timing {
  /** When a delivery should be at the door. */
  expectedAt: number | null;
}

/** Prices a basket, or gives the refusal that checkout would. It holds nothing. */
export function quote(pricing: PricingContext, basket: Basket): Quote | Refused {
  const dueAt = dueAtOf(basket);
  const priced =
    refuseIfOutOfReach(dueAt, pricing.now, pricing.location.preOrderDays) ??
    priceBasket(asOf(pricing, dueAt), basket);
  if (isRefused(priced)) return priced;
  const tooMany = refuseIfTooMany(priced.lines, pricing.maxItems);
  if (tooMany) return tooMany;
  const travelMs = (priced.zone?.travelMinutes ?? 0) * MINUTE;
  const timing = timeOrder(pricing, priced.lines, dueAt, travelMs);
  if (isRefused(timing)) return timing;
  return { ...priced, ...timing, expectedAt: priced.zone && timing.promisedAt + travelMs };
}

export function dueAtOf({ scheduledFor }: Pick<Basket, 'scheduledFor'>): number | null {
  return scheduledFor === undefined ? null : Date.parse(scheduledFor);
}

/** The shop that an order for later will meet: that hour's menu and, on another day, its stock. */
export function asOf<Place extends Shop>(shop: Place, dueAt: number | null): Place {
  const { location, now, available, eightySixes } = shop;
  if (dueAt === null || dueAt <= now) return shop;
  const isLaterDay = stockTimeFor(location, dueAt, now) !== null;
  return {
    ...shop,
    wall: wallTime(dueAt, location.timeZone),
    day: businessDayOf(location, dueAt),
    eightySixes: eightySixes.filter(({ until }) => !isLaterDay || until === null || until > dueAt),
    available: isLaterDay ? withoutLimits(shop.pantry.keys()) : available,
  };
}

export function priceBasket(pricing: PricingContext, basket: Basket): PricedBasket | Refused {
  const { location, now } = pricing;
  const promotion = basket.promoCode === undefined ? null : (pricing.promotion ?? null);
  const lines = chooseLines(pricing, basket, promotion);
  if (isRefused(lines)) return lines;
  const subtotal = sum(lines.map(({ unitPrice, quantity }) => unitPrice * quantity));
  const zone = basket.type === 'delivery' ? zoneFor(location, basket.address, subtotal) : null;
  if (isRefused(zone)) return zone;

  if (basket.promoCode !== undefined) {
    const paidFor = lines.filter((line) => line.partOf === null);
    const refused = promotion
      ? refuseUnlessApplies(promotion, paidFor, location.currency, now)
      : noSuchCode();
    if (refused) return refused;
  }
  const terms = {
    taxIncluded: location.tax.included,
    discount: promotion?.discount ?? null,
    fees: feesFor(location, basket.type, zone),
    tip: basket.tip ?? 0,
  };
  return { ...priceOrder(lines, terms), terms, zone };
}

/** Each line of the basket, followed by its parts if it is a meal. */
export function chooseLines(
  shop: Shop,
  basket: Pick<Basket, 'type' | 'lines'>,
  promotion: Pick<Promotion, 'items' | 'categories'> | null,
): QuotedLine[] | Refused {
  const lines: QuotedLine[] = [];
  for (const [index, asked] of basket.lines.entries()) {
    const chosen = choose(shop, asked, `lines.${index}`);
    if (isRefused(chosen)) return chosen;
    const { line, parts } = chosen;
    const id = `l${index + 1}`;
    const rates = ratesOf(line, parts, shop.menu, (taxClass) =>
      taxPercentFor(shop.location.tax, basket.type, taxClass),
    );
    lines.push(
      {
        ...line,
        id,
        partOf: null,
        ...rates,
        discountable: promotion !== null && isEligible(promotion, line),
      },
      ...parts.map((part, place) => ({
        ...part,
        id: `${id}-${place + 1}`,
        partOf: id,
        taxPercent: rates.taxPercent,
        discountable: false,
      })),
    );
  }
  const short = shortOf(needsOf(lines), shop.available);
  if (short.length > 0) return { refusal: onlyLeft(lines, short, shop.available) };
  return refuseIfBookedUp(lines, shop.laterPortions) ?? lines;
}
