import { phrase } from '../../domain/language/phrase.js';
import { LIMITS } from '../../domain/limits.js';
import type { Location } from '../../domain/locations/location.js';
import { refuse, type Refused } from '../../domain/refusal.js';
import { rolesWith, type Staff } from '../../domain/staff/access.js';
import { MAX_TABLES, noSuchTable, tableIsTaken, type Table } from '../../domain/tables/table.js';
import { everyPage } from '../../platform/page.js';
import type { Store } from '../../store/store.js';
import { atLocation } from '../access.js';
import { useCase } from '../use-case.js';

const access = atLocation('manage_location');

export const listTables = useCase(atLocation('read_location'), ({ location }, { store }) =>
  store.tables.at(location.id),
);

export const readTable = useCase(
  atLocation('read_location'),
  async ({ location }, { store }, id: string) =>
    (await store.tables.get(location.id, id)) ?? noSuchTable(id, 'not_found'),
);

export const saveTable = useCase(access, async ({ location, by }, { store }, table: Table) => {
  const all = await store.tables.at(location.id);
  const others = all.filter(({ id }) => id !== table.id);
  const refused = refuseBeside(others, table);
  if (refused) return refused;
  await store.tables.save(location.id, table, by);
  return { value: table, isNew: others.length === all.length };
});

/** Tickets name a table without its area, so a name must be unique in the whole location. */
function refuseBeside(others: Table[], { name, area, place }: Table): Refused | null {
  if (others.length >= MAX_TABLES)
    return refuse('too_large', phrase('A location has at most {max} tables.', { max: MAX_TABLES }));
  if (others.some((other) => other.name.toLowerCase() === name.toLowerCase()))
    return refuse('conflict', phrase('There is a table {name} already.', { name }), 'name');
  const there = others.find(
    (other) =>
      place &&
      other.area === area &&
      other.place?.row === place.row &&
      other.place.column === place.column,
  );
  return there
    ? refuse('conflict', phrase('Table {name} stands there.', { name: there.name }), 'place')
    : null;
}

export const deleteTable = useCase(access, async ({ location, by }, { store }, id: string) => {
  const table = await store.tables.get(location.id, id);
  if (!table) return noSuchTable(id, 'not_found');
  return (await store.tables.delete(location.id, table, by)) ? null : tableIsTaken(table);
});

export const listWaiters = useCase(atLocation('take_payments'), ({ location }, { store }) =>
  waitersAt(store, location),
);

/** Those who can be handed a table. */
export async function waitersAt(
  store: Store,
  { id }: Location,
): Promise<Pick<Staff, 'id' | 'name'>[]> {
  const scope = { locations: [id], withAdmins: false };
  const waiters: Pick<Staff, 'id' | 'name'>[] = [];
  for await (const page of everyPage(
    (request) => store.staff.list(scope, request),
    LIMITS.pageItems,
  ))
    for (const { id, name, role } of page)
      if (rolesWith('take_payments').includes(role)) waiters.push({ id, name });
  return waiters.sort((a, b) => a.name.localeCompare(b.name));
}
