import { z } from 'zod';
import type { Address } from '../../domain/guests/contact.js';
import type { Point } from '../../domain/locations/location.js';
import { RecentMap } from '../../domain/recent-map.js';
import type { Settings } from '../../platform/config.js';
import { UserError } from '../../platform/user-error.js';

const TIMEOUT_MS = 4_000;
const MAX_MATCHES = 5;
const MAX_CACHED_SEARCHES = 500;
/** About 28 km north and south. */
const NEAR_DEGREES = 0.25;

const degrees = (limit: number): z.ZodType<number> =>
  z.string().min(1).transform(Number).pipe(z.number().min(-limit).max(limit));

const placesBody = z.array(
  z.object({
    display_name: z.string().min(1),
    lat: degrees(90),
    lon: degrees(180),
    address: z.object({ postcode: z.string().optional() }).optional(),
  }),
);

type Match = Address & Point;

export interface Geocoder {
  /** The best few matches, those `near` first. Null if the service does not answer. */
  find(text: string, near: Point | null, language: string): Promise<(Address & Point)[] | null>;
}

/** Speaks Nominatim's search API. Null where none is set: guests' addresses go to no default host. */
export function openGeocoder(settings: Settings, timeoutMs: number = TIMEOUT_MS): Geocoder | null {
  const { HOTPASS_GEOCODER_URL: searchUrl, HOTPASS_PUBLIC_URL: publicUrl } = settings;
  if (!searchUrl) return null;
  const base = URL.canParse(searchUrl) ? new URL(searchUrl) : null;
  if (!base || base.username || base.password) {
    throw new UserError('HOTPASS_GEOCODER_URL must be a URL without a user name or password.');
  }
  const userAgent = publicUrl ? `Hotpass (${encodeURI(publicUrl)})` : 'Hotpass';
  const cache = new RecentMap<Match[]>(MAX_CACHED_SEARCHES);

  return {
    async find(text, near, language) {
      const words = text.trim().replace(/\s+/g, ' ');
      if (!words) return [];
      const url = urlFor(base, words, near, language);
      const matches = cache.get(url) ?? (await search(url, userAgent, timeoutMs));
      if (!matches) return null;
      cache.set(url, matches);
      // To Nominatim the box is only a preference, which a famous place far away can outweigh.
      return structuredClone(matches).sort(
        (one, other) => Number(isNear(other, near)) - Number(isNear(one, near)),
      );
    },
  };
}

function urlFor(base: URL, words: string, near: Point | null, language: string): string {
  const url = new URL(base);
  const { searchParams: query } = url;
  query.set('q', words);
  query.set('format', 'json');
  query.set('addressdetails', '1');
  query.set('limit', String(MAX_MATCHES));
  if (!query.has('accept-language')) query.set('accept-language', language);
  if (near && !query.has('viewbox')) query.set('viewbox', boxAround(near));
  return url.href;
}

/** Null on any error. The error is dropped, since it may quote the URL with the guest's address. */
async function search(url: string, userAgent: string, timeoutMs: number): Promise<Match[] | null> {
  try {
    const response = await fetch(url, {
      headers: { 'user-agent': userAgent },
      signal: AbortSignal.timeout(timeoutMs),
    });
    const body: unknown = await response.json();
    if (!response.ok) return null;
    return placesBody
      .parse(body)
      .slice(0, MAX_MATCHES)
      .map(({ display_name: text, lat, lon: lng, address }) =>
        address?.postcode ? { text, lat, lng, postcode: address.postcode } : { text, lat, lng },
      );
  } catch {
    return null;
  }
}

/** Two corners, each with its longitude first. */
function boxAround({ lat, lng }: Point): string {
  return [
    Math.max(lng - NEAR_DEGREES, -180),
    Math.max(lat - NEAR_DEGREES, -90),
    Math.min(lng + NEAR_DEGREES, 180),
    Math.min(lat + NEAR_DEGREES, 90),
  ]
    .map((edge) => edge.toFixed(4))
    .join(',');
}

function isNear({ lat, lng }: Point, near: Point | null): boolean {
  if (!near) return false;
  return Math.abs(lat - near.lat) <= NEAR_DEGREES && Math.abs(lng - near.lng) <= NEAR_DEGREES;
}
