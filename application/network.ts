import ipaddr from 'ipaddr.js';
import type { Location } from '../domain/locations/location.js';

/** What counts as one internet address. With IPv6, one household or phone has a whole /64 to choose from. */
export function networkOf(ip: string): string {
  if (!ipaddr.isValid(ip)) return ip;
  const address = ipaddr.process(ip);
  return address instanceof ipaddr.IPv6 ? address.parts.slice(0, 4).join(':') : address.toString();
}

/** The key of a guest's rate limits. A flood at one organisation uses up nothing at another. */
export function guestAt({ organisation }: Pick<Location, 'organisation'>, ip: string): string {
  return `${organisation}/${ip}`;
}
