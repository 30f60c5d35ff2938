import { Comparer } from '../../domain/books/roll-ups/compare.js';
import { refuse } from '../../domain/refusal.js';
import { forbidden } from '../../domain/staff/access.js';
import type { Days } from '../../store/mongo/days.js';
import { phrase } from '../../domain/language/phrase.js';
import { staffWith } from '../access.js';
import { useCase } from '../use-case.js';
import { FIGURES, ITEMISE_FOR_MS, loadItemised, trendOf } from './sales-report.js';

export const MAX_COMPARED = 50;

/** If no location is named, compares all the locations where the caller works. */
export const compareLocations = useCase(
  staffWith('read_books'),
  async (
    { locations },
    { store },
    named: string[],
    { organisation, ...days }: Days & { organisation?: string },
  ) => {
    if (locations !== 'all' && named.some((id) => !locations.includes(id)))
      return forbidden('read_books');
    const only = named.length > 0 ? named : locations;
    const { items, nextCursor } = await store.locations.list(only, {
      limit: MAX_COMPARED,
      organisation,
    });
    if (nextCursor !== null)
      return refuse(
        'too_large',
        phrase('Choose at most {max} locations.', { max: MAX_COMPARED }),
        'locations',
      );
    const unknown = named.find((id) => !items.some((location) => location.id === id));
    if (unknown !== undefined)
      return refuse('not_found', phrase('There is no location "{id}".', { id: unknown }));

    const [comparer, deadline] = [new Comparer(), Date.now() + ITEMISE_FOR_MS];
    for (const location of items) {
      const period = await loadItemised(
        store,
        location,
        days,
        [...FIGURES, 'amounts', 'seconds'],
        deadline,
      );
      comparer.add(location, period, await trendOf(store, location, days, deadline));
    }
    return comparer.result();
  },
);
