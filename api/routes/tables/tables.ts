import { z } from 'zod';
import {
  deleteTable,
  listTables,
  listWaiters,
  readTable,
  saveTable,
} from '../../../application/tables/tables.js';
import { sliceOf } from '../../../platform/page.js';
import { tableBody, tableSchema } from '../../../schemas/check.js';
import { pageOf, shortPageQuery } from '../../../schemas/fields.js';
import { noContent, ok, saved } from '../../replies.js';
import { route } from '../../route.js';

const path = '/v1/locations/{location}/tables';

export const tableRoutes = [
  route({
    method: 'get',
    path,
    summary: 'List the tables',
    useCase: listTables,
    query: shortPageQuery,
    answer: pageOf(tableSchema),
    call: async ({ query }, run) => ok(sliceOf(await run(), query)),
  }),

  route({
    method: 'get',
    path: `${path}/{table}`,
    summary: 'Read a table',
    useCase: readTable,
    answer: tableSchema,
    call: async ({ params }, run) => ok(await run(params.table)),
  }),

  route({
    method: 'put',
    path: `${path}/{table}`,
    summary: 'Add or change a table',
    useCase: saveTable,
    body: tableBody,
    answer: tableSchema,
    statuses: [200, 201],
    call: async ({ params, body }, run) =>
      saved(await run({ ...body, id: params.table }), (table) => table),
  }),

  route({
    method: 'delete',
    path: `${path}/{table}`,
    summary: 'Delete a table that has no open check',
    useCase: deleteTable,
    call: async ({ params }, run) => noContent(await run(params.table)),
  }),

  route({
    method: 'get',
    path: '/v1/locations/{location}/waiters',
    summary: 'List the people who can be handed a table',
    useCase: listWaiters,
    query: shortPageQuery,
    answer: pageOf(z.object({ id: z.string(), name: z.string() })),
    call: async ({ query }, run) => ok(sliceOf(await run(), query)),
  }),
];
