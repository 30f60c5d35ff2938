import type { Location, OrderType, Point, Tax } from '../location.js';
import { refuse, type Refused } from '../refusal.js';
import type { Fee } from './price-order.js';

const EARTH_RADIUS_METERS = 6_371_000;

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

/** A fee is taxed as a dish without a class is. Where zones overlap, the cheapest applies. */
export function feesFor(
  location: Location,
  type: OrderType,
  address: Partial<Point> | undefined,
): Fee[] | Refused {
  const { serviceFee, deliveryZones, name } = location;
  const taxPercent = taxPercentFor(location.tax, type, null);
  const fees: Fee[] = [];
  if (serviceFee?.types.includes(type)) {
    fees.push({
      kind: 'service',
      amount: serviceFee.amount,
      percent: serviceFee.percent,
      taxPercent,
    });
  }
  if (type !== 'delivery') return fees;

  if (deliveryZones.length === 0)
    return refuse('outside_delivery_zone', `${name} does not deliver.`, 'type');
  if (!address) return refuse('invalid_request', 'A delivery needs an address.', 'address');
  const zones = deliveryZones.filter(
    (zone) => metersBetween(zone.center, { lat: NaN, lng: NaN, ...address }) <= zone.radiusMeters,
  );
  if (zones.length === 0)
    return refuse('outside_delivery_zone', `${name} does not deliver to this address.`, 'address');
  return [
    ...fees,
    {
      kind: 'delivery',
      amount: Math.min(...zones.map((zone) => zone.fee)),
      percent: 0,
      taxPercent,
    },
  ];
}

function metersBetween(a: Point, b: Point): number {
  const radians = (degrees: number): number => (degrees * Math.PI) / 180;
  const haversine = (degrees: number): number => Math.sin(radians(degrees) / 2) ** 2;
  const chord =
    haversine(b.lat - a.lat) +
    Math.cos(radians(a.lat)) * Math.cos(radians(b.lat)) * haversine(b.lng - a.lng);
  return 2 * EARTH_RADIUS_METERS * Math.asin(Math.min(1, Math.sqrt(chord)));
}
