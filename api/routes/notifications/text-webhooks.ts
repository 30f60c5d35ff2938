import { z } from 'zod';
import { takeTextReply, takeTextStatus } from '../../../application/notifications/text-webhooks.js';
import { noContent } from '../../replies.js';
import { route } from '../../route.js';

const HEADER = 'x-twilio-signature';

/** Twilio expects TwiML, and this one sends nothing back. */
const NO_REPLY = {
  status: 200,
  bytes: Buffer.from('<Response/>'),
  headers: { 'Content-Type': 'text/xml' },
};

const signed = {
  method: 'post' as const,
  headers: z.object({ [HEADER]: z.string().max(200) }),
  upload: ['application/x-www-form-urlencoded'],
};

export const textWebhookRoutes = [
  route({
    ...signed,
    path: '/v1/webhooks/twilio/{notification}',
    summary: 'Take the status of a text from Twilio, which must have signed it',
    useCase: takeTextStatus,
    call: async ({ params, headers, signedBody }, run) =>
      noContent(await run(params.notification, signedBody, headers[HEADER])),
  }),

  route({
    ...signed,
    path: '/v1/webhooks/twilio',
    summary: "Take a guest's STOP or START from Twilio, which must have signed it",
    useCase: takeTextReply,
    download: ['text/xml'],
    statuses: [200],
    call: async ({ headers, signedBody }, run) =>
      (await run(signedBody, headers[HEADER])) ?? NO_REPLY,
  }),

  route({
    ...signed,
    path: '/v1/webhooks/twilio/{organisation}/replies',
    summary: "Take a STOP or START that was sent to an organisation's own number",
    useCase: takeTextReply,
    download: ['text/xml'],
    statuses: [200],
    call: async ({ params, headers, signedBody }, run) =>
      (await run(signedBody, headers[HEADER], params.organisation)) ?? NO_REPLY,
  }),
];
