import { allocate, scale, sum } from '../../money.js';

export interface PricedItem {
  /** What an adjustment names it by. */
  id?: string;
  unitPrice: number;
  quantity: number;
  taxPercent: number;
  /** Set for a meal whose dishes have other rates. Its price is spread over the rates by these weights. */
  taxSplit?: { percent: number; weight: number }[];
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
  /** Set if the line has a `taxSplit`. Read it with `taxesOn`. */
  taxes?: Taxed[];
  total: number;
}

/** `net` is what the rate applies to: after any discount, and without the tax. */
export interface Taxed {
  percent: number;
  net: number;
  tax: number;
}

type Rated = Pick<PricedItem, 'taxPercent' | 'taxSplit'>;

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
  const amounts = allocate(amountOff(sum(eligible.map(net)), discount), eligible.map(net));
  for (const [index, line] of eligible.entries()) line.discount = amounts[index] ?? 0;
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

/** What a priced line or fee comes to at each of its rates. */
export function taxesOn(
  part: Pick<Share & Rated, 'taxPercent' | 'taxes' | 'tax' | 'total'>,
): Taxed[] {
  return part.taxes ?? [{ percent: part.taxPercent, net: part.total - part.tax, tax: part.tax }];
}

export function compsOn({ lines }: { lines: Pick<Share, 'comp'>[] }): number {
  return sum(lines.map(({ comp = 0 }) => comp));
}

/** One entry for each rate, the lowest first. */
export function sumByRate(taxed: Taxed[]): Taxed[] {
  const percents = [...new Set(taxed.map(({ percent }) => percent))].sort((a, b) => a - b);
  return percents.map((percent) => {
    const atRate = taxed.filter((each) => each.percent === percent);
    return {
      percent,
      net: sum(atRate.map(({ net }) => net)),
      tax: sum(atRate.map(({ tax }) => tax)),
    };
  });
}

/** An amount as the menu shows it, less any tax that is included in it. */
export function withoutTax(amount: number, rated: Rated, taxIncluded: boolean): number {
  if (!taxIncluded) return amount;
  return sum(
    splitByRate(amount, rated).map((piece) =>
      scale(piece.amount, WHOLE, WHOLE + millionths(piece.percent)),
    ),
  );
}

function splitByRate(
  amount: number,
  { taxPercent, taxSplit }: Rated,
): { percent: number; amount: number }[] {
  if (!taxSplit) return [{ percent: taxPercent, amount }];
  const amounts = allocate(
    amount,
    taxSplit.map(({ weight }) => weight),
  );
  return taxSplit.map(({ percent }, index) => ({ percent, amount: amounts[index] ?? 0 }));
}

function spreadTax(parts: (Share & Rated)[], included: boolean): void {
  const pieces = parts.flatMap((part) =>
    splitByRate(net(part), part).map((piece) => ({ ...piece, part })),
  );
  for (const part of parts) if (part.taxSplit) part.taxes = [];
  for (const percent of new Set(pieces.map((piece) => piece.percent))) {
    const taxed = pieces.filter((piece) => piece.percent === percent);
    const [amounts, rate] = [taxed.map(({ amount }) => amount), millionths(percent)];
    const taxes = allocate(scale(sum(amounts), rate, included ? WHOLE + rate : WHOLE), amounts);
    for (const [index, { part, amount }] of taxed.entries()) {
      const tax = taxes[index] ?? 0;
      part.tax += tax;
      part.taxes?.push({ percent, net: included ? amount - tax : amount, tax });
    }
  }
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
