export const PAYMENT_PROVIDERS = ['sandbox'] as const;
export type PaymentProviderName = (typeof PAYMENT_PROVIDERS)[number];

export interface Station {
  id: string;
  name: string;
}

export interface Location {
  id: string;
  name: string;
  currency: string;
  timeZone: string;
  tax: { percent: number; included: boolean };
  paymentProvider: PaymentProviderName;
  guestsMayPayCash: boolean;
  acceptWithinSeconds: number;
  /** Never empty. The first one makes every dish that names no other. */
  stations: Station[];
}
