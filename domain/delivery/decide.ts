import type { Actor } from '../staff/access.js';
import { isRefused, refuse, type Refused } from '../refusal.js';
import { HOUR, MINUTE } from '../time.js';
import type { Booking } from './booking.js';
import { isUnderWay, UNBOOKED, type Delivery, type Food } from './delivery.js';

export const COURIER_ACTIONS = ['claim', 'release', 'pick_up', 'deliver', 'report'] as const;
export const PROBLEMS = [
  'no_answer',
  'wrong_address',
  'refused',
  'damaged',
  'breakdown',
  'other',
] as const;

export interface CourierSignal {
  /** The sender and the sender's own id for this signal. */
  key: string;
  action: (typeof COURIER_ACTIONS)[number];
  by: Actor;
  problem?: (typeof PROBLEMS)[number];
}

export type Change = Partial<Delivery>;

const MAX_COURIERS = 3;
/** How long food that is ready waits for a courier. */
const PATIENCE = { own: 15 * MINUTE, doordash: 30 * MINUTE };
const SIGNALS_REMEMBERED = 100;

/** A signal cannot return a result, so a refusal is stored in `signals`. Null for a duplicate. */
export function decideCourierSignal(
  delivery: Delivery,
  signal: CourierSignal,
  now: number,
): Change | null {
  if (delivery.signals.some(({ key }) => key === signal.key)) return null;
  const change = decideAction(delivery, signal, now);
  const heard = { key: signal.key, refusal: isRefused(change) ? change.refusal : null };
  return {
    ...(!isRefused(change) && change),
    signals: [...delivery.signals, heard].slice(-SIGNALS_REMEMBERED),
  };
}

export function refuseIfNotTheirs(
  { status, service, courier }: Delivery,
  { action, by }: Pick<CourierSignal, 'action' | 'by'>,
): Refused | null {
  if (!isUnderWay({ status }))
    return refuse(
      'too_late',
      status === 'failed'
        ? 'This delivery is with the restaurant again.'
        : status === 'delivered'
          ? 'This delivery is delivered.'
          : 'This delivery is cancelled.',
    );
  if (service !== 'own') return refuse('conflict', 'A courier service carries this order.');
  if (courier === null)
    return action === 'claim' ? null : refuse('conflict', 'Claim this delivery first.');
  // Whoever runs the shift can take a delivery away from a courier.
  const isTheirs = courier.id === by.id || (action === 'release' && by.role !== 'courier');
  return isTheirs ? null : refuse('conflict', 'Another courier has this delivery.');
}

function decideAction(delivery: Delivery, signal: CourierSignal, now: number): Change | Refused {
  const refused = refuseIfNotTheirs(delivery, signal);
  if (refused) return refused;
  const hasFood = delivery.status === 'on_the_way';
  switch (signal.action) {
    case 'claim':
      return delivery.courier
        ? {}
        : {
            status: 'assigned',
            courier: signal.by,
            assignedAt: now,
            bookedAt: delivery.bookedAt ?? now,
          };
    case 'release':
      return hasFood
        ? refuse('too_late', 'The food has left. Report a problem instead.')
        : dropCourier(delivery, 'released');
    case 'pick_up':
      return hasFood ? {} : { status: 'on_the_way', pickedUpAt: now };
    case 'deliver':
      return hasFood
        ? { status: 'delivered', problem: null }
        : refuse('conflict', 'Pick the order up first.');
    case 'report':
      return hasFood
        ? fail(signal.problem ?? 'other')
        : dropCourier(delivery, signal.problem ?? 'other');
  }
}

/** Applies a courier service's status. After pickup, no update can undo the pickup. */
export function followBooking(delivery: Delivery, booking: Booking, now: number): Change {
  const { status, reason, expectedAt: arrivesAt, trackingUrl, supportId } = booking;
  const hasFood = delivery.pickedUpAt !== null;
  if (status === 'failed' || (status === 'dropped' && hasFood)) return fail(reason ?? 'other');
  if (status === 'dropped') return dropCourier(delivery, reason ?? 'other');
  const news = { arrivesAt, trackingUrl, ...(supportId && { supportId }) };
  if (status === 'on_the_way' || status === 'delivered')
    return { ...news, status, pickedUpAt: delivery.pickedUpAt ?? now };
  return hasFood
    ? {}
    : { ...news, status, assignedAt: status === 'assigned' ? (delivery.assignedAt ?? now) : null };
}

/** When the courier should be booked, so as to arrive as the food is ready. */
export function bookingTimeOf({ leadMs }: Delivery, { promisedAt, readyAt }: Food): number {
  return readyAt ?? promisedAt - leadMs;
}

/** Infinity until the food is ready or picked up: before that, the order's own deadlines apply. */
export function deadlineOf(delivery: Delivery, { readyAt }: Food): number {
  const { pickedUpAt, assignedAt, bookedAt, travelMs, service } = delivery;
  if (pickedUpAt !== null) return pickedUpAt + travelMs + HOUR;
  return Math.max(readyAt ?? Infinity, assignedAt ?? bookedAt ?? 0) + PATIENCE[service];
}

/** An outside courier cannot be cancelled, so a no-show fails the delivery instead of rebooking. */
export function decideOverdue(delivery: Delivery): Change {
  if (delivery.status === 'on_the_way') return fail('not_confirmed');
  if (delivery.status === 'waiting') return fail('no_courier');
  return delivery.service === 'own' ? dropCourier(delivery, 'no_show') : fail('no_show');
}

export function fail(problem: string): Change {
  return { status: 'failed', problem };
}

function dropCourier({ attempt }: Delivery, problem: string): Change {
  const next =
    attempt < MAX_COURIERS
      ? { status: 'waiting' as const, attempt: attempt + 1, problem }
      : fail(problem);
  return { ...UNBOOKED, ...next };
}
