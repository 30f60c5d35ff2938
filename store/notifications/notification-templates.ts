import type { Actor } from '../../domain/staff/access.js';
import type { Language } from '../../domain/guests/contact.js';
import type { Template } from '../../domain/notifications/templates.js';
import type { MilestoneKind } from '../../domain/orders/milestones.js';
import type { Audit } from '../staff/audit.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import { keyAt } from '../mongo/ids.js';

export interface TemplateRef {
  locationId: string;
  kind: MilestoneKind;
  language: Language;
}

/** The templates that locations have written themselves. The built-in ones are not stored. */
export class NotificationTemplates {
  private readonly templates: Collection<Template>;

  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
  ) {
    this.templates = db.collection('notification_templates');
  }

  get(ref: TemplateRef): Promise<Template | null> {
    return this.templates.get(keyAt(ref.locationId, nameOf(ref)));
  }

  /** Passing null restores the built-in template. Returns the location's previous one. */
  replace(ref: TemplateRef, after: Template | null, by: Actor): Promise<Template | null> {
    const { locationId } = ref;
    const subject = nameOf(ref);
    const key = keyAt(locationId, subject);
    return this.db.transaction(async (session) => {
      const before = await this.templates.get(key, session);
      if (!before && !after) return null;
      if (after) await this.templates.set(key, after, session);
      else await this.templates.delete(key, { session });
      const action = after ? 'template.saved' : 'template.deleted';
      await this.audit.append([{ locationId, by, action, subject, before, after }], session);
      return before;
    });
  }
}

function nameOf({ kind, language }: TemplateRef): string {
  return `${kind}.${language}`;
}
