import { spanOfBusinessDays } from '../../domain/locations/business-day.js';
import type { PageRequest } from '../../platform/page.js';
import type { Days } from '../../store/mongo/days.js';
import { atLocation } from '../access.js';
import { useCase } from '../use-case.js';

/** The audit log's actions by which money can go missing. */
const WATCHED_ACTIONS = [
  'order.cancelled',
  'order.void',
  'order.removal',
  'order.comp',
  'order.discount',
  'order.undo',
  'order.override',
  'order.walk_out',
  'check.moved',
  'order.paid_externally',
  'cash.returned',
  'refund.succeeded',
  'shift.paid_out',
  'shift.drop',
  'shift.no_sale',
] as const;

const access = atLocation('read_books');

export const listJournal = useCase(access, ({ location }, { store }, query: Days & PageRequest) =>
  store.journal.list(location.id, query, query),
);

export const listExceptionsByPerson = useCase(
  access,
  async ({ location }, { store }, days: Days) => {
    const span = spanOfBusinessDays(location, days);
    const sums = await store.audit.sumsByPerson(location.id, WATCHED_ACTIONS, span);
    const names = await store.audit.namesOf(
      location.id,
      sums.map(({ personId }) => personId),
    );
    return sums
      .map((row) => ({ ...row, name: names.get(row.personId) ?? row.personId }))
      .sort((a, b) => a.name.localeCompare(b.name) || b.amount - a.amount);
  },
);
