import { z } from 'zod';
import { takePaymentEvent } from '../../../application/payments/payment-news.js';
import { refuse } from '../../../domain/refusal.js';
import { phrase } from '../../../domain/language/phrase.js';
import { ok } from '../../replies.js';
import { route } from '../../route.js';
import { accountKey } from '../../../domain/payments/accounts.js';

const SIGNED_BY = [
  { provider: 'stripe', header: 'stripe-signature', setting: 'STRIPE_WEBHOOK_SECRET' },
  {
    provider: 'square',
    header: 'x-square-hmacsha256-signature',
    setting: 'SQUARE_WEBHOOK_SIGNATURE_KEY',
  },
] as const;

export const paymentWebhookRoutes = SIGNED_BY.flatMap(({ provider, header, setting }) => {
  const shared = {
    method: 'post' as const,
    useCase: takePaymentEvent,
    headers: z.object({ [header]: z.string().max(2000) }),
    upload: ['application/json'],
    answer: z.object({ received: z.boolean() }),
  };
  return [
    route({
      ...shared,
      path: `/v1/webhooks/${provider}`,
      summary: `Take an event from ${provider}, which must have signed it`,
      call: async ({ headers, signedBody }, run) =>
        (await run({ provider }, signedBody, headers[header] ?? ''))
          ? ok({ received: true })
          : refuse(
              'invalid_request',
              phrase('This is not signed with {setting}.', { setting }),
              header,
            ),
    }),

    route({
      ...shared,
      path: `/v1/webhooks/${provider}/{organisation}/{account}`,
      summary: `Take an event from an organisation's own account at ${provider}`,
      async call({ params: { organisation, account: id }, headers, signedBody }, run) {
        const account = accountKey({ organisation, id });
        return (await run({ provider, account }, signedBody, headers[header] ?? ''))
          ? ok({ received: true })
          : refuse('invalid_request', "This is not signed with that account's secret.", header);
      },
    }),
  ];
});
