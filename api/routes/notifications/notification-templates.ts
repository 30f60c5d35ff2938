import { z } from 'zod';
import { LANGUAGES } from '../../../domain/guests/contact.js';
import { MILESTONE_KINDS } from '../../../domain/orders/milestones.js';
import {
  getTemplate,
  listTemplates,
  previewTemplate,
  resetTemplate,
  saveTemplate,
} from '../../../application/notifications/templates.js';
import { noContent, ok, saved } from '../../replies.js';
import { route } from '../../route.js';
import { pageOf, pageQuery, textSchema } from '../../../schemas/fields.js';

const wordingSchema = z.object({
  subject: textSchema.trim().min(1).max(200),
  text: textSchema.trim().min(1).max(4000),
  short: textSchema.trim().min(1).max(200).meta({ description: 'For a text or a push message.' }),
});

const templateSchema = wordingSchema.extend({
  kind: z.enum(MILESTONE_KINDS),
  language: z.enum(LANGUAGES),
  isCustom: z.boolean(),
  placeholders: z.array(z.string()),
});

const previewSchema = z.object({
  email: z.object({ subject: z.string(), text: z.string(), html: z.string() }),
  sms: z.object({ body: z.string(), segments: z.int() }),
  push: z.object({ title: z.string(), body: z.string() }),
});

const list = '/v1/locations/{location}/notification-templates';
const path = `${list}/{kind}/{language}`;

export const notificationTemplateRoutes = [
  route({
    method: 'get',
    path: list,
    summary: 'List the wording of every notification to guests',
    useCase: listTemplates,
    query: pageQuery,
    answer: pageOf(templateSchema),
    call: async ({ query }, run) => ok(await run(query)),
  }),

  route({
    method: 'get',
    path,
    summary: "Read a notification's wording",
    useCase: getTemplate,
    answer: templateSchema,
    call: async (_request, run) => ok(await run()),
  }),

  route({
    method: 'put',
    path,
    summary: "Replace a notification's wording",
    useCase: saveTemplate,
    body: wordingSchema,
    answer: templateSchema,
    statuses: [200, 201],
    call: async ({ body }, run) => saved(await run(body), (template) => template),
  }),

  route({
    method: 'delete',
    path,
    summary: "Go back to Hotpass's own wording",
    useCase: resetTemplate,
    call: async (_request, run) => noContent(await run()),
  }),

  route({
    method: 'post',
    path: `${path}/preview`,
    summary:
      'Show a notification for a made-up order, with any changes in the body. Nothing is saved',
    useCase: previewTemplate,
    body: wordingSchema.partial(),
    answer: previewSchema,
    call: async ({ body }, run) => ok(await run(body)),
  }),
];

export type TemplateView = z.infer<typeof templateSchema>;
export type TemplatePreview = z.infer<typeof previewSchema>;
