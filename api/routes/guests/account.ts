import { z } from 'zod';
import { orderView } from '../../../domain/orders/view.js';
import { eraseAccount } from '../../../application/guests/erase-account.js';
import { accessTokenFor } from '../../../application/orders/access-token.js';
import { accountHolder as access } from '../../../application/access.js';
import { accountExportSchema, exportAccount } from '../../../application/guests/export-account.js';
import { forgetCards } from '../../../application/payments/forget-cards.js';
import { NO_CONTENT, ok, route } from '../../old-route.js';
import { accountDetailsSchema, accountSchema } from '../../../schemas/account.js';
import { echoedId, idSchema, pageOf, pageQuery } from '../../../schemas/fields.js';
import { orderWithTokenSchema } from '../../../schemas/order.js';

const path = '/v1/account';

export const accountRoutes = [
  route(
    { method: 'get', path, summary: 'Read your account', access, answer: accountSchema },
    ({ account }) => Promise.resolve(ok(account)),
  ),

  route(
    {
      method: 'put',
      path,
      summary: "Replace your account's details. Its e-mail address cannot be changed",
      access,
      body: accountDetailsSchema.extend({ id: echoedId, email: z.string().optional() }),
      answer: accountSchema,
    },
    async ({ account, body }, { store }) => {
      const changed = { ...account, ...body, id: account.id, email: account.email };
      await store.contacts.changeAccount(changed);
      return ok(changed);
    },
  ),

  route(
    {
      method: 'get',
      path: `${path}/orders`,
      summary: 'List your orders, the newest first',
      access,
      query: pageQuery.extend({ location: idSchema.optional() }),
      answer: pageOf(orderWithTokenSchema),
    },
    async ({ account, query }, { store, tokens }) => {
      const page = await store.orders.listOf(account.id, query.location, query);
      const items = page.items.map(async (order) => ({
        ...orderView(order, 'guest'),
        accessToken: await accessTokenFor(tokens, order),
      }));
      return ok({ ...page, items: await Promise.all(items) });
    },
  ),

  route(
    {
      method: 'get',
      path: `${path}/export`,
      summary: 'Read all that is kept of you',
      access,
      answer: accountExportSchema,
    },
    async ({ account }, { store }) => ok(await exportAccount(store, account)),
  ),

  route(
    {
      method: 'delete',
      path,
      summary: 'Erase your account, its cards, and the contact details and notes of its orders',
      access,
    },
    async ({ account: { id } }, context) => {
      const { store } = context;
      const forget = async (): Promise<void> =>
        forgetCards(context, await store.savedCards.ofAccount(id));
      return (await eraseAccount(store, id, forget)) ?? NO_CONTENT;
    },
  ),
];
