import { ECDH } from 'node:crypto';
import { z } from 'zod';
import { phrase } from '../../../domain/language/phrase.js';
import { isPushService } from '../../../domain/notifications/push.js';
import {
  resumeEmail,
  stopEmail,
  subscribeToPush,
  unsubscribeFromPush,
} from '../../../application/notifications/subscriptions.js';
import { created, noContent } from '../../replies.js';
import { route } from '../../route.js';

const subscriptionSchema = z.object({
  endpoint: z
    .string()
    .max(2000)
    .refine(isPushService, phrase("must be at a browser's push service, over HTTPS").key),
  keys: z.object({
    p256dh: z
      .string()
      .regex(/^B[\w-]{86}=?$/, { error: phrase('must be a P-256 key').key, abort: true })
      .refine(isOnCurve, phrase('must be a P-256 key').key),
    auth: z.string().regex(/^[\w-]{22}(==)?$/, phrase('must be 16 bytes in base64url').key),
  }),
});

const path = '/v1/orders/{order}/push-subscriptions';

/** Routes by which a guest turns notifications on or off. */
export const subscriptionRoutes = [
  route({
    method: 'post',
    path,
    summary: "Send an order's news to a browser. The body is its PushSubscription",
    useCase: subscribeToPush,
    body: subscriptionSchema,
    answer: z.object({ id: z.string() }),
    statuses: [201],
    call: async ({ body }, run) => created(await run(body)),
  }),

  route({
    method: 'delete',
    path: `${path}/{id}`,
    summary: "Stop an order's news to a browser",
    useCase: unsubscribeFromPush,
    call: async ({ params }, run) => noContent(await run(params.id)),
  }),

  route({
    method: 'post',
    path: '/v1/opt-outs/{token}',
    summary: 'Stop e-mail about orders, with the token from such a mail',
    useCase: stopEmail,
    call: async ({ params }, run) => noContent(await run(params.token)),
  }),

  route({
    method: 'delete',
    path: '/v1/opt-outs/{token}',
    summary: 'Have e-mail about orders again, with the same token',
    useCase: resumeEmail,
    call: async ({ params }, run) => noContent(await run(params.token)),
  }),
];

function isOnCurve(key: string): boolean {
  try {
    ECDH.convertKey(key, 'prime256v1', 'base64url');
    return true;
  } catch {
    return false;
  }
}
