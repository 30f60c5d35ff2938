import { z } from 'zod';
import {
  deletePaymentAccount,
  listPaymentAccounts,
  readPaymentAccount,
  savePaymentAccount,
  testPaymentAccount,
} from '../../../application/payments/payment-accounts.js';
import { pageOf, pageQuery } from '../../../schemas/fields.js';
import {
  paymentAccountBody,
  paymentAccountSchema,
  testResultSchema,
} from '../../../schemas/payment-accounts.js';
import { noContent, ok, saved } from '../../replies.js';
import { route } from '../../route.js';

const list = '/v1/organisations/{organisation}/payment-accounts';
const path = `${list}/{account}` as const;

export const paymentAccountRoutes = [
  route({
    method: 'get',
    path: list,
    summary: "List an organisation's payment accounts",
    useCase: listPaymentAccounts,
    query: pageQuery,
    answer: pageOf(paymentAccountSchema),
    call: async ({ query }, run) => ok(await run(query)),
  }),

  route({
    method: 'get',
    path,
    summary: 'Read a payment account. Its secrets are never read back',
    useCase: readPaymentAccount,
    answer: paymentAccountSchema,
    call: async ({ params }, run) => ok(await run(params.account)),
  }),

  route({
    method: 'put',
    path,
    summary: 'Add a payment account, or give it new keys for the same account at its provider',
    useCase: savePaymentAccount,
    body: paymentAccountBody,
    answer: paymentAccountSchema,
    statuses: [200, 201],
    call: async ({ params, body }, run) =>
      saved(await run(params.account, body), (account) => account),
  }),

  route({
    method: 'post',
    path: `${path}/test`,
    summary: "Try a payment account's keys at its provider. No money moves",
    useCase: testPaymentAccount,
    answer: testResultSchema.extend({ warnings: z.array(z.string()) }),
    call: async ({ params }, run) => ok(await run(params.account)),
  }),

  route({
    method: 'delete',
    path,
    summary: 'Delete a payment account that has taken no payment',
    useCase: deletePaymentAccount,
    call: async ({ params }, run) => noContent(await run(params.account)),
  }),
];
