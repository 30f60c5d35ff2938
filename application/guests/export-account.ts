import { z } from 'zod';
import type { Account } from '../../domain/guests/account.js';
import type { StoredOrder } from '../../domain/orders/order.js';
import { orderView } from '../../domain/orders/view.js';
import { iso } from '../../domain/time.js';
import type { Store } from '../../store/store.js';
import { accountSchema } from '../../schemas/account.js';
import { contactSchema } from '../../schemas/contact.js';
import { timeSchema } from '../../schemas/fields.js';
import { addressSchema, orderSchema } from '../../schemas/order.js';

/** Enough for three orders a day for nine years. */
const MAX_ORDERS = 10_000;

export const accountExportSchema = z.object({
  exportedAt: timeSchema,
  account: accountSchema,
  cards: z.array(z.object({ brand: z.string(), last4: z.string() })),
  orders: z.array(
    orderSchema.extend({
      customer: contactSchema.extend({ address: addressSchema.optional() }).optional(),
      notifications: z.array(z.object({ subject: z.string(), text: z.string(), at: timeSchema })),
    }),
  ),
  isComplete: z.boolean().meta({ description: `False past the first ${MAX_ORDERS} orders.` }),
});

type AccountExport = z.infer<typeof accountExportSchema>;

export async function exportAccount(store: Store, account: Account): Promise<AccountExport> {
  const cards = (await store.savedCards.ofAccount(account.id)).map(({ brand, last4 }) => ({
    brand,
    last4,
  }));
  const head = { exportedAt: iso(Date.now()), account, cards };
  const orders: AccountExport['orders'] = [];
  for await (const page of store.orders.allOf(account.id)) {
    if (orders.length >= MAX_ORDERS) return { ...head, orders, isComplete: false };
    orders.push(...(await withPersonalData(store, page)));
  }
  return { ...head, orders, isComplete: true };
}

async function withPersonalData(
  store: Store,
  orders: StoredOrder[],
): Promise<AccountExport['orders']> {
  const [contacts, notifications] = await Promise.all([
    store.contacts.getMany(orders.map(({ contactId }) => contactId)),
    store.notifications.toGuestsOf(orders.map(({ id }) => id)),
  ]);
  return orders.map((order) => ({
    ...orderView(order, 'guest'),
    customer: contacts.get(order.contactId),
    notifications: notifications
      .filter(({ orderId }) => orderId === order.id)
      .map(({ subject, text, createdAt }) => ({ subject, text, at: iso(createdAt) })),
  }));
}
