import { z } from 'zod';
import { forbidden } from '../../../domain/staff/access.js';
import type { Location } from '../../../domain/locations/location.js';
import { isRefused, refuse, type Refused } from '../../../domain/refusal.js';
import type { Comparison } from '../../../domain/books/roll-ups/compare.js';
import { comparisonReport } from '../../../application/books/sales-report.js';
import type { Store } from '../../../store/store.js';
import { staffWith } from '../../../application/access.js';
import { comparisonTable, csvReply } from './report-tables.js';
import { ok, route } from '../../old-route.js';
import { commaSeparated, idSchema } from '../../../schemas/fields.js';
import { daysQuery } from '../../../schemas/past-sales.js';
import { comparisonSchema } from '../../../schemas/reports.js';

const MAX_LOCATIONS = 50;

const shared = {
  method: 'get' as const,
  access: staffWith('read_books'),
  query: daysQuery.safeExtend({
    locations: commaSeparated(z.array(idSchema).max(MAX_LOCATIONS)).meta({
      description: `At most ${MAX_LOCATIONS} ids. By default, all that this token works at.`,
    }),
  }),
};

interface Asked {
  locations: string[] | 'all';
  query: z.infer<typeof shared.query>;
}

export const comparisonRoutes = [
  route(
    {
      ...shared,
      path: '/v1/reports/locations',
      summary: 'Set locations side by side, with a total for each currency',
      answer: comparisonSchema,
    },
    async (asked, { store }) => {
      const comparison = await compare(store, asked);
      return isRefused(comparison) ? comparison : ok(comparison);
    },
  ),

  route(
    {
      ...shared,
      path: '/v1/reports/locations/export',
      summary: 'Get the comparison of locations for a spreadsheet',
      download: ['text/csv'],
    },
    async (asked, { store }) => {
      const comparison = await compare(store, asked);
      if (isRefused(comparison)) return comparison;
      return csvReply(
        comparisonTable(comparison),
        `locations-${asked.query.from}-${asked.query.to}`,
      );
    },
  ),
];

async function compare(store: Store, asked: Asked): Promise<Comparison | Refused> {
  const locations = await locationsOf(store, asked);
  return isRefused(locations) ? locations : comparisonReport(store, locations, asked.query);
}

async function locationsOf(
  store: Store,
  { locations, query }: Asked,
): Promise<Location[] | Refused> {
  const named = query.locations;
  if (locations !== 'all' && named.some((id) => !locations.includes(id)))
    return forbidden('read_books');
  const only = named.length > 0 ? named : locations;
  const { items, nextCursor } = await store.locations.list(only, { limit: MAX_LOCATIONS });
  if (nextCursor !== null)
    return refuse('too_large', `Choose at most ${MAX_LOCATIONS} locations.`, 'locations');
  const unknown = named.find((id) => !items.some((location) => location.id === id));
  return unknown === undefined ? items : refuse('not_found', `There is no location "${unknown}".`);
}
