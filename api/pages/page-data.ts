import type { Location } from '../../domain/location.js';
import type { PublicMenu } from '../schemas/offer.js';

/** What anyone may know of a location. */
export interface PublicLocation extends Pick<
  Location,
  'id' | 'name' | 'currency' | 'timeZone' | 'accent' | 'guestsMayPayCash'
> {
  isSandbox: boolean;
}

/** What the server writes into a page for its script. */
export interface PageData {
  location: PublicLocation;
  /** Only in a demo on loopback, and only for the demo location. */
  demoToken?: string;
}

export interface MenuPageData extends PageData {
  menu: PublicMenu;
}

export function publicLocation({
  id,
  name,
  currency,
  timeZone,
  accent,
  guestsMayPayCash,
  paymentProvider,
}: Location): PublicLocation {
  return {
    id,
    name,
    currency,
    timeZone,
    accent,
    guestsMayPayCash,
    isSandbox: SANDBOXES.includes(paymentProvider),
  };
}

const SANDBOXES = ['sandbox'];
