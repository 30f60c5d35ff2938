import { createHash } from 'node:crypto';
import { z } from 'zod';
import { onlyOnce } from '../application/concurrent-requests.js';
import { isRefused, refuse, type Refused } from '../domain/refusal.js';
import { readJson } from './body.js';
import type { Reply } from './replies.js';
import { authenticate, type Route } from './route.js';
import { idempotencyKeySchema } from '../schemas/fields.js';

const UNDER_WAY = refuse('unavailable', 'The first try of this request is still under way.');

/**
 * Makes every change by staff idempotent: a repeat with the same `Idempotency-Key` gets the stored
 * response. That response is stored just after the change, not atomically with it, so routes that
 * move money or stock handle the key themselves, inside their transaction.
 */
export function withRepeats(routes: Route[]): Route[] {
  return routes.map((route) => {
    const { method, headers, upload } = route.spec;
    const hasOwnKey = headers instanceof z.ZodObject && 'idempotency-key' in headers.shape;
    return method === 'get' || hasOwnKey || upload || route.spec.isNeverStored
      ? route
      : repeatable(route);
  });
}

function repeatable(route: Route): Route {
  const { spec } = route;
  return {
    spec,
    async answer(...call) {
      const [context, request, response, slot] = call;
      const key = idempotencyKeySchema.safeParse(request.get('idempotency-key')).data;
      if (key === undefined) return route.answer(...call);
      const principal = await authenticate(context, request);
      if (isRefused(principal)) return principal;
      const isStaff = principal !== null && principal.role !== 'guest';
      if (!isStaff && !spec.isRepeatableByGuests) return route.answer(...call);

      const body = spec.body ? await slot.aside(readJson(request, response)) : null;
      if (isRefused(body)) return body;
      const { method, originalUrl } = request;
      const id = createHash('sha256')
        .update(JSON.stringify([request.get('authorization'), method, originalUrl, key, body]))
        .digest('base64url');
      return (await onlyOnce(context, id, () => route.answer(...call), isFinal)) ?? UNDER_WAY;
    },
  };
}

/** After a 202 the caller repeats the request to learn the outcome. */
function isFinal(reply: Reply<unknown> | Refused): boolean {
  return !isRefused(reply) && reply.status !== 202 && !reply.bytes;
}
