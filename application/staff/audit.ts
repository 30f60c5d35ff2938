import { spanOfBusinessDay } from '../../domain/locations/business-day.js';
import type { AuditArea } from '../../domain/staff/audit.js';
import { iso } from '../../domain/time.js';
import { mapPage, type PageRequest } from '../../platform/page.js';
import { atLocation } from '../access.js';
import { useCase } from '../use-case.js';

interface AuditSearch extends PageRequest {
  area?: AuditArea;
  by?: string;
  day?: string;
}

export const listAuditEntries = useCase(
  atLocation('read_books'),
  async ({ location }, { store }, search: AuditSearch) => {
    const span = search.day === undefined ? undefined : spanOfBusinessDay(location, search.day);
    const page = await store.audit.list(location.id, { ...search, span });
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
  },
);
