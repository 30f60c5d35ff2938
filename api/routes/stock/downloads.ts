// Not translated, in this whole file: formulas and programs find a file's columns and rows by these names.
import { exportForecasts } from '../../../application/stock/forecasts.js';
import { exportMovements } from '../../../application/stock/movements.js';
import { daysQuery } from '../../../schemas/past-sales.js';
import { localTime } from '../../downloads/clock.js';
import { downloadTable, formatSchema, MEDIA_TYPES } from '../../downloads/replies.js';
import { tableOf, text } from '../../downloads/table.js';
import { route } from '../../route.js';
import { forecastQuery } from './forecasts.js';

export const stockDownloadRoutes = [
  route({
    method: 'get',
    path: '/v1/locations/{location}/movements/export',
    summary: 'Get the stock ledger of some days for a spreadsheet, without reservations',
    useCase: exportMovements,
    query: daysQuery.safeExtend({ format: formatSchema }),
    download: Object.values(MEDIA_TYPES),
    call: async ({ query: { format, from, to } }, run) => {
      const { location, movements } = await run({ from, to });
      const table = tableOf(
        'stock',
        movements,
        {
          Time: ({ at }) => localTime(Date.parse(at), location.timeZone),
          Kind: (row) => row.kind,
          Ingredient: (row) => text(row.name),
          Change: (row) => row.change.onHand,
          Unit: (row) => row.unit,
          Value: (row, money) => money(row.value),
          Currency: () => location.currency,
          Person: (row) => text(row.byName) ?? row.by.role,
          Reason: (row) => text(row.reason),
          Order: (row) => text(row.orderId),
          'Purchase order': (row) => text(row.purchaseOrderId),
          'Other location': (row) => text(row.otherLocationId),
        },
        location.currency,
      );
      return downloadTable(table, format, [location.id, 'stock', from, to].join('-'));
    },
  }),

  route({
    method: 'get',
    path: '/v1/locations/{location}/forecasts/export',
    summary: 'Get the forecast of every dish and ingredient for a spreadsheet',
    useCase: exportForecasts,
    query: forecastQuery.pick({ from: true, days: true }).extend({ format: formatSchema }),
    download: Object.values(MEDIA_TYPES),
    call: async ({ query: { format, ...query } }, run) => {
      const { location, dishes, ingredients } = await run(query);
      const rows = [
        ...dishes.map((dish) => ({ ...dish, kind: 'dish', unit: 'each' })),
        ...ingredients.map((ingredient) => ({ ...ingredient, kind: 'ingredient' })),
      ].flatMap(({ days, ...item }) => days.map((day) => ({ ...item, ...day })));
      const table = tableOf(
        'forecasts',
        rows,
        {
          Kind: (row) => row.kind,
          Name: (row) => text(row.name),
          Day: (row) => row.day,
          Expected: (row) => row.expected,
          Low: (row) => row.low,
          High: (row) => row.high,
          Unit: (row) => row.unit,
        },
        location.currency,
      );
      return downloadTable(table, format, `${location.id}-forecasts`);
    },
  }),
];
