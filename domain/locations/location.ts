import type { TableService } from '../tables/table.js';
import type { Holiday, Span } from './hours.js';
import { phrase } from '../language/phrase.js';
import type { Approval } from '../staff/access.js';
import type { Accounting } from '../books/journal/account-codes.js';

export const PAYMENT_PROVIDERS = ['sandbox', 'stripe', 'square'] as const;
export type PaymentProviderName = (typeof PAYMENT_PROVIDERS)[number];

export const ORDER_TYPES = ['pickup', 'dine_in', 'delivery'] as const;
export type OrderType = (typeof ORDER_TYPES)[number];
export const ORDER_TYPE_NAMES = {
  pickup: phrase('Pickup'),
  dine_in: phrase('Eat in'),
  delivery: phrase('Delivery'),
};

export interface Printer {
  host: string;
  port: number;
  columns: 32 | 42 | 48;
  /** The station whose printer stands in for this one. */
  fallbackStation?: string;
}

export interface Station {
  id: string;
  name: string;
  /** How many dishes it cooks at once. Without this, any number. */
  capacity?: number;
  /** Its tickets do not wait to finish with the rest of the order, as at a bar. */
  firesAtOnce?: boolean;
  printer?: Printer;
  /** A print device, which serves in place of `printer`. */
  printDevice?: string | null;
}

export function hasPrinter({ printer, printDevice }: Station): boolean {
  return Boolean(printDevice ?? printer);
}

export interface Tax {
  percent: number;
  included: boolean;
  /** Exceptions to `percent`, for a class of dish, a type of order, or both at once. */
  rates?: { class?: string; type?: OrderType; percent: number }[];
}

export interface Point {
  lat: number;
  lng: number;
}

export type Area =
  | { center: Point; radiusMeters: number }
  | { polygon: Point[] }
  /** Each is a whole code, the part before its space, or a beginning with `*` after it. */
  | { postcodes: string[] };

export type DeliveryZone = Area & {
  id: string;
  name: string | null;
  fee: number;
  /** The least subtotal that is delivered here. */
  minimum: number;
  travelMinutes: number;
};

export const COURIER_SERVICES = ['own', 'doordash'] as const;
export type CourierService = (typeof COURIER_SERVICES)[number];

/** Caps on how much one guest can order. Staff and kiosks are exempt. */
export interface GuestLimits {
  /** The units in one order. */
  maxItems?: number;
  /** The open orders that one guest, or one internet address, has not paid for. */
  maxUnpaidOrders?: number;
}

export interface Location {
  id: string;
  /** It never changes. */
  organisation: string;
  name: string;
  currency: string;
  timeZone: string;
  /** HH:mm. What happens after midnight and before this belongs to the day before. */
  dayEndsAt: string;
  /** Whether those in charge are e-mailed each day's figures. */
  dailyReport: boolean;
  /** The colour of its screens, such as #1d4ed8. */
  accent: string | null;
  /** For the head of a receipt. */
  address?: string | null;
  taxId?: string | null;
  /** For couriers. */
  phone: string | null;
  tax: Tax;
  serviceFee: { percent: number; amount: number; types: OrderType[] } | null;
  deliveryZones: DeliveryZone[];
  /** A courier is booked `leadMinutes` before the food is expected to be ready. */
  couriers: { service: CourierService; leadMinutes: number };
  doorDash?: { businessId?: string; storeId?: string; alcoholCategories?: string[] };
  /** Null for always open. */
  hours: Span[] | null;
  holidays: Holiday[];
  paymentProvider: PaymentProviderName;
  /** One of its organisation's. Without one, the environment's keys serve. */
  paymentAccount?: string | null;
  /** Square's own id for this location. */
  squareLocationId: string | null;
  guestsMayPayCash: boolean;
  /** If absent, guests have no limits. */
  guestLimits?: GuestLimits;
  /** What a cashier needs a manager's PIN for. */
  approvals?: Approval[];
  /** A counter screen sells only for someone who has given their PIN. */
  tillsNeedPin?: boolean;
  /** Ways to pay that staff take outside Hotpass. */
  tenders?: { id: string; name: string }[];
  /** In minor units, such as 5 in Switzerland. Cash is rounded to it. */
  smallestCoin?: number;
  accounting?: Accounting;
  tableService?: TableService;
  /** How far ahead orders are taken, if further than a card's hold lasts. */
  preOrderDays?: number;
  valueAccounts?: { areTaken?: boolean; areSoldOnline?: boolean };
  followsMasterMenu?: boolean;
  /** A make-believe restaurant: while it takes sandbox payments, its stock is refilled. */
  isDemo: boolean;
  acceptWithinSeconds: number;
  /** How long a guest has to swap, drop or cancel once a dish has run out. */
  decideWithinSeconds: number;
  /** Whether a ticket that a screen has drawn, or a printer has printed, counts as accepted. */
  autoAccept: { screen: boolean; printer: boolean };
  slots: { minutes: number; maxOrders?: number; maxItems?: number } | null;
  /** Never empty. The first one makes every dish that names no other. */
  stations: Station[];
}

export function providerLocationOf({ paymentProvider, squareLocationId }: Location): string | null {
  return paymentProvider === 'square' ? squareLocationId : null;
}

/** The id of the canteen that a demo has beside its restaurant. */
export function canteenOf(demoId: string): string {
  return `${demoId}-canteen`;
}
