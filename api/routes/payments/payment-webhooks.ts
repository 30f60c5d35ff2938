import { z } from 'zod';
import { refuse } from '../../../domain/refusal.js';
import { anyone } from '../../../application/access.js';
import { passOn } from '../../../application/payments/payment-news.js';
import { ok, route } from '../../old-route.js';

const SIGNED_BY = [
  { provider: 'stripe', header: 'stripe-signature', setting: 'STRIPE_WEBHOOK_SECRET' },
  {
    provider: 'square',
    header: 'x-square-hmacsha256-signature',
    setting: 'SQUARE_WEBHOOK_SIGNATURE_KEY',
  },
] as const;

export const paymentWebhookRoutes = SIGNED_BY.map(({ provider, header, setting }) =>
  route(
    {
      method: 'post',
      path: `/v1/webhooks/${provider}`,
      summary: `Take an event from ${provider}, which must have signed it`,
      access: anyone,
      headers: z.object({ [header]: z.string().max(2000) }),
      upload: ['application/json'],
      answer: z.object({ received: z.boolean() }),
    },
    async ({ headers, signedBody }, context) => {
      const event = await context.providers[provider]?.readWebhook(
        await signedBody(),
        headers[header] ?? '',
      );
      if (!event) return refuse('invalid_request', `This is not signed with ${setting}.`, header);
      await context.store.providerEvents.once(`${provider}-${event.id}`, event, () =>
        passOn(context, provider, event),
      );
      return ok({ received: true });
    },
  ),
);
