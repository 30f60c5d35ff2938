import type { Actor } from '../staff/access.js';
import type { CourierService, DeliveryZone, Location } from '../locations/location.js';
import { refuse, type Refusal, type Refused } from '../refusal.js';
import { MINUTE } from '../time.js';

export const DELIVERY_STATUSES = [
  'waiting',
  'assigned',
  'on_the_way',
  'delivered',
  'failed',
  'cancelled',
] as const;
export type DeliveryStatus = (typeof DELIVERY_STATUSES)[number];

/** What staff can do about a delivery that failed. */
export const DELIVERY_CHOICES = ['pickup', 'refund', 'delivered'] as const;
export type DeliveryChoice = (typeof DELIVERY_CHOICES)[number];

/** Plain JSON with no address in it. Its workflow changes it, and its order keeps the copy that is shown. */
export interface Delivery {
  status: DeliveryStatus;
  /** Counts every change. */
  sequence: number;
  /** The location's rules at the moment of checkout. */
  service: CourierService;
  zone: Pick<DeliveryZone, 'id' | 'name' | 'minimum'>;
  travelMs: number;
  leadMs: number;
  /** Counts the couriers that were sought. */
  attempt: number;
  /** When this attempt was put to the couriers. */
  bookedAt: number | null;
  /** Null also for a service's courier. */
  courier: Actor | null;
  assignedAt: number | null;
  pickedUpAt: number | null;
  /** The courier service's estimate. */
  arrivesAt: number | null;
  trackingUrl: string | null;
  /** As its latest booking's. */
  supportId?: string;
  /** Why it failed, or why the last courier dropped out. */
  problem: string | null;
  /** The latest courier signals, to detect duplicates and let a sender look up its refusal. */
  signals: { key: string; refusal: Refusal | null }[];
}

/** What a delivery knows of its order. */
export interface Food {
  promisedAt: number;
  readyAt: number | null;
}

export const UNBOOKED = {
  bookedAt: null,
  courier: null,
  assignedAt: null,
  arrivesAt: null,
  trackingUrl: null,
};

export function newDelivery(
  { couriers }: Location,
  { id, name, minimum, travelMinutes }: DeliveryZone,
): Delivery {
  return {
    ...UNBOOKED,
    status: 'waiting',
    sequence: 0,
    service: couriers.service,
    zone: { id, name, minimum },
    travelMs: travelMinutes * MINUTE,
    leadMs: couriers.leadMinutes * MINUTE,
    attempt: 1,
    pickedUpAt: null,
    problem: null,
    signals: [],
  };
}

export function isUnderWay({ status }: Pick<Delivery, 'status'>): boolean {
  return status === 'waiting' || status === 'assigned' || status === 'on_the_way';
}

/** When the food should be at the door. */
export function expectedAtOf(
  { arrivesAt, pickedUpAt, assignedAt, travelMs }: Delivery,
  promisedAt: number,
): number {
  return arrivesAt ?? (pickedUpAt ?? Math.max(promisedAt, assignedAt ?? 0)) + travelMs;
}

/** A courier service knows each attempt by this. */
export function jobIdOf(orderId: string, attempt: number): string {
  return `${orderId}-${attempt}`;
}

export function takesCash({ service }: Pick<Delivery, 'service'>): boolean {
  return service === 'own';
}

export function refuseCashAtDoor(
  delivery: Delivery | null,
  tenders: { isLater: boolean }[],
): Refused | null {
  if (!delivery || takesCash(delivery) || !tenders.some(({ isLater }) => isLater)) return null;
  return refuse('invalid_request', 'Our couriers take no cash. Please pay by card.', 'payments');
}
