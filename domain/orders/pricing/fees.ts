import type { DeliveryZone, Location, OrderType, Tax } from '../../locations/location.js';
import type { Fee } from './price-order.js';

/** The most particular rate wins: class and type together, then the class, then the type. */
export function taxPercentFor(
  { percent, rates = [] }: Tax,
  type: OrderType,
  taxClass: string | null,
): number {
  const fitting = rates.filter(
    (rate) => (rate.class ?? taxClass) === taxClass && (rate.type ?? type) === type,
  );
  const rank = (rate: (typeof rates)[number]): number => (rate.class ? 2 : 0) + (rate.type ? 1 : 0);
  return fitting.sort((a, b) => rank(b) - rank(a))[0]?.percent ?? percent;
}

/** A fee is taxed as a dish without a class is. */
export function feesFor(
  { serviceFee, tax }: Location,
  type: OrderType,
  zone: DeliveryZone | null,
): Fee[] {
  const taxPercent = taxPercentFor(tax, type, null);
  const fees: Fee[] = [];
  if (serviceFee?.types.includes(type))
    fees.push({
      kind: 'service',
      amount: serviceFee.amount,
      percent: serviceFee.percent,
      taxPercent,
    });
  if (zone) fees.push({ kind: 'delivery', amount: zone.fee, percent: 0, taxPercent });
  return fees;
}
