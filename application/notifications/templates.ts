import { LANGUAGES } from '../../domain/guests/contact.js';
import type { Location } from '../../domain/locations/location.js';
import { linkLabelOf, sampleValues } from '../../domain/notifications/guest.js';
import { segmentsOf, smsBody } from '../../domain/notifications/sms.js';
import {
  checkTemplate,
  fill,
  placeholdersOf,
  type Template,
} from '../../domain/notifications/templates.js';
import { translatorFor } from '../../domain/language/catalogues.js';
import { phrase } from '../../domain/language/phrase.js';
import { defaultTemplate } from '../../domain/notifications/default-templates.js';
import { MILESTONE_KINDS } from '../../domain/orders/milestones.js';
import { isRefused, refuse } from '../../domain/refusal.js';
import { pageThrough, type PageRequest } from '../../platform/page.js';
import { layOut } from '../../providers/notifications/mail/layout.js';
import type { TemplateRef } from '../../store/notifications/notification-templates.js';
import { atLocation, type Access, type Caller } from '../access.js';
import { useCase } from '../use-case.js';

interface TemplateInUse extends Template, Omit<TemplateRef, 'locationId'> {
  isCustom: boolean;
  placeholders: string[];
}

const manager = atLocation('manage_location');

const forTemplate: Access<Caller & { location: Location; ref: TemplateRef }> = {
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
      phrase('The templates are {kinds}, each in {languages}.', {
        kinds: MILESTONE_KINDS.join(', '),
        languages: LANGUAGES.join(', '),
      }),
    );
  },
};

export const listTemplates = useCase(
  manager,
  async ({ location }, { store }, page: PageRequest) => {
    const entries = MILESTONE_KINDS.flatMap((kind) =>
      LANGUAGES.map(async (language) => {
        const ref = { locationId: location.id, kind, language };
        const template = inUse(ref, await store.notificationTemplates.get(ref));
        return [`${kind}.${language}`, template] as const;
      }),
    );
    return pageThrough(new Map(await Promise.all(entries)), page);
  },
);

export const getTemplate = useCase(forTemplate, async ({ ref }, { store }) =>
  inUse(ref, await store.notificationTemplates.get(ref)),
);

export const saveTemplate = useCase(
  forTemplate,
  async ({ ref, by }, { store }, template: Template) => {
    const refused = checkTemplate(ref.kind, template);
    if (refused) return refused;
    const before = await store.notificationTemplates.replace(ref, template, by);
    return { value: inUse(ref, template), isNew: before === null };
  },
);

export const resetTemplate = useCase(forTemplate, async ({ ref, by }, { store }) => {
  await store.notificationTemplates.replace(ref, null, by);
  return null;
});

export const previewTemplate = useCase(
  forTemplate,
  async ({ ref, location }, { store, channels: { links } }, changes: Partial<Template>) => {
    const { kind, language } = ref;
    const template = { ...inUse(ref, await store.notificationTemplates.get(ref)), ...changes };
    const refused = checkTemplate(kind, template);
    if (refused) return refused;

    const now = Date.now();
    const { subject, text, short } = fill(template, sampleValues({ location, language, now }));
    // As long as a real link, so that the segments are right. No order has this id.
    const url = await links.tracking({ id: 'x'.repeat(24), createdAt: now });
    const action = { label: linkLabelOf(kind, language), url };
    const t = translatorFor(language);
    const unsubscribe = {
      label: t('Stop e-mails about orders'),
      url: `${links.siteUrl}/unsubscribe/${location.id}`,
    };
    const body = smsBody(short, url, kind, language);
    return {
      email: layOut({ subject, text, location, language, action, unsubscribe }),
      sms: { body, segments: segmentsOf(body) },
      push: { title: subject, body: short },
    };
  },
);

function inUse({ kind, language }: TemplateRef, own: Template | null): TemplateInUse {
  const wording = own ?? defaultTemplate(kind, language);
  return { kind, language, ...wording, isCustom: own !== null, placeholders: placeholdersOf(kind) };
}
