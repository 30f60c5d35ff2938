import { STATUS_CODES } from 'node:http';
import type { ErrorRequestHandler, Response } from 'express';
import { z } from 'zod';
import { refusalForFault } from '../application/faults.js';
import { LIMITS } from '../domain/limits.js';
import {
  explained,
  refuse,
  translated,
  type Explained,
  type Refusal,
  type RefusalCode,
} from '../domain/refusal.js';
import { currentCorrelationId } from '../platform/correlation.js';
import type { Log } from '../platform/log.js';
import { ProviderFault } from '../providers/payments/provider.js';
import { phrase } from '../domain/language/phrase.js';
import { translatorOf } from '../application/language.js';

/** A code that is not listed comes from a business rule, and maps to 409. */
const STATUS_BY_CODE: Partial<Record<RefusalCode, number>> = {
  invalid_request: 400,
  unauthenticated: 401,
  payment_declined: 402,
  insufficient_balance: 402,
  forbidden: 403,
  approval_needed: 403,
  pin_needed: 403,
  suspended: 403,
  not_found: 404,
  too_large: 413,
  idempotency_key_reused: 422,
  rate_limited: 429,
  unavailable: 503,
};

export const INTERNAL_ERROR = {
  code: 'internal_error',
  detail: 'Hotpass failed. Its log tells why, under this correlation id.',
};

export const problemSchema = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    code: z.string().meta({ description: 'Stable, such as `sold_out`. The set may grow.' }),
    detail: z.string(),
    field: z.string().optional(),
    headings: z
      .array(z.string())
      .optional()
      .meta({ description: 'Of a file that was refused, to choose a `column` from.' }),
    guess: z
      .object({ column: z.string(), heading: z.string(), otherwise: z.string().optional() })
      .optional()
      .meta({ description: 'The likeliest such choice.' }),
    nextSlot: z
      .string()
      .optional()
      .meta({ description: 'With `slot_full`: the next time that has room.' }),
    left: z
      .int()
      .optional()
      .meta({ description: 'With `sold_out`: how many of that line can be had.' }),
    correlationId: z.string().optional(),
  })
  .meta({ id: 'Problem' });

export function sendRefusal(response: Response, { retryAfterSeconds, ...refusal }: Refusal): void {
  if (refusal.code === 'unauthenticated') response.set('WWW-Authenticate', 'Bearer');
  if (refusal.code === 'unavailable') response.set('Retry-After', '1');
  if (retryAfterSeconds) response.set('Retry-After', `${retryAfterSeconds}`);
  sendProblem(response, STATUS_BY_CODE[refusal.code] ?? 409, refusal);
}

export function answerErrors(log: Log): ErrorRequestHandler {
  return (error: unknown, _request, response, next) => {
    if (response.headersSent) {
      log.error({ err: error }, 'An answer broke off');
      next(error);
      return;
    }
    const refusal = refusalFor(error);
    if (refusal?.code === 'unavailable') log.warn({ err: error }, 'A request met an outage');
    if (refusal) {
      sendRefusal(response, refusal);
      return;
    }
    log.error({ err: error }, 'A request failed');
    sendProblem(response, 500, INTERNAL_ERROR);
  };
}

const unreadableRequest = z.object({
  status: z.int().min(400).max(499),
  message: z.string(),
  type: z.string().optional(),
  limit: z.number().optional(),
});

export function refusalFor(error: unknown): Refusal | null {
  const fault = refusalForFault(error);
  if (fault) return fault;
  if (error instanceof ProviderFault)
    return refuse(
      'unavailable',
      phrase('The payment provider gave no answer. {reason}', { reason: error.message }),
    ).refusal;
  // Express and its body parser throw errors of this shape.
  const { data } = unreadableRequest.safeParse(error);
  if (!data) return null;
  if (data.limit === LIMITS.fileBytes) {
    const max = LIMITS.fileBytes / 1024 ** 2;
    return refuse('too_large', phrase('A file may have at most {max} MB.', { max })).refusal;
  }
  if (data.status === 413) {
    const max = LIMITS.bodyBytes / 1024;
    return refuse('too_large', phrase('A JSON body may have at most {max} KB.', { max })).refusal;
  }
  if (data.type === 'entity.parse.failed') {
    return { code: 'invalid_request', detail: 'The body is not valid JSON.', field: 'body' };
  }
  return {
    code: 'invalid_request',
    ...explained(phrase('The request cannot be read: {reason}.', { reason: data.message })),
  };
}

function sendProblem(
  response: Response,
  status: number,
  problem: Explained & { code: string },
): void {
  const body = {
    type: 'about:blank',
    title: STATUS_CODES[status],
    status,
    ...translated(problem, translatorOf(response.req)),
  };
  response
    .status(status)
    .vary('Accept-Language')
    .type('application/problem+json')
    .json({ ...body, correlationId: currentCorrelationId() });
}
