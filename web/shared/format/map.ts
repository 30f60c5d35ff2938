import type { Address } from '../../../domain/guests/contact.js';

/** A phone opens this in its own maps app, where it has one. */
export function routeLink({ text, postcode = '', lat, lng }: Address): string {
  const destination = lat === undefined ? `${text} ${postcode}`.trim() : `${lat},${lng}`;
  return `https://www.google.com/maps/dir/?${new URLSearchParams({ api: '1', destination })}`;
}

export function pinLink({ lat, lng }: { lat: number; lng: number }): string {
  return `https://www.openstreetmap.org/?mlat=${lat}&mlon=${lng}#map=16/${lat}/${lng}`;
}
