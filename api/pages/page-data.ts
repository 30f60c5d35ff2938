import { takesCash } from '../../domain/delivery/delivery.js';
import type { Location } from '../../domain/locations/location.js';
import type { PublicMenu } from '../../schemas/offer.js';
import { isTestMode, type CardFields } from '../../application/payments/card-fields.js';

/** What anyone may know of a location. */
export interface PublicLocation extends Pick<
  Location,
  | 'id'
  | 'name'
  | 'currency'
  | 'timeZone'
  | 'accent'
  | 'phone'
  | 'guestsMayPayCash'
  | 'preOrderDays'
  | 'valueAccounts'
> {
  /** No real money moves. */
  isTestMode: boolean;
  cardFields: CardFields | null;
  couriersTakeCash: boolean;
  guestsMayJoin: boolean;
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

export type OfficePageData = Pick<PageData, 'demoToken'>;

export function publicLocation(location: Location, cardFields: CardFields | null): PublicLocation {
  const { id, name, currency, timeZone, accent, phone, guestsMayPayCash } = location;
  return {
    id,
    name,
    currency,
    timeZone,
    accent,
    phone,
    guestsMayPayCash,
    preOrderDays: location.preOrderDays,
    valueAccounts: location.valueAccounts,
    isTestMode: isTestMode(cardFields),
    cardFields,
    guestsMayJoin: location.tableService?.guestsMayJoin === true,
    couriersTakeCash: takesCash(location.couriers),
  };
}
