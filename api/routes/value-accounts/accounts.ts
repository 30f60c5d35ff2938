import { z } from 'zod';

import {
  issueAccount,
  listAccounts,
  readAccount,
  readTerms,
  replaceCode,
  saveTerms,
  unlinkHolder,
} from '../../../application/value-accounts/accounts.js';
import {
  beginGiftCard,
  linkBadge,
  listOwnBadges,
  lookUpCode,
} from '../../../application/value-accounts/holders.js';
import { loadAccount } from '../../../application/value-accounts/loads.js';
import { isRefused } from '../../../domain/refusal.js';
import { ACCOUNT_KINDS } from '../../../domain/value-accounts/account.js';
import { sliceOf } from '../../../platform/page.js';

import {
  keyHeaders,
  pageOf,
  pageQuery,
  searchSchema,
  shortPageQuery,
} from '../../../schemas/fields.js';
import { loadSchema, orderWithTokenSchema } from '../../../schemas/order.js';
import {
  codeSchema,
  fundsSchema,
  termsSchema,
  valueAccountSchema,
} from '../../../schemas/value-accounts.js';
import { created, noContent, ok } from '../../replies.js';
import { route } from '../../route.js';

const list = '/v1/locations/{location}/value-accounts';
const path = '/v1/value-accounts/{valueAccount}';
const ownCode = codeSchema.optional().meta({
  description: "A badge's own number, or a printed card's. Without one, Hotpass makes a code.",
});
const issuedSchema = valueAccountSchema.extend({
  code: z.string().meta({ description: 'It cannot be read again.' }),
});
const codeBody = z.strictObject({ code: codeSchema });

export const valueAccountRoutes = [
  route({
    method: 'get',
    path: list,
    summary: 'List the gift cards, badges and house accounts that this location has issued',
    useCase: listAccounts,
    query: pageQuery.extend({
      kind: z.enum(ACCOUNT_KINDS).optional(),
      q: searchSchema
        .optional()
        .meta({ description: 'Part of a name or a reference, or the end of a code.' }),
    }),
    answer: pageOf(valueAccountSchema),
    call: async ({ query }, run) => ok(await run(query)),
  }),

  route({
    method: 'post',
    path: list,
    summary: 'Issue an empty one. Credit, an allowance, a group and a reference take a manager',
    useCase: issueAccount,
    body: termsSchema.extend({ kind: z.enum(ACCOUNT_KINDS), code: ownCode }),
    answer: issuedSchema,
    statuses: [201],
    call: async ({ body }, run) => created(await run(body)),
  }),

  route({
    method: 'post',
    path: `${list}/lookups`,
    summary: 'Read what is on the account that a code opens',
    useCase: lookUpCode,
    isNeverStored: true,
    body: codeBody,
    answer: fundsSchema,
    call: async ({ body }, run) => ok(await run(body.code)),
  }),

  route({
    method: 'get',
    path,
    summary: 'Read a value account. Any cashier of its organisation may',
    useCase: readAccount,
    answer: valueAccountSchema,
    call: async (_request, run) => ok(await run()),
  }),

  route({
    method: 'get',
    path: `${path}/terms`,
    summary: "Read an account's terms",
    useCase: readTerms,
    answer: termsSchema,
    call: async (_request, run) => ok(await run()),
  }),

  route({
    method: 'put',
    path: `${path}/terms`,
    summary: "Change an account's terms, or block it",
    useCase: saveTerms,
    body: termsSchema,
    answer: termsSchema,
    call: async ({ body }, run) => ok(await run(body)),
  }),

  route({
    method: 'post',
    path: `${path}/codes`,
    summary:
      'Replace a lost badge or card. The old code ends, the block is lifted, and the money stays',
    useCase: replaceCode,
    body: z.strictObject({ code: ownCode }),
    answer: issuedSchema,
    statuses: [201],
    call: async ({ body }, run) => created(await run(body.code)),
  }),

  route({
    method: 'delete',
    path: `${path}/holder`,
    summary: "Unlink it from a guest's account. It gets a new link code",
    useCase: unlinkHolder,
    call: async (_request, run) => noContent(await run()),
  }),

  route({
    method: 'post',
    path: `${path}/loads`,
    summary:
      'Pay money in. It answers with the order that carries the payments. After a 202, send it again',
    useCase: loadAccount,
    headers: keyHeaders,
    body: loadSchema,
    answer: orderWithTokenSchema.extend({
      account: fundsSchema.optional().meta({ description: 'For staff.' }),
    }),
    statuses: [201, 202],
    async call({ headers, body }, run) {
      const load = await run(body, headers['idempotency-key']);
      if (isRefused(load)) return load;
      const { isDecided, ...answer } = load;
      return { status: isDecided ? 201 : 202, body: answer };
    },
  }),

  route({
    method: 'post',
    path: '/v1/locations/{location}/gift-cards',
    summary: 'Begin to buy a gift card online. A load then pays for it',
    useCase: beginGiftCard,
    isRepeatableByGuests: true,
    answer: z.object({ id: z.string(), code: z.string() }),
    statuses: [201],
    call: async (_request, run) => created(await run()),
  }),

  route({
    method: 'get',
    path: '/v1/locations/{location}/badges',
    summary: "List the value accounts that are linked to a guest's account, and are good here",
    useCase: listOwnBadges,
    query: shortPageQuery,
    answer: pageOf(fundsSchema),
    call: async ({ query }, run) => ok(sliceOf(await run(), query)),
  }),

  route({
    method: 'post',
    path: '/v1/locations/{location}/badges',
    summary: 'Link one, by its link code',
    useCase: linkBadge,
    body: codeBody,
    answer: fundsSchema,
    call: async ({ body }, run) => ok(await run(body.code)),
  }),
];
