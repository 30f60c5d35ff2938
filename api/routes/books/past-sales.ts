import { isRefused } from '../../../domain/refusal.js';
import { mappingFrom } from '../../../importers/books/columns.js';
import { atLocation } from '../../../application/access.js';
import { importHistory } from '../../../application/books/import-past-sales.js';
import { ok, route, type Route } from '../../old-route.js';
import {
  daysQuery,
  historyQuery,
  importedHistorySchema,
  salesTotalsSchema,
  storedHistorySchema,
} from '../../../schemas/past-sales.js';

const access = atLocation('manage_location');

const importSpec = {
  method: 'post' as const,
  path: '/v1/locations/{location}/history/import',
  summary: 'Import past sales, for reports, suggestions and forecasts. A repeat changes nothing',
  access,
  query: historyQuery,
  upload: [
    'text/csv',
    'text/tab-separated-values',
    'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  ],
  answer: importedHistorySchema,
};

/** It reads the request itself, since `file()` would hold all of it in memory. */
const importRoute: Route = {
  spec: importSpec,
  answer: (context, request, ...rest) =>
    route(importSpec, async ({ location, by, query: { column, ...query } }, { store }) => {
      const options = { ...query, mapping: mappingFrom(column) };
      const imported = await importHistory(store, location, { by, bytes: request, options });
      return isRefused(imported) ? imported : ok(imported);
    }).answer(context, request, ...rest),
};

export const historyRoutes = [
  importRoute,

  route(
    {
      method: 'get',
      path: '/v1/locations/{location}/history',
      summary: 'Say what imported sales some days have, and the first and last day that has any',
      access,
      query: daysQuery,
      answer: storedHistorySchema,
    },
    async ({ location: { id }, query }, { store: { history } }) => {
      const days = (await history.days.daysWithin(id, query)).sort();
      const totals = await history.days.totals(id, query);
      return ok({ ...totals, from: days[0] ?? null, to: days.at(-1) ?? null });
    },
  ),

  route(
    {
      method: 'delete',
      path: '/v1/locations/{location}/history',
      summary: 'Remove the imported sales of some days, both ends included, and say what they were',
      access,
      query: daysQuery,
      answer: salesTotalsSchema,
    },
    async ({ location, by, query }, { store }) =>
      ok(await store.pastSales.remove(location, query, by)),
  ),
];
