import { z } from 'zod';
import type { Booking } from '../../domain/delivery/booking.js';
import type { Settings } from '../../platform/config.js';
import { UserError } from '../../platform/user-error.js';
import type { Couriers, Job } from './courier.js';
import { bookingOf, reasonOf, refused } from './doordash-answers.js';
import { connect, Rejection, unexpected, type Account, type Ask } from './doordash-client.js';
import { deliveryIdOf, jobIdOf, requestFor } from './doordash-requests.js';

const API_BASE = 'https://openapi.doordash.com';
const DELIVERIES = '/drive/v2/deliveries';
/** For a call together with its follow-up, so that both fit in an activity of 12 seconds. */
const TIMEOUT_MS = 10_000;
/** A guest waits for a quote. */
const QUOTE_TIMEOUT_MS = 3_000;
/** Refusals to cancel that say "not yet" rather than "no". */
const PASSING_REASONS = ['delivery_creation_in_progress', 'duplicate_request'];

const webhookBody = z.object({ external_delivery_id: z.string().max(256) });

/** Null where DoorDash is not set up. */
export function openDoorDash(settings: Settings, timeoutMs: number = TIMEOUT_MS): Couriers | null {
  const account = accountIn(settings);
  if (!account) return null;
  const begin = (): Ask => connect(account, AbortSignal.timeout(timeoutMs));
  return {
    quote: (job) => quote(connect(account, AbortSignal.timeout(QUOTE_TIMEOUT_MS)), job),
    book: (job) => book(begin(), job),
    find: (jobId) => find(begin(), jobId),
    cancel: (jobId) => cancel(begin(), jobId),
  };
}

/** The id of a webhook's job. DoorDash's webhooks are unsigned, so no other field is trusted. */
export function jobIdIn(webhook: unknown): string | null {
  const { data } = webhookBody.safeParse(webhook);
  return data ? jobIdOf(data.external_delivery_id) : null;
}

async function quote(ask: Ask, job: Job): Promise<string | null> {
  const request = requestFor(job);
  if ('reason' in request) return request.reason;
  const doing = 'quote a delivery';
  const answer = await ask(doing, 'POST', '/drive/v2/quotes', request.body);
  if (!(answer instanceof Rejection)) return null;
  if (answer.status === 404 || answer.status === 409) throw unexpected(doing, answer.status);
  return reasonOf(answer);
}

async function book(ask: Ask, job: Job): Promise<Booking> {
  const request = requestFor(job);
  if ('reason' in request) return (await find(ask, job.id)) ?? refused(request.reason);

  const doing = 'book a courier';
  const answer = await ask(doing, 'POST', DELIVERIES, request.body);
  if (!(answer instanceof Rejection)) return bookingOf(answer);
  if (answer.status === 404) throw unexpected(doing, answer.status);

  // A retry of a booked job may be rejected for another reason, such as a pickup time now past.
  const earlier = await find(ask, job.id);
  if (earlier) return earlier;
  if (answer.status === 409) throw unexpected(doing, answer.status);
  return refused(reasonOf(answer));
}

async function find(ask: Ask, jobId: string): Promise<Booking | null> {
  const doing = 'look up a delivery';
  const answer = await ask(doing, 'GET', pathOf(jobId));
  if (!(answer instanceof Rejection)) return bookingOf(answer);
  if (isUnknownDelivery(answer)) return null;
  throw unexpected(doing, answer.status);
}

async function cancel(ask: Ask, jobId: string): Promise<boolean> {
  const doing = 'cancel a delivery';
  const answer = await ask(doing, 'PUT', `${pathOf(jobId)}/cancel`);
  if (!(answer instanceof Rejection) || isUnknownDelivery(answer)) return true;
  if (answer.status !== 409) throw unexpected(doing, answer.status);

  // DoorDash answers 409 both when a courier is assigned and when the job is already cancelled.
  const booking = await find(ask, jobId);
  if (booking?.status === 'dropped') return true;
  if (!booking || PASSING_REASONS.includes(reasonOf(answer))) {
    throw unexpected(doing, answer.status);
  }
  return false;
}

function pathOf(jobId: string): string {
  return `${DELIVERIES}/${deliveryIdOf(jobId)}`;
}

/** A wrong base address gives a 404 too, which must not pass for "no courier will come". */
function isUnknownDelivery({ status, error }: Rejection): boolean {
  return status === 404 && error.code === 'unknown_delivery_id';
}

function accountIn(settings: Settings): Account | null {
  const {
    DOORDASH_DEVELOPER_ID: developerId,
    DOORDASH_KEY_ID: keyId,
    DOORDASH_SIGNING_SECRET: signingSecret,
    DOORDASH_API_BASE: apiBase = API_BASE,
  } = settings;
  if (!developerId && !keyId && !signingSecret) return null;
  if (!developerId) throw missing('DOORDASH_DEVELOPER_ID');
  if (!keyId) throw missing('DOORDASH_KEY_ID');
  if (!signingSecret) throw missing('DOORDASH_SIGNING_SECRET');

  const secret = Buffer.from(signingSecret, 'base64');
  if (secret.length === 0) {
    throw new UserError('DOORDASH_SIGNING_SECRET must be in base64, as DoorDash shows it.');
  }
  return { developerId, keyId, secret, apiBase: apiBase.replace(/\/+$/, '') };
}

function missing(name: keyof Settings): UserError {
  return new UserError(`${name} must be set along with the other DoorDash keys.`);
}
