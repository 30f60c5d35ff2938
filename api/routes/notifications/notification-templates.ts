import { z } from 'zod';
import { LANGUAGES } from '../../../domain/guests/contact.js';
import type { Location } from '../../../domain/locations/location.js';
import { linkLabelOf, sampleValues } from '../../../domain/notifications/guest.js';
import { segmentsOf, smsBody } from '../../../domain/notifications/sms.js';
import {
  checkTemplate,
  fill,
  placeholdersOf,
  type Template,
} from '../../../domain/notifications/templates.js';
import { WORDS } from '../../../domain/notifications/words.js';
import { MILESTONE_KINDS } from '../../../domain/orders/milestones.js';
import { isRefused, refuse } from '../../../domain/refusal.js';
import { layOut } from '../../../providers/notifications/mail/layout.js';
import type { Links } from '../../../providers/notifications/links.js';
import type { TemplateRef } from '../../../store/notifications/notification-templates.js';
import { pageThrough } from '../../../platform/page.js';
import { atLocation, type Access, type Caller } from '../../../application/access.js';
import { NO_CONTENT, ok, route, saved } from '../../old-route.js';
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
const manager = atLocation('manage_location');

const access: Access<Caller & { location: Location; ref: TemplateRef }> = {
  who: manager.who,
  async admit(visitor) {
    const granted = await manager.admit(visitor);
    if (isRefused(granted)) return granted;
    const kind = MILESTONE_KINDS.find((each) => each === visitor.params.kind);
    const language = LANGUAGES.find((each) => each === visitor.params.language);
    if (kind && language)
      return { ...granted, ref: { locationId: granted.location.id, kind, language } };
    return refuse(
      'not_found',
      `The templates are ${MILESTONE_KINDS.join(', ')}, each in ${LANGUAGES.join(', ')}.`,
    );
  },
};

export const notificationTemplateRoutes = [
  route(
    {
      method: 'get',
      path: list,
      summary: 'List the wording of every notification to guests',
      access: manager,
      query: pageQuery,
      answer: pageOf(templateSchema),
    },
    async ({ location, query }, { store }) => {
      const entries = MILESTONE_KINDS.flatMap((kind) =>
        LANGUAGES.map(async (language) => {
          const ref = { locationId: location.id, kind, language };
          return [
            `${kind}.${language}`,
            view(ref, await store.notificationTemplates.get(ref)),
          ] as const;
        }),
      );
      return ok(pageThrough(new Map(await Promise.all(entries)), query));
    },
  ),

  route(
    {
      method: 'get',
      path,
      summary: "Read a notification's wording",
      access,
      answer: templateSchema,
    },
    async ({ ref }, { store }) => ok(view(ref, await store.notificationTemplates.get(ref))),
  ),

  route(
    {
      method: 'put',
      path,
      summary: "Replace a notification's wording",
      access,
      body: wordingSchema,
      answer: templateSchema,
      statuses: [200, 201],
    },
    async ({ ref, body, by }, { store }) =>
      checkTemplate(ref.kind, body) ??
      saved(view(ref, body), (await store.notificationTemplates.replace(ref, body, by)) === null),
  ),

  route(
    { method: 'delete', path, summary: "Go back to Hotpass's own wording", access },
    async ({ ref, by }, { store }) => {
      await store.notificationTemplates.replace(ref, null, by);
      return NO_CONTENT;
    },
  ),

  route(
    {
      method: 'post',
      path: `${path}/preview`,
      summary:
        'Show a notification for a made-up order, with any changes in the body. Nothing is saved',
      access,
      body: wordingSchema.partial(),
      answer: previewSchema,
    },
    async ({ ref, location, body }, { store, channels }) => {
      const template = { ...view(ref, await store.notificationTemplates.get(ref)), ...body };
      return (
        checkTemplate(ref.kind, template) ??
        ok(await preview(template, ref, location, channels.links))
      );
    },
  ),
];

function view(
  { kind, language }: TemplateRef,
  own: Template | null,
): z.infer<typeof templateSchema> {
  const wording = own ?? WORDS[language].templates[kind];
  return { kind, language, ...wording, isCustom: own !== null, placeholders: placeholdersOf(kind) };
}

async function preview(
  template: Template,
  { kind, language }: TemplateRef,
  location: Location,
  links: Links,
): Promise<z.infer<typeof previewSchema>> {
  const now = Date.now();
  const { subject, text, short } = fill(template, sampleValues({ location, language, now }));
  // As long as a real link, so that the segments are right. No order has this id.
  const url = await links.tracking({ id: 'x'.repeat(24), createdAt: now });
  const action = { label: linkLabelOf(kind, language), url };
  const unsubscribe = {
    label: WORDS[language].unsubscribe,
    url: `${links.siteUrl}/unsubscribe/${location.id}`,
  };
  const body = smsBody(short, url, kind, language);
  return {
    email: layOut({ subject, text, location, language, action, unsubscribe }),
    sms: { body, segments: segmentsOf(body) },
    push: { title: subject, body: short },
  };
}

export type TemplateView = z.infer<typeof templateSchema>;
export type TemplatePreview = z.infer<typeof previewSchema>;
