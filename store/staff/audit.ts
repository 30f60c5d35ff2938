import type { ClientSession } from 'mongoose';
import {
  areaOf,
  AUDIT_AREAS,
  EVERY_LOCATION,
  type AuditArea,
  type AuditEntry,
} from '../../domain/staff/audit.js';
import { correlationId } from '../../platform/correlation.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import { newId } from '../mongo/ids.js';
import type { Page, PageRequest } from '../../platform/page.js';
import { DEFAULT_ORGANISATION, organisationKey } from '../../domain/organisations/organisation.js';

export interface AuditRecord extends AuditEntry {
  id: string;
  area: AuditArea;
  at: number;
  correlationId: string;
}

export interface PersonSum {
  personId: string;
  action: string;
  count: number;
  amount: number;
}

const MAX_PER_SUBJECT = 1000;
const MAX_SUMS = 10_000;

/** Append-only. An entry is written in the transaction of the change that it records. */
export class Audit {
  private readonly entries: Collection<AuditRecord>;

  constructor(
    db: Database,
    private readonly organisationOf: (locationId: string) => Promise<string>,
  ) {
    this.entries = db.collection('audit', [
      { locationId: 1, area: 1, at: 1, _id: 1 },
      { subject: 1, locationId: 1, 'after.name': 1 },
    ]);
  }

  async append(
    entries: (AuditEntry & { correlationId?: string })[],
    session?: ClientSession,
  ): Promise<void> {
    const docs = entries.map((entry) => {
      const id = newId();
      return {
        _id: id,
        id,
        at: Date.now(),
        area: areaOf(entry.action),
        correlationId: correlationId(),
        ...entry,
      };
    });
    await this.entries.insert(docs, session);
  }

  async list(
    locationId: string,
    request: PageRequest & {
      area?: AuditArea;
      by?: string;
      span?: { from: number; to: number };
      isForOwner?: boolean;
    },
  ): Promise<Page<AuditRecord>> {
    const area = { $in: request.area ? [request.area] : [...AUDIT_AREAS] };
    const { by, span } = request;
    const organisation = await this.organisationOf(locationId);
    const key = organisationKey(organisation);
    const install = organisation === DEFAULT_ORGANISATION ? [EVERY_LOCATION] : [];
    const filter = {
      locationId: { $in: [locationId, key, ...install] },
      // Of what concerns the whole organisation, a manager sees only the master menu.
      ...(!request.isForOwner && { $nor: [{ locationId: key, area: { $ne: 'prices' as const } }] }),
      area,
      ...(by && { 'by.id': by }),
      ...(span && { at: { $gte: span.from, $lt: span.to } }),
    };
    return this.entries.page(filter, { by: 'at', direction: -1 }, request);
  }

  /** How often each member of staff did each of these things with money, and for how much. */
  sumsByPerson(
    locationId: string,
    actions: readonly string[],
    span: { from: number; to: number },
  ): Promise<PersonSum[]> {
    const filter = {
      locationId,
      area: 'money',
      at: { $gte: span.from, $lt: span.to },
      action: { $in: actions },
      'by.id': { $exists: true },
    };
    const sums = { count: { $sum: 1 }, amount: { $sum: { $abs: '$after.amount' } } };
    return this.entries.aggregate<PersonSum>([
      { $match: filter },
      { $group: { _id: { personId: '$by.id', action: '$action' }, ...sums } },
      { $limit: MAX_SUMS },
      { $replaceWith: { $mergeObjects: ['$_id', { count: '$count', amount: '$amount' }] } },
    ]);
  }

  about(locationId: string, subject: string): Promise<AuditRecord[]> {
    return this.entries.find({ subject, locationId }, { limit: MAX_PER_SUBJECT, sort: { at: 1 } });
  }

  /** The latest names of people, tablets, dishes and the like, even after they are deleted. */
  async namesOf(
    locationId: string,
    ids: (string | undefined)[],
  ): Promise<Map<string | undefined, string>> {
    const organisation = await this.organisationOf(locationId);
    const named = await this.entries.aggregate<{ _id: string; name: string }>([
      {
        $match: {
          subject: { $in: [...new Set(ids.filter(Boolean))] },
          locationId: { $in: [locationId, organisationKey(organisation), EVERY_LOCATION] },
          'after.name': { $exists: true },
          // A movement of stock lists its ingredients, each with a name.
          after: { $not: { $type: 'array' } },
        },
      },
      { $sort: { at: 1 } },
      { $group: { _id: '$subject', name: { $last: '$after.name' } } },
    ]);
    return new Map(named.map(({ _id, name }) => [_id, name]));
  }
}
