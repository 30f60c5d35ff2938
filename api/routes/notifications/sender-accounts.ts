import { z } from 'zod';
import {
  deleteSenderAccount,
  readMailAccount,
  readTextAccount,
  saveMailAccount,
  saveTextAccount,
  testMailAccount,
  testTextAccount,
} from '../../../application/notifications/sender-accounts.js';
import { emailSchema, textSchema } from '../../../schemas/fields.js';
import { testResultSchema } from '../../../schemas/payment-accounts.js';
import {
  mailAccountBody,
  mailAccountSchema,
  textAccountBody,
  textAccountSchema,
} from '../../../schemas/sender-accounts.js';
import { noContent, ok, saved } from '../../replies.js';
import { route } from '../../route.js';

const mail = '/v1/organisations/{organisation}/mail';
const texts = '/v1/organisations/{organisation}/texts';

const textAccountView = textAccountSchema.extend({
  webhookUrl: z.string().meta({ description: "For the number's incoming messages, at Twilio." }),
});

export const senderAccountRoutes = [
  route({
    method: 'get',
    path: mail,
    summary: "Read an organisation's mail server",
    useCase: readMailAccount,
    answer: mailAccountSchema,
    call: async (_request, run) => ok(await run()),
  }),

  route({
    method: 'put',
    path: mail,
    summary: "Set an organisation's mail server. Its host is held to the same rule as a webhook's",
    useCase: saveMailAccount,
    body: mailAccountBody,
    answer: mailAccountSchema,
    statuses: [200, 201],
    call: async ({ body }, run) => saved(await run(body), (account) => account),
  }),

  route({
    method: 'post',
    path: `${mail}/test`,
    summary: 'Send a test mail',
    useCase: testMailAccount,
    body: z.strictObject({ to: emailSchema }),
    answer: testResultSchema,
    call: async ({ body }, run) => ok(await run(body.to)),
  }),

  route({
    method: 'delete',
    path: mail,
    summary: "Forget an organisation's mail server",
    useCase: deleteSenderAccount,
    call: async (_request, run) => noContent(await run('mail')),
  }),

  route({
    method: 'get',
    path: texts,
    summary: "Read an organisation's account at Twilio",
    useCase: readTextAccount,
    answer: textAccountView,
    call: async (_request, run) => ok(await run()),
  }),

  route({
    method: 'put',
    path: texts,
    summary: "Set an organisation's account at Twilio",
    useCase: saveTextAccount,
    body: textAccountBody,
    answer: textAccountView,
    statuses: [200, 201],
    call: async ({ body }, run) => saved(await run(body), (account) => account),
  }),

  route({
    method: 'post',
    path: `${texts}/test`,
    summary: 'Send a test text',
    useCase: testTextAccount,
    body: z.strictObject({ to: textSchema.max(50) }),
    answer: testResultSchema,
    call: async ({ body }, run) => ok(await run(body.to)),
  }),

  route({
    method: 'delete',
    path: texts,
    summary: "Forget an organisation's account at Twilio",
    useCase: deleteSenderAccount,
    call: async (_request, run) => noContent(await run('texts')),
  }),
];
