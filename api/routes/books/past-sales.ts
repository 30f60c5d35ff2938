import { mappingFrom } from '../../../importers/books/columns.js';
import { importPastSales } from '../../../application/books/import-past-sales.js';
import { removePastSales, sumUpPastSales } from '../../../application/books/past-sales.js';
import { ok } from '../../replies.js';
import { route, type Route } from '../../route.js';
import {
  daysQuery,
  historyQuery,
  importedHistorySchema,
  salesTotalsSchema,
  storedHistorySchema,
  type ImportedHistory,
} from '../../../schemas/past-sales.js';

const importSpec = {
  method: 'post' as const,
  path: '/v1/locations/{location}/history/import' as const,
  summary: 'Import past sales, for reports, suggestions and forecasts. A repeat changes nothing',
  useCase: importPastSales,
  query: historyQuery,
  upload: [
    'text/csv',
    'text/tab-separated-values',
    'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  ],
  answer: importedHistorySchema,
};

/** It reads the request itself, since `file()` would hold all of it in memory. */
const importRoute: Route<'post', typeof importSpec.path, undefined, ImportedHistory> = {
  spec: importSpec,
  answer: (context, request, ...rest) =>
    route({
      ...importSpec,
      call: async ({ query: { column, ...query } }, run) =>
        ok(await run({ bytes: request, options: { ...query, mapping: mappingFrom(column) } })),
    }).answer(context, request, ...rest),
};

export const historyRoutes = [
  importRoute,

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
