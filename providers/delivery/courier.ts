import type { Contact } from '../../domain/guests/contact.js';
import type { Booking } from '../../domain/delivery/booking.js';
import type { Location } from '../../domain/locations/location.js';
import type { Order } from '../../domain/orders/order.js';

/** One attempt to have an order carried. */
export interface Job {
  /** Ours, and the same on every try. A replacement courier is another job. */
  id: string;
  /** What the courier asks for at the counter. */
  orderNumber: number;
  pickup: { name: string; address: string; phone: string | null; at: number };
  /** The restaurant's ids at the service. */
  store?: { businessId?: string; storeId?: string };
  items: { name: string; quantity: number }[];
  hasAlcohol: boolean;
  dropoff: Contact;
  currency: string;
  /** What the food is worth, and the courier's tip. */
  value: number;
  tip: number;
}

/** A rejection is a `dropped` booking. A transient failure throws, without guest details. */
export interface Couriers {
  /** Books nothing. Null if the service would take the job, or else its code for why not. */
  quote(job: Job): Promise<string | null>;
  /** Safe to repeat: a job that is booked already is looked up. */
  book(job: Job): Promise<Booking>;
  /** Null for a job that was never booked, or where couriers report to Hotpass themselves. */
  find(jobId: string): Promise<Booking | null>;
  /** True if no courier will come. Safe to repeat, and safe if the job was never booked. */
  cancel(jobId: string): Promise<boolean>;
}

export function jobFor(
  id: string,
  { number, lines, currency, totals }: Pick<Order, 'number' | 'lines' | 'currency' | 'totals'>,
  { name, address, phone, doorDash }: Location,
  { dropoff, pickupAt }: { dropoff: Contact; pickupAt: number },
): Job {
  const { alcoholCategories = [], ...store } = doorDash ?? {};
  return {
    id,
    orderNumber: number,
    pickup: { name, address: address ?? '', phone, at: pickupAt },
    store,
    items: lines.flatMap(({ name, quantity, partOf }) => (partOf ? [] : [{ name, quantity }])),
    hasAlcohol: lines.some(
      ({ category }) => category !== null && alcoholCategories.includes(category),
    ),
    dropoff,
    currency,
    value: totals.subtotal - totals.discount,
    tip: totals.tip,
  };
}
