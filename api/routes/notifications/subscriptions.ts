import { ECDH } from 'node:crypto';
import { z } from 'zod';
import { isPushService } from '../../../domain/notifications/push.js';
import { refuse } from '../../../domain/refusal.js';
import { anyone, forOrder } from '../../../application/access.js';
import { NO_CONTENT, route, type Route } from '../../old-route.js';

const subscriptionSchema = z.object({
  endpoint: z
    .string()
    .max(2000)
    .refine(isPushService, "must be at a browser's push service, over HTTPS"),
  keys: z.object({
    p256dh: z
      .string()
      .regex(/^B[\w-]{86}=?$/, { error: 'must be a P-256 key', abort: true })
      .refine(isOnCurve, 'must be a P-256 key'),
    auth: z.string().regex(/^[\w-]{22}(==)?$/, 'must be 16 bytes in base64url'),
  }),
});

const path = '/v1/orders/{order}/push-subscriptions';
const access = forOrder('read_contacts');

/** What a guest does to hear more, or less. */
export const subscriptionRoutes = [
  route(
    {
      method: 'post',
      path,
      summary: "Send an order's news to a browser. The body is its PushSubscription",
      access,
      body: subscriptionSchema,
      answer: z.object({ id: z.string() }),
      statuses: [201],
    },
    async ({ order, body }, { store, channels }) => {
      if (!channels.pusher) return refuse('conflict', 'This restaurant sends no push messages.');
      return { status: 201, body: { id: await store.pushSubscriptions.add(order.id, body) } };
    },
  ),

  route(
    {
      method: 'delete',
      path: `${path}/{id}`,
      summary: "Stop an order's news to a browser",
      access,
    },
    async ({ order, params }, { store }) => {
      await store.pushSubscriptions.remove(order.id, params.id);
      return NO_CONTENT;
    },
  ),

  optOutRoute('post', 'add', 'Stop e-mail about orders, with the token from such a mail'),
  optOutRoute('delete', 'remove', 'Have e-mail about orders again, with the same token'),
];

function optOutRoute(method: 'post' | 'delete', change: 'add' | 'remove', summary: string): Route {
  return route(
    { method, path: '/v1/opt-outs/{token}', summary, access: anyone },
    async ({ params }, { store, channels }) => {
      const addressKey = channels.links.addressKeyIn(params.token);
      if (addressKey === null)
        return refuse('not_found', 'This link is not from one of our e-mails.');
      await store.optOuts[change](addressKey);
      return NO_CONTENT;
    },
  );
}

function isOnCurve(key: string): boolean {
  try {
    ECDH.convertKey(key, 'prime256v1', 'base64url');
    return true;
  } catch {
    return false;
  }
}
