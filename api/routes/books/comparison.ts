import { z } from 'zod';
import { isRefused } from '../../../domain/refusal.js';
import { compareLocations, MAX_COMPARED } from '../../../application/books/comparison.js';
import { comparisonTable } from './report-tables.js';
import { ok } from '../../replies.js';
import { route } from '../../route.js';
import { commaSeparated, idSchema, organisationQuery } from '../../../schemas/fields.js';
import { daysQuery } from '../../../schemas/past-sales.js';
import { comparisonSchema } from '../../../schemas/reports.js';
import { downloadTable } from '../../downloads/replies.js';

const shared = {
  method: 'get' as const,
  useCase: compareLocations,
  query: daysQuery.safeExtend({
    organisation: organisationQuery.shape.organisation,
    locations: commaSeparated(z.array(idSchema).max(MAX_COMPARED)).meta({
      description: `At most ${MAX_COMPARED} ids. By default, all that this token works at.`,
    }),
  }),
};

export const comparisonRoutes = [
  route({
    ...shared,
    path: '/v1/reports/locations',
    summary: 'Set locations side by side, with a total for each currency',
    answer: comparisonSchema,
    call: async ({ query: { locations, ...days } }, run) => ok(await run(locations, days)),
  }),

  route({
    ...shared,
    path: '/v1/reports/locations/export',
    summary: 'Get the comparison of locations for a spreadsheet',
    download: ['text/csv'],
    call: async ({ query: { locations, ...days } }, run) => {
      const comparison = await run(locations, days);
      if (isRefused(comparison)) return comparison;
      return downloadTable(comparisonTable(comparison), 'csv', `locations-${days.from}-${days.to}`);
    },
  }),
];
