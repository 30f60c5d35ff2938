import { z } from 'zod';
import { dishesInOrder } from '../../../domain/menu/menu.js';
import { refuse } from '../../../domain/refusal.js';
import { generateSales, isMakeBelieve } from '../../../domain/books/roll-ups/generate.js';
import { sliceOf } from '../../../platform/page.js';
import {
  salesReport,
  stationReport,
  summaryReport,
} from '../../../application/books/sales-report.js';
import { atLocation } from '../../../application/access.js';
import { csvReply, summaryTable, TABLES } from './report-tables.js';
import { NO_CONTENT, ok, route } from '../../old-route.js';
import { pageOf, shortPageQuery } from '../../../schemas/fields.js';
import { daysQuery } from '../../../schemas/past-sales.js';
import {
  rebuiltSchema,
  salesReportSchema,
  stationTimesSchema,
  summarySchema,
} from '../../../schemas/reports.js';

const path = '/v1/locations/{location}/reports';
const access = atLocation('read_books');
const managing = atLocation('manage_location');

export const reportRoutes = [
  route(
    {
      method: 'get',
      path: `${path}/sales`,
      summary: 'Sum up the sales of some days, both ends included',
      access,
      query: daysQuery,
      answer: salesReportSchema,
    },
    async ({ location, query }, { store }) => ok(await salesReport(store, location, query)),
  ),

  route(
    {
      method: 'get',
      path: `${path}/stations`,
      summary: "Sum up how long each station's tickets took, from firing to the last bump",
      access,
      query: daysQuery.safeExtend(shortPageQuery.shape),
      answer: pageOf(stationTimesSchema),
    },
    async ({ location, query }, { store }) =>
      ok(sliceOf(await stationReport(store, location, query), query)),
  ),

  route(
    {
      method: 'get',
      path: `${path}/summary`,
      summary: 'Get every figure of some days: sales, tax, tenders, stations and food cost',
      access,
      query: daysQuery,
      answer: summarySchema,
    },
    async ({ location, query }, { store }) => ok(await summaryReport(store, location, query)),
  ),

  route(
    {
      method: 'get',
      path: `${path}/export`,
      summary: 'Get one table of the summary for a spreadsheet',
      access,
      query: daysQuery.safeExtend({ table: z.enum(TABLES).default('days') }),
      download: ['text/csv'],
    },
    async ({ location, query: { table, from, to } }, { store }) => {
      const report = await summaryReport(store, location, { from, to });
      const name = [location.id, table, from, to, ...(report.generated ? ['generated'] : [])];
      return csvReply(summaryTable(report, table), name.join('-'));
    },
  ),

  route(
    {
      method: 'post',
      path: `${path}/rebuild`,
      summary: 'Count some days afresh from their orders, refunds and stock movements',
      access: managing,
      query: daysQuery,
      answer: rebuiltSchema,
    },
    async ({ location, query }, { store }) =>
      ok(await store.rollUpRebuilds.rebuild(location.id, query)),
  ),

  route(
    {
      method: 'post',
      path: `${path}/generated`,
      summary: "Make up six weeks of sales for a demo's reports, unless it has them",
      access: managing,
      answer: z.object({ isNew: z.boolean() }),
    },
    async ({ location }, { store }) => {
      if (!isMakeBelieve(location))
        return refuse('conflict', 'Only a demo that takes sandbox payments gets made-up sales.');
      const [menu, pantry] = await Promise.all([
        store.menus.get(location.id),
        store.ingredients.pantry(location.id),
      ]);
      const dishes = dishesInOrder(menu).filter(({ hidden }) => !hidden);
      if (dishes.length === 0) return refuse('conflict', 'Put some dishes on the menu first.');
      const isNew = await store.generatedSales.addOnce(location.id, () =>
        generateSales({ location, dishes, pantry, random: Math.random }, Date.now()),
      );
      return ok({ isNew });
    },
  ),

  route(
    {
      method: 'delete',
      path: `${path}/generated`,
      summary: "Remove a demo's made-up sales",
      access: managing,
    },
    async ({ location }, { store }) => {
      await store.generatedSales.remove(location.id);
      return NO_CONTENT;
    },
  ),
];
