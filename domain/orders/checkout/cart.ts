import { formatMoney } from '../../currency.js';
import { choose, type BasketLine } from '../../menu/choose.js';
import type { ChosenLine } from '../../menu/lines.js';
import { unitsThatFit } from '../sold-out.js';
import { priceOrder, type Totals } from '../pricing/price-order.js';
import { explained, isRefused, phraseOf, type Explained, type Refusal } from '../../refusal.js';
import { phrase, type Phrase } from '../../language/phrase.js';
import { asOf, dueAtOf, priceBasket, quote, type Basket, type PricingContext } from './quote.js';

/** A basket that is kept for a guest, and what its lines were when the guest last saved it. */
export interface Cart {
  basket: Basket;
  seen: ({ name: string; unitPrice: number } | null)[];
}

export interface CartLine extends BasketLine {
  name: string;
  /** Null, as is `total`, for a line that cannot be ordered now. */
  unitPrice: number | null;
  total: number | null;
}

export const CHANGE_KINDS = [
  'price_changed',
  'sold_out',
  'not_served_now',
  'off_the_menu',
] as const;

export interface CartChange extends Explained {
  /** Its place in `lines`, from 0. */
  line: number;
  kind: (typeof CHANGE_KINDS)[number];
  /** With `sold_out`, where some can still be had. */
  left?: number;
}

export interface CartReview {
  lines: CartLine[];
  changes: CartChange[];
  /** Of the lines that can be ordered. */
  totals: Totals;
  promisedAt: number | null;
  expectedAt: number | null;
  /** What checkout would say to this cart now. */
  refusal: Refusal | null;
}

export function newCart(pricing: PricingContext, basket: Basket): Cart {
  const seen = basket.lines.map((asked) => {
    const chosen = choose(asOf(pricing, dueAtOf(basket)), asked, 'line');
    return isRefused(chosen) ? null : { name: chosen.line.name, unitPrice: chosen.line.unitPrice };
  });
  return { basket, seen };
}

/** Prices a cart afresh, and says what is not as the guest left it. */
export function reviewCart(now: PricingContext, { basket, seen }: Cart): CartReview {
  const pricing = asOf(now, dueAtOf(basket));
  const changes: CartChange[] = [];
  const taken: ChosenLine[] = [];
  const money = (amount: number): string => formatMoney(amount, pricing.location.currency);

  const lines = basket.lines.map((asked, line): CartLine => {
    const before = seen[line];
    const name = pricing.menu.entries.dish.get(asked.item)?.name ?? before?.name ?? asked.item;
    const lost = (kind: CartChange['kind'], why: Phrase, left?: number): CartLine => {
      changes.push({ line, kind, ...explained(why), ...(left && { left }) });
      return { ...asked, name, unitPrice: null, total: null };
    };

    const chosen = choose(pricing, asked, `lines.${line}`);
    if (isRefused(chosen)) {
      const { code } = chosen.refusal;
      if (code === 'invalid_request')
        return lost('off_the_menu', phrase('{name} is no longer offered like this.', { name }));
      return lost(code === 'closed' ? 'not_served_now' : 'sold_out', phraseOf(chosen.refusal));
    }
    const wanted = [chosen.line, ...chosen.parts];
    const left = unitsThatFit(wanted, asked.quantity, taken, pricing.available);
    if (left < asked.quantity)
      return lost('sold_out', phrase('There is not enough left of {name}.', { name }), left);
    taken.push(...wanted);

    const { unitPrice } = chosen.line;
    if (before && before.unitPrice !== unitPrice) {
      const why = phrase('{name} is now {price}, not {oldPrice}.', {
        name,
        price: money(unitPrice),
        oldPrice: money(before.unitPrice),
      });
      changes.push({ line, kind: 'price_changed', ...explained(why) });
    }
    return { ...asked, name, unitPrice, total: unitPrice * asked.quantity };
  });

  const totals = totalsOf(pricing, {
    ...basket,
    lines: basket.lines.filter((_, index) => lines[index]?.total !== null),
  });
  const quoted = basket.lines.length > 0 ? quote(pricing, basket) : null;
  if (isRefused(quoted))
    return { lines, changes, totals, promisedAt: null, expectedAt: null, refusal: quoted.refusal };
  return {
    lines,
    changes,
    totals,
    promisedAt: quoted?.promisedAt ?? null,
    expectedAt: quoted?.expectedAt ?? null,
    refusal: null,
  };
}

/** A code that does not apply, or an address that is out of reach, still leaves a sum to show. */
function totalsOf(pricing: PricingContext, basket: Basket): Totals {
  const plain = { ...basket, promoCode: undefined };
  const tries =
    basket.lines.length > 0 ? [basket, plain, { ...plain, type: 'pickup' as const }] : [];
  for (const each of tries) {
    const priced = priceBasket(pricing, each);
    if (!isRefused(priced)) return priced.totals;
  }
  return priceOrder([], { taxIncluded: true, discount: null, fees: [], tip: 0 }).totals;
}
