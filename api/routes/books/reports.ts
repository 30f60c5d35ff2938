import { z } from 'zod';
import { sliceOf } from '../../../platform/page.js';
import { generateDemoSales, removeDemoSales } from '../../../application/books/demo-sales.js';
import {
  getSalesReport,
  getSummaryReport,
  getTrend,
  listStationTimes,
  rebuildReports,
} from '../../../application/books/sales-report.js';
import { reportDownloadRoutes } from './downloads.js';
import { noContent, ok } from '../../replies.js';
import { route } from '../../route.js';
import { pageOf, shortPageQuery } from '../../../schemas/fields.js';
import { daysQuery } from '../../../schemas/past-sales.js';
import {
  rebuiltSchema,
  salesReportSchema,
  stationTimesSchema,
  summarySchema,
  trendSchema,
} from '../../../schemas/reports.js';

const path = '/v1/locations/{location}/reports';

export const reportRoutes = [
  route({
    method: 'get',
    path: `${path}/sales`,
    summary: 'Sum up the sales of some days, both ends included',
    useCase: getSalesReport,
    query: daysQuery,
    answer: salesReportSchema,
    call: async ({ query }, run) => ok(await run(query)),
  }),

  route({
    method: 'get',
    path: `${path}/stations`,
    summary: "Sum up how long each station's tickets took, from firing to the last bump",
    useCase: listStationTimes,
    query: daysQuery.safeExtend(shortPageQuery.shape),
    answer: pageOf(stationTimesSchema),
    call: async ({ query }, run) => ok(sliceOf(await run(query), query)),
  }),

  route({
    method: 'get',
    path: `${path}/summary`,
    summary: 'Get every figure of some days: sales, tax, tenders, stations and food cost',
    useCase: getSummaryReport,
    query: daysQuery,
    answer: summarySchema,
    call: async ({ query }, run) => ok(await run(query)),
  }),

  route({
    method: 'get',
    path: `${path}/trend`,
    summary:
      'Get the main figures of some days, beside those of the same weekdays just before and a year before',
    useCase: getTrend,
    query: daysQuery,
    answer: trendSchema,
    call: async ({ query }, run) => ok(await run(query)),
  }),

  ...reportDownloadRoutes,

  route({
    method: 'post',
    path: `${path}/rebuild`,
    summary: 'Count some days afresh from their orders, refunds and stock movements',
    useCase: rebuildReports,
    query: daysQuery,
    answer: rebuiltSchema,
    call: async ({ query }, run) => ok(await run(query)),
  }),

  route({
    method: 'post',
    path: `${path}/generated`,
    summary: "Make up six weeks of sales for a demo's reports, unless it has them",
    useCase: generateDemoSales,
    answer: z.object({ isNew: z.boolean() }),
    call: async (_request, run) => ok(await run()),
  }),

  route({
    method: 'delete',
    path: `${path}/generated`,
    summary: "Remove a demo's made-up sales",
    useCase: removeDemoSales,
    call: async (_request, run) => noContent(await run()),
  }),
];
