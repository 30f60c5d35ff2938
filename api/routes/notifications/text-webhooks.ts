import { z } from 'zod';
import { refuse } from '../../../domain/refusal.js';
import { anyone } from '../../../application/access.js';
import { NO_CONTENT, route } from '../../old-route.js';

const HEADER = 'x-twilio-signature';
const UNSIGNED = refuse('invalid_request', 'This is not signed with TWILIO_AUTH_TOKEN.', HEADER);

const signed = {
  method: 'post' as const,
  access: anyone,
  headers: z.object({ [HEADER]: z.string().max(200) }),
  upload: ['application/x-www-form-urlencoded'],
};

export const textWebhookRoutes = [
  route(
    {
      ...signed,
      path: '/v1/webhooks/twilio/{notification}',
      summary: 'Take the status of a text from Twilio, which must have signed it',
    },
    async ({ params: { notification: id }, headers, signedBody }, { store, channels }) => {
      const report = channels.texter?.readWebhook(id, await signedBody(), headers[HEADER]);
      if (!report) return UNSIGNED;
      if (report.outcome?.hasLeft)
        await store.optOuts.add(store.optOuts.keyOfNumber(report.number));
      if (report.outcome) await store.notifications.move(id, report.outcome);
      return NO_CONTENT;
    },
  ),

  route(
    {
      ...signed,
      path: '/v1/webhooks/twilio',
      summary: "Take a guest's STOP or START from Twilio, which must have signed it",
      download: ['text/xml'],
      statuses: [200],
    },
    async ({ headers, signedBody }, { store, channels }) => {
      const reply = channels.texter?.readWebhook(null, await signedBody(), headers[HEADER]);
      if (!reply) return UNSIGNED;
      if (reply.wantsTexts !== undefined)
        await store.optOuts[reply.wantsTexts ? 'remove' : 'add'](
          store.optOuts.keyOfNumber(reply.number),
        );
      // Twilio expects TwiML, and this one sends nothing back.
      return {
        status: 200,
        bytes: Buffer.from('<Response/>'),
        headers: { 'Content-Type': 'text/xml' },
      };
    },
  ),
];
