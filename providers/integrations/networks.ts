import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import ipaddr from 'ipaddr.js';
import { UserError } from '../../platform/user-error.js';
import { inEnglish, phrase, type Phrase } from '../../domain/language/phrase.js';
import { SECOND } from '../../domain/time.js';

export type Network = [ipaddr.IPv4 | ipaddr.IPv6, number];

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');
/** Azure serves its machines' configuration from an address in a public range. */
const AZURE_HOST = ipaddr.parseCIDR('168.63.129.16/32');

const RESOLVE_WITHIN = 5 * SECOND;

export class Unreachable extends Error {
  constructor(readonly why: Phrase) {
    super(inEnglish(why));
  }
}

/** The rule for every address that a manager or an owner types, so that none leads into the install's own network. */
export class Networks {
  private readonly allowed: Network[];

  constructor(setting: string | undefined) {
    this.allowed = readNetworks(setting);
  }

  /** False for anything but an IP address. */
  allows(address: string, isEncrypted: boolean): boolean {
    return mayReach(address, isEncrypted ? 'https:' : 'http:', this.allowed);
  }

  /** Connect to these, and not to the name: a second look-up could give others. Throws `Unreachable`. */
  async addressesOf(
    host: string,
    isEncrypted: boolean,
  ): Promise<[LookupAddress, ...LookupAddress[]]> {
    const found = await Promise.race([
      lookup(host, { all: true }).catch(() => []),
      once(AbortSignal.timeout(RESOLVE_WITHIN), 'abort').then(() => []),
    ]);
    if (found.length === 0)
      throw new Unreachable(phrase('stored|No address was found for {host}.', { host }));
    const [first, ...rest] = found.filter(({ address }) => this.allows(address, isEncrypted));
    if (first) return [first, ...rest];
    throw new Unreachable(
      phrase(
        found.some(({ address }) => this.allows(address, true))
          ? 'stored|{host} is on the internet, so its URL must begin with https://.'
          : 'stored|{host} is an internal address. The operator can allow it in HOTPASS_WEBHOOK_NETWORKS.',
        { host },
      ),
    );
  }
}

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
