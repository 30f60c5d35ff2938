import { mappingFrom } from '../../../importers/table/column.js';
import { importPastSales } from '../../../application/books/import-past-sales.js';
import { removePastSales, sumUpPastSales } from '../../../application/books/past-sales.js';
import { ok } from '../../replies.js';
import { route } from '../../route.js';
import {
  daysQuery,
  historyQuery,
  importedHistorySchema,
  salesTotalsSchema,
  storedHistorySchema,
} from '../../../schemas/past-sales.js';

export const historyRoutes = [
  route({
    method: 'post',
    path: '/v1/locations/{location}/history/import',
    summary: 'Import past sales, for reports, suggestions and forecasts. A repeat changes nothing',
    useCase: importPastSales,
    query: historyQuery,
    upload: [
      'text/csv',
      'text/tab-separated-values',
      'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    ],
    answer: importedHistorySchema,
    call: async ({ query: { column, dryRun, ...query }, stream }, run) =>
      ok(await run({ bytes: stream, dryRun, options: { ...query, mapping: mappingFrom(column) } })),
  }),

  route({
    method: 'get',
    path: '/v1/locations/{location}/history',
    summary: 'Say what imported sales some days have, and the first and last day that has any',
    useCase: sumUpPastSales,
    query: daysQuery,
    answer: storedHistorySchema,
    call: async ({ query }, run) => ok(await run(query)),
  }),

  route({
    method: 'delete',
    path: '/v1/locations/{location}/history',
    summary: 'Remove the imported sales of some days, both ends included, and say what they were',
    useCase: removePastSales,
    query: daysQuery,
    answer: salesTotalsSchema,
    call: async ({ query }, run) => ok(await run(query)),
  }),
];
