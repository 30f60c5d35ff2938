import { newId, Refusal } from './server.js';

/** An address with this in it is out of reach. */
export const TOO_FAR = 'Far Away';

const RIDE_MS = 20 * 60_000;
const E164 = /^\+[1-9]\d{6,14}$/;
const RULES = {
  external_delivery_id: /^[\w.~-]+$/,
  pickup_address: /\S/,
  dropoff_address: /\S/,
  dropoff_phone_number: E164,
};
/** Each step's delivery status, and the name of its webhook. */
const STEPS = {
  assigned: ['enroute_to_pickup', 'DASHER_CONFIRMED'],
  picked_up: ['picked_up', 'DASHER_PICKED_UP'],
  delivered: ['delivered', 'DASHER_DROPPED_OFF'],
  cancelled: ['cancelled', 'DELIVERY_CANCELLED'],
  returned: ['returned', 'DELIVERY_RETURNED'],
};
const ENDED = ['delivered', 'cancelled', 'returned'];

export type Step = keyof typeof STEPS;

const refusal = (status: number, code: string, more = {}) =>
  new Refusal(status, { code, message: 'The request was refused.', ...more });

/** The deliveries of one DoorDash account. */
export function doorDashBooks() {
  const deliveries = new Map();
  const refusals: string[] = [];

  function get(id: string) {
    if (!deliveries.has(id)) throw refusal(404, 'unknown_delivery_id');
    return deliveries.get(id);
  }

  function quote(request) {
    const field = faultyField(request);
    if (field) throw invalid(field, request);
    if (request.dropoff_address.includes(TOO_FAR))
      throw refusal(422, 'invalid_delivery_parameters', { reason: 'distance_too_long' });
    return { ...request, delivery_status: 'quote', currency: 'USD', fee: 975 };
  }

  function create(request) {
    const field = faultyField(request);
    if (field) throw invalid(field, request);
    const planned = refusals.shift();
    if (planned?.startsWith('invalid_')) throw invalid(planned.slice('invalid_'.length), request);
    if (planned) throw refusal(422, 'invalid_delivery_parameters', { reason: planned });
    if (deliveries.has(request.external_delivery_id)) throw refusal(409, 'duplicate_delivery_id');

    const pickupAt = request.pickup_time ? Date.parse(request.pickup_time) : Date.now();
    const delivery = {
      ...request,
      delivery_status: 'created',
      currency: 'USD',
      fee: 975,
      support_reference: String(86_313 + deliveries.size),
      dropoff_time_estimated: new Date(pickupAt + RIDE_MS).toISOString().replace('Z', '000Z'),
      tracking_url: `https://tracking.example.com/${newId('')}`,
    };
    deliveries.set(request.external_delivery_id, delivery);
    return delivery;
  }

  function cancel(id: string) {
    const delivery = get(id);
    if (delivery.delivery_status !== 'created') {
      throw refusal(409, 'cancel_not_allowed', { reason: whyNotCancelled(delivery) });
    }
    delivery.cancellation_reason = 'cancelled_by_creator';
    return advance(id, 'cancelled');
  }

  /** Gives the event to send. */
  function advance(id: string, step: Step) {
    const delivery = get(id);
    if (ENDED.includes(delivery.delivery_status)) throw new Error(`Delivery ${id} has ended.`);
    const now = new Date().toISOString();
    if (step === 'cancelled') delivery.cancellation_reason ??= whyCancelled(delivery);
    else if (step !== 'assigned') delivery.pickup_time_actual ??= now;
    const [status, name] = STEPS[step];
    delivery.delivery_status = status;
    return { ...delivery, event_name: name, created_at: now };
  }

  return { deliveries, refusals, get, quote, create, cancel, advance };
}

function faultyField(request) {
  if (request.pickup_phone_number && !E164.test(request.pickup_phone_number)) {
    return 'pickup_phone_number';
  }
  return Object.keys(RULES).find((field) => !RULES[field].test(request[field] ?? ''));
}

/** It quotes the value, so that a client which passes messages on gives itself away. */
function invalid(field: string, request) {
  const error = `${request[field]} is not valid.`;
  return refusal(400, 'validation_error', { field_errors: [{ field, error }] });
}

function whyNotCancelled({ delivery_status: status, pickup_time_actual: pickedUpAt }) {
  if (status === 'cancelled') return 'delivery_cancelled';
  if (status === 'delivered') return 'delivery_completed';
  return pickedUpAt ? 'delivery_picked_up' : 'cancellation_window_closed';
}

function whyCancelled({ delivery_status: status, pickup_time_actual: pickedUpAt }) {
  if (pickedUpAt) return 'failed_to_deliver';
  return status === 'created' ? 'failed_to_assign_and_refunded' : 'failed_to_pickup';
}
