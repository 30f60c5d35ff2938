import ipaddr from 'ipaddr.js';

/** What counts as one internet address. With IPv6, one household or phone has a whole /64 to choose from. */
export function networkOf(ip: string): string {
  if (!ipaddr.isValid(ip)) return ip;
  const address = ipaddr.process(ip);
  return address instanceof ipaddr.IPv6 ? address.parts.slice(0, 4).join(':') : address.toString();
}
