import ipaddr from 'ipaddr.js';
import { UserError } from '../../platform/user-error.js';

export type Network = [ipaddr.IPv4 | ipaddr.IPv6, number];

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');
/** Azure serves its machines' configuration from an address in a public range. */
const AZURE_HOST = ipaddr.parseCIDR('168.63.129.16/32');

export function readNetworks(setting = ''): Network[] {
  const ranges = setting.split(',').map((range) => range.trim());
  return ranges.filter(Boolean).map((range) => {
    if (ipaddr.IPv4.isValidCIDRFourPartDecimal(range) || ipaddr.IPv6.isValidCIDR(range))
      return ipaddr.parseCIDR(range);
    throw new UserError(
      `HOTPASS_WEBHOOK_NETWORKS must list ranges such as 10.0.0.0/8, and "${range}" is none.`,
    );
  });
}

/** The operator's networks are open to both protocols, and the internet to HTTPS alone. */
export function mayReach(address: string, protocol: string, allowed: Network[]): boolean {
  if (!ipaddr.isValid(address)) return false;
  const ip = ipaddr.process(address);
  const isIn = ([base, bits]: Network): boolean =>
    ip.kind() === base.kind() && ip.match(base, bits);
  if (allowed.some(isIn)) return true;
  const isPublic =
    ip.range() === 'unicast' && (ip.kind() === 'ipv4' ? !isIn(AZURE_HOST) : isIn(GLOBAL_IPV6));
  return isPublic && protocol === 'https:';
}
