import type { Address } from '../guests/contact.js';
import { formatMoney } from '../currency.js';
import type { Area, DeliveryZone, Location, Point } from '../locations/location.js';
import { refuse, type Refused } from '../refusal.js';
import { phrase } from '../language/phrase.js';

const EARTH_RADIUS_METERS = 6_371_000;

/** Of the zones that have the address and whose minimum is met, the cheapest. */
export function zoneFor(
  location: Location,
  address: Address | undefined,
  subtotal: number,
): DeliveryZone | Refused {
  const { deliveryZones, name: restaurant, currency } = location;
  if (deliveryZones.length === 0)
    return refuse(
      'outside_delivery_zone',
      phrase('{restaurant} does not deliver.', { restaurant }),
      'type',
    );
  if (!address) return refuse('invalid_request', 'A delivery needs an address.', 'address');
  if (deliveryZones.every((zone) => isIn(zone, address) === null)) {
    const detail = deliveryZones.some((zone) => 'postcodes' in zone)
      ? 'The address needs its postcode.'
      : 'The address needs its position on the map.';
    return refuse('invalid_request', detail, 'address');
  }

  const zones = deliveryZones.filter((zone) => isIn(zone, address));
  if (zones.length === 0)
    return refuse(
      'outside_delivery_zone',
      phrase('{restaurant} does not deliver to this address.', { restaurant }),
      'address',
    );
  const [cheapest] = zones
    .filter(({ minimum }) => subtotal >= minimum)
    .sort((a, b) => a.fee - b.fee);
  return cheapest ?? belowMinimum(Math.min(...zones.map(({ minimum }) => minimum)), currency);
}

export function belowMinimum(minimum: number, currency: string): Refused {
  return refuse(
    'below_delivery_minimum',
    phrase('A delivery to this address needs dishes for at least {minimum}.', {
      minimum: formatMoney(minimum, currency),
    }),
    'lines',
  );
}

/** Somewhere in the area. Null for postcodes. */
export function pointIn(area: Area): Point | null {
  return 'center' in area ? area.center : 'polygon' in area ? (area.polygon[0] ?? null) : null;
}

/** Null if the address lacks the postcode or coordinates that this kind of area needs. */
function isIn(area: Area, { lat, lng, postcode }: Address): boolean | null {
  if ('postcodes' in area)
    return postcode === undefined ? null : area.postcodes.some((listed) => fits(postcode, listed));
  if (lat === undefined || lng === undefined) return null;
  return 'center' in area
    ? metersBetween(area.center, { lat, lng }) <= area.radiusMeters
    : isInside(area.polygon, { lat, lng });
}

/** "E1" matches "E1 6AN" but not "E14 5AB", with or without spaces. A ZIP matches its ZIP+4. */
function fits(postcode: string, listed: string): boolean {
  const plain = (code: string): string =>
    code.normalize('NFKC').toUpperCase().replace(/[\s-]/g, '');
  const [code, wanted] = [plain(postcode), plain(listed)];
  if (wanted.endsWith('*')) return code.startsWith(wanted.slice(0, -1));
  const outward = /^(.+)\d[A-Z]{2}$/.exec(code)?.[1];
  return [code, outward, plain(postcode.trim().split(/[\s-]/)[0] ?? '')].includes(wanted);
}

/** Ray casting: an odd number of edge crossings means inside. Ignores the Earth's curvature. */
function isInside(polygon: Point[], { lat, lng }: Point): boolean {
  const crossed = polygon.filter((from, index) => {
    const to = polygon.at(index - 1) ?? from;
    if (from.lat > lat === to.lat > lat) return false;
    return lng < from.lng + ((lat - from.lat) / (to.lat - from.lat)) * (to.lng - from.lng);
  });
  return crossed.length % 2 === 1;
}

export function metersBetween(a: Point, b: Point): number {
  const radians = (degrees: number): number => (degrees * Math.PI) / 180;
  const haversine = (degrees: number): number => Math.sin(radians(degrees) / 2) ** 2;
  const chord =
    haversine(b.lat - a.lat) +
    Math.cos(radians(a.lat)) * Math.cos(radians(b.lat)) * haversine(b.lng - a.lng);
  return 2 * EARTH_RADIUS_METERS * Math.asin(Math.min(1, Math.sqrt(chord)));
}
