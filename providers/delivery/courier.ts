import type { Contact } from '../../domain/guests/contact.js';
import type { Booking } from '../../domain/delivery/booking.js';

/** One attempt to have an order carried. */
export interface Job {
  /** Ours, and the same on every try. A replacement courier is another job. */
  id: string;
  /** What the courier asks for at the counter. */
  orderNumber: number;
  pickup: { name: string; address: string; phone: string | null; at: number };
  dropoff: Contact;
  currency: string;
  /** What the food is worth, and the courier's tip. */
  value: number;
  tip: number;
}

/** A rejection is a `dropped` booking. A transient failure throws, without guest details. */
export interface Couriers {
  /** Safe to repeat: a job that is booked already is looked up. */
  book(job: Job): Promise<Booking>;
  /** Null for a job that was never booked, or where couriers report to Hotpass themselves. */
  find(jobId: string): Promise<Booking | null>;
  /** True if no courier will come. Safe to repeat, and safe if the job was never booked. */
  cancel(jobId: string): Promise<boolean>;
}
