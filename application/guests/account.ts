import type { Account } from '../../domain/guests/account.js';
import { orderView } from '../../domain/orders/view.js';
import type { PageRequest } from '../../platform/page.js';
import { accessTokenFor } from '../../providers/notifications/links.js';
import { accountHolder } from '../access.js';
import { forgetCards } from '../payments/forget-cards.js';
import { useCase } from '../use-case.js';
import { eraseAccount } from './erase-account.js';
import { exportAccount } from './export-account.js';

export const readAccount = useCase(accountHolder, ({ account }) => Promise.resolve(account));

export const changeAccount = useCase(
  accountHolder,
  async ({ account }, { store }, details: Omit<Account, 'id' | 'email'>) => {
    const changed = { ...account, ...details, id: account.id, email: account.email };
    await store.contacts.changeAccount(changed);
    return changed;
  },
);

export const listOwnOrders = useCase(
  accountHolder,
  async ({ account }, { store, tokens }, query: PageRequest & { location?: string }) => {
    const page = await store.orders.listOf(account.id, query.location, query);
    const items = page.items.map(async (order) => ({
      ...orderView(order, 'guest'),
      accessToken: await accessTokenFor(tokens, order),
    }));
    return { ...page, items: await Promise.all(items) };
  },
);

export const exportOwnData = useCase(accountHolder, ({ account }, { store }) =>
  exportAccount(store, account),
);

export const eraseOwnAccount = useCase(accountHolder, ({ account: { id } }, context) =>
  eraseAccount(context.store, id, async () =>
    forgetCards(context, await context.store.savedCards.ofAccount(id)),
  ),
);
