import { allocate, scale, sum } from '../../money.js';

export interface PricedItem {
  /** What an adjustment names it by. */
  id?: string;
  unitPrice: number;
  quantity: number;
  taxPercent: number;
  /** Whether the order's discount applies to this line. */
  discountable: boolean;
}

export type Discount = { percentOff: number } | { amountOff: number };

/** Taken off some units by staff, after any promo code. A comp is food that the house gives away. */
export interface Adjustment {
  kind: 'comp' | 'discount';
  lines: { id: string; quantity: number }[];
  off: Discount;
}

export interface Fee {
  kind: 'service' | 'delivery';
  /** Charged on top of `percent` of the discounted subtotal. */
  amount: number;
  percent: number;
  taxPercent: number;
}

/** Everything but the lines that decides an order's price. Copied into the order at checkout. */
export interface Terms {
  taxIncluded: boolean;
  discount: Discount | null;
  fees: Fee[];
  tip: number;
  adjustments?: Adjustment[];
}

export interface Totals {
  subtotal: number;
  discount: number;
  fees: number;
  tax: number;
  tip: number;
  total: number;
}

/** One line's or fee's share of the totals. `total` is what the guest pays for it. */
export interface Share {
  subtotal: number;
  discount: number;
  /** The part of `discount` that was comped. */
  comp?: number;
  tax: number;
  total: number;
}

export interface Price<Line> {
  lines: (Line & Share)[];
  fees: (Fee & Share)[];
  totals: Totals;
}

/** A percentage has at most four decimals, so it is a whole number of millionths. */
const WHOLE = 1_000_000;

/** The discount is rounded once and tax once per rate; both are spread by largest remainder. */
export function priceOrder<Line extends PricedItem>(items: Line[], terms: Terms): Price<Line> {
  const lines = items.map((line) => withShare(line, line.unitPrice * line.quantity));
  spreadDiscount(lines, terms.discount);
  if (terms.adjustments) spreadAdjustments(lines, terms.adjustments);

  const food = sum(lines.map(net));
  const fees = terms.fees.map((fee) => withShare(fee, fee.amount + percentOf(food, fee.percent)));
  const parts = [...lines, ...fees];
  spreadTax(parts, terms.taxIncluded);
  for (const part of parts) part.total = net(part) + (terms.taxIncluded ? 0 : part.tax);

  const totals = {
    subtotal: sum(lines.map((line) => line.subtotal)),
    discount: sum(lines.map((line) => line.discount)),
    fees: sum(fees.map((fee) => fee.subtotal)),
    tax: sum(parts.map((part) => part.tax)),
    tip: terms.tip,
    total: sum(parts.map((part) => part.total)) + terms.tip,
  };
  return { lines, fees, totals };
}

export function percentOf(amount: number, percent: number): number {
  return scale(amount, millionths(percent), WHOLE);
}

function spreadDiscount(lines: (PricedItem & Share)[], discount: Discount | null): void {
  if (discount === null) return;
  const eligible = lines.filter((line) => line.discountable);
  spread(amountOff(sum(eligible.map(net)), discount), eligible, 'discount');
}

function spreadAdjustments(lines: (PricedItem & Share)[], adjustments: Adjustment[]): void {
  const prices = lines.map(net);
  for (const line of lines) line.comp = 0;
  for (const { kind, off, lines: named } of adjustments) {
    const bases = lines.map((line, index) => {
      const units = sum(named.map(({ id, quantity }) => (id === line.id ? quantity : 0)));
      return Math.min(net(line), scale(prices[index] ?? 0, units, line.quantity));
    });
    const shares = allocate(amountOff(sum(bases), off), bases);
    for (const [index, line] of lines.entries()) {
      const share = shares[index] ?? 0;
      line.discount += share;
      if (kind === 'comp') line.comp = (line.comp ?? 0) + share;
    }
  }
}

function amountOff(base: number, off: Discount): number {
  return Math.min(base, 'percentOff' in off ? percentOf(base, off.percentOff) : off.amountOff);
}

/** An amount as the menu shows it, less any tax that is included in it. */
export function withoutTax(amount: number, taxPercent: number, taxIncluded: boolean): number {
  return taxIncluded ? scale(amount, WHOLE, WHOLE + millionths(taxPercent)) : amount;
}

function spreadTax(parts: (Share & { taxPercent: number })[], included: boolean): void {
  for (const percent of new Set(parts.map((part) => part.taxPercent))) {
    const taxed = parts.filter((part) => part.taxPercent === percent);
    const rate = millionths(percent);
    spread(scale(sum(taxed.map(net)), rate, included ? WHOLE + rate : WHOLE), taxed, 'tax');
  }
}

function spread(amount: number, parts: Share[], field: 'discount' | 'tax'): void {
  const amounts = allocate(amount, parts.map(net));
  for (const [index, part] of parts.entries()) part[field] = amounts[index] ?? 0;
}

function withShare<Part>(part: Part, subtotal: number): Part & Share {
  return { ...part, subtotal, discount: 0, tax: 0, total: 0 };
}

function net(share: Share): number {
  return share.subtotal - share.discount;
}

function millionths(percent: number): number {
  return Math.round((percent * WHOLE) / 100);
}
