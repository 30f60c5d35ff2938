import { allocate, scale, sum } from '../../money.js';

export interface PricedItem {
  unitPrice: number;
  quantity: number;
  taxPercent: number;
  /** Whether the order's discount applies to this line. */
  discountable: boolean;
}

export type Discount = { percentOff: number } | { amountOff: number };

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
  const base = sum(eligible.map(net));
  const off = 'percentOff' in discount ? percentOf(base, discount.percentOff) : discount.amountOff;
  spread(Math.min(off, base), eligible, 'discount');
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
