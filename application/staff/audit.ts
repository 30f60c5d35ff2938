import { spanOfBusinessDay, spanOfBusinessDays } from '../../domain/locations/business-day.js';
import type { AuditArea } from '../../domain/staff/audit.js';
import { iso } from '../../domain/time.js';
import { everyPage, mapPage, type Page, type PageRequest } from '../../platform/page.js';
import { atLocation } from '../access.js';
import { useCase } from '../use-case.js';
import type { Location } from '../../domain/locations/location.js';
import type { Days } from '../../store/mongo/days.js';
import type { AuditRecord } from '../../store/staff/audit.js';
import type { Store } from '../../store/store.js';
import { hasRight } from '../../domain/staff/access.js';

interface AuditSearch extends PageRequest {
  area?: AuditArea;
  by?: string;
  day?: string;
}

export type NamedEntry = Omit<AuditRecord, 'locationId' | 'at'> & {
  at: string;
  orderNumber?: number;
} & Partial<Record<'byName' | 'approvedByName' | 'screenName' | 'subjectName', string>>;

const access = atLocation('read_books');

export const listAuditEntries = useCase(
  access,
  async ({ location, principal }, { store }, search: AuditSearch) => {
    const span = search.day === undefined ? undefined : spanOfBusinessDay(location, search.day);
    return withNames(
      store,
      location,
      await store.audit.list(location.id, {
        ...search,
        span,
        isForOwner: hasRight(principal, 'manage_organisation'),
      }),
    );
  },
);

/** The newest first, read a page at a time. */
export const exportAuditEntries = useCase(
  access,
  ({ location, principal }, { store }, days: Days) => {
    const isForOwner = hasRight(principal, 'manage_organisation');
    const span = spanOfBusinessDays(location, days);
    async function* entries(): AsyncGenerator<NamedEntry> {
      const pages = everyPage(async (request) =>
        withNames(
          store,
          location,
          await store.audit.list(location.id, { ...request, span, isForOwner }),
        ),
      );
      for await (const page of pages) yield* page;
    }
    return Promise.resolve({ location, entries: entries() });
  },
);

async function withNames(
  store: Store,
  location: Location,
  page: Page<AuditRecord>,
): Promise<Page<NamedEntry>> {
  const [names, orders] = await Promise.all([
    store.audit.namesOf(
      location.id,
      page.items.flatMap(({ by, subject }) => [by.id, by.approvedBy, by.screen, subject]),
    ),
    store.orders.getMany(page.items.map(({ subject }) => subject)),
  ]);
  return mapPage(page, ({ locationId, at, ...entry }) => {
    const order = orders.find(
      (each) => each.id === entry.subject && each.locationId === locationId,
    );
    return {
      ...entry,
      at: iso(at),
      byName: names.get(entry.by.id),
      approvedByName: names.get(entry.by.approvedBy),
      screenName: names.get(entry.by.screen),
      subjectName: names.get(entry.subject),
      orderNumber: order?.number,
      reason: entry.action === 'order.cancelled' ? order?.stop?.detail : entry.reason,
    };
  });
}
