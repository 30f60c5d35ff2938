import type { Holiday, Span } from './hours.js';

export const PAYMENT_PROVIDERS = ['sandbox'] as const;
export type PaymentProviderName = (typeof PAYMENT_PROVIDERS)[number];

export const ORDER_TYPES = ['pickup', 'dine_in', 'delivery'] as const;
export type OrderType = (typeof ORDER_TYPES)[number];

export interface Station {
  id: string;
  name: string;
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

export interface DeliveryZone {
  id: string;
  center: Point;
  radiusMeters: number;
  fee: number;
}

export interface Location {
  id: string;
  name: string;
  currency: string;
  timeZone: string;
  tax: Tax;
  serviceFee: { percent: number; amount: number; types: OrderType[] } | null;
  deliveryZones: DeliveryZone[];
  /** Null for always open. */
  hours: Span[] | null;
  holidays: Holiday[];
  paymentProvider: PaymentProviderName;
  guestsMayPayCash: boolean;
  acceptWithinSeconds: number;
  /** Never empty. The first one makes every dish that names no other. */
  stations: Station[];
}
