import { z } from 'zod';
import {
  changeAccount,
  eraseOwnAccount,
  exportOwnData,
  listOwnOrders,
  readAccount,
} from '../../../application/guests/account.js';
import { accountExportSchema } from '../../../application/guests/export-account.js';
import { accountDetailsSchema, accountSchema } from '../../../schemas/account.js';
import { echoedId, idSchema, pageOf, pageQuery } from '../../../schemas/fields.js';
import { orderWithTokenSchema } from '../../../schemas/order.js';
import { noContent, ok } from '../../replies.js';
import { route } from '../../route.js';

const path = '/v1/account';

export const accountRoutes = [
  route({
    method: 'get',
    path,
    summary: 'Read your account',
    useCase: readAccount,
    answer: accountSchema,
    call: async (_, run) => ok(await run()),
  }),

  route({
    method: 'put',
    path,
    summary: "Replace your account's details. Its e-mail address cannot be changed",
    useCase: changeAccount,
    body: accountDetailsSchema.extend({ id: echoedId, email: z.string().optional() }),
    answer: accountSchema,
    call: async ({ body }, run) => ok(await run(body)),
  }),

  route({
    method: 'get',
    path: `${path}/orders`,
    summary: 'List your orders, the newest first',
    useCase: listOwnOrders,
    query: pageQuery.extend({ location: idSchema.optional() }),
    answer: pageOf(orderWithTokenSchema),
    call: async ({ query }, run) => ok(await run(query)),
  }),

  route({
    method: 'get',
    path: `${path}/export`,
    summary: 'Read all that is kept of you',
    useCase: exportOwnData,
    answer: accountExportSchema,
    call: async (_, run) => ok(await run()),
  }),

  route({
    method: 'delete',
    path,
    summary: 'Erase your account, its cards, and the contact details and notes of its orders',
    useCase: eraseOwnAccount,
    call: async (_, run) => noContent(await run()),
  }),
];
