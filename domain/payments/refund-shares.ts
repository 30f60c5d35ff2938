import { allocate, scale, sum } from '../money.js';
import type { Order } from '../orders/order.js';
import { sumByRate, taxesOn, type Taxed } from '../orders/pricing/price-order.js';
import type { Refund, RefundShare } from './refunds.js';

type Share = Omit<RefundShare, 'tenderId'>;

export const FEES = 'fees';
export const TIP = 'tip';

export type SharedOut<R = Refund> = R & { shares: RefundShare[] };

type Priced = Parameters<typeof taxesOn>[0];
export interface Sale extends Pick<Order, 'totals'> {
  lines: (Priced & { id: string; quantity: number })[];
  fees: Priced[];
}
type Asked = Pick<Refund, 'amount' | 'lines' | 'parts' | 'shares'>;

/**
 * Says what each of an order's refunds gives back of its sales, tax and tip. Give all of them, the
 * oldest first: each takes from what the earlier ones left, so together they never give back more
 * tax than was charged, and exactly that once everything is refunded. Stored shares are kept.
 */
export function shareOut<R extends Asked>(order: Sale, refunds: R[]): SharedOut<R>[] {
  let left = sharesIn(order);
  return refunds.map((refund) => {
    const shares = refund.shares ?? overParts(refund, takeFor(refund, order, left));
    left = less(left, sharesWith({ ...refund, shares }, 'succeeded', 'pending'));
    return { ...refund, shares };
  });
}

/** The shares of the parts that have one of these statuses. */
export function sharesWith(
  { parts, shares }: SharedOut<Pick<Refund, 'parts'>>,
  ...statuses: Refund['status'][]
): RefundShare[] {
  const counted = parts.filter(({ status }) => statuses.includes(status));
  return shares.filter((share) => counted.some(({ tenderId }) => tenderId === share.tenderId));
}

function sharesIn({ lines, fees, totals }: Sale): Share[] {
  return [
    ...lines.flatMap((line) => taxesOn(line).map((taxed) => ({ of: line.id, ...taxed }))),
    ...sumByRate(fees.flatMap(taxesOn)).map((taxed) => ({ of: FEES, ...taxed })),
    { of: TIP, percent: 0, net: totals.tip, tax: 0 },
  ];
}

/** First the lines that it names, then everything else in proportion, and the tip last of all. */
function takeFor({ amount, lines }: Asked, order: Sale, left: Share[]): Share[] {
  const named = left.map((share) => {
    const line = order.lines.find(({ id }) => id === share.of);
    const atRate = line && taxesOn(line).find(({ percent }) => percent === share.percent);
    if (!line || !atRate) return 0;
    const units = sum(lines.map(({ id, quantity }) => (id === line.id ? quantity : 0)));
    return Math.min(grossOf(share), Math.ceil((grossOf(atRate) * units) / line.quantity));
  });
  const others = left.map((share, at) =>
    share.of === TIP ? 0 : grossOf(share) - (named[at] ?? 0),
  );

  const forNamed = Math.min(amount, sum(named));
  const forOthers = Math.min(amount - forNamed, sum(others));
  const [first, second] = [allocate(forNamed, named), allocate(forOthers, others)];
  return withTax(
    left,
    left.map(({ of }, at) =>
      of === TIP ? amount - forNamed - forOthers : (first[at] ?? 0) + (second[at] ?? 0),
    ),
  );
}

function overParts({ parts }: Asked, whole: Share[]): RefundShare[] {
  let left = whole;
  return parts.flatMap(({ tenderId, amount }) => {
    const taken = withTax(left, allocate(amount, left.map(grossOf)));
    left = less(left, taken);
    return taken.flatMap((share) => (share.net || share.tax ? { ...share, tenderId } : []));
  });
}

/** Splits each of `amounts`, taken from the share at its place, into net and tax. Tax is rounded once per rate. */
function withTax(left: Share[], amounts: number[]): Share[] {
  const taken = left.map((from, at) => ({ from, amount: amounts[at] ?? 0, tax: 0 }));
  const taxable = taken.filter(({ from }) => from.of !== TIP);
  for (const rate of sumByRate(taxable.map(({ from }) => from))) {
    const touched = taxable.filter(
      ({ from, amount }) => from.percent === rate.percent && amount > 0,
    );
    if (touched.length === 0) continue;
    const tax = scale(rate.tax, sum(touched.map(({ amount }) => amount)), grossOf(rate));
    const weights = touched.map(({ from, amount }) =>
      scale(Math.max(0, from.tax), amount, grossOf(from)),
    );
    const taxes = allocate(tax, weights);
    for (const [at, each] of touched.entries()) each.tax = taxes[at] ?? 0;
  }
  return taken.map(({ from, amount, tax }) => ({ ...from, net: amount - tax, tax }));
}

function less(shares: Share[], taken: Share[]): Share[] {
  return shares.map((share) => {
    const same = taken.filter(({ of, percent }) => of === share.of && percent === share.percent);
    return {
      ...share,
      net: share.net - sum(same.map(({ net }) => net)),
      tax: share.tax - sum(same.map(({ tax }) => tax)),
    };
  });
}

function grossOf({ net, tax }: Taxed): number {
  return net + tax;
}
