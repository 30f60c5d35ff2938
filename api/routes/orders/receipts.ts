import { z } from 'zod';
import { mayForOrder, type Principal } from '../../../domain/staff/access.js';
import type { Order } from '../../../domain/orders/order.js';
import { receiptOf, type Receipt } from '../../../domain/orders/receipts/receipt.js';
import { RECEIPT_LANGUAGES } from '../../../domain/orders/receipts/receipt-words.js';
import { isRefused } from '../../../domain/refusal.js';
import { renderPdf } from '../../../providers/pdf/render.js';
import type { Store } from '../../../store/store.js';
import { forOrder } from '../../../application/access.js';
import { receiptDocument } from '../../../application/orders/receipt-pdf.js';
import { ok, route } from '../../old-route.js';
import { receiptSchema } from '../../../schemas/receipt.js';

const access = forOrder('read_orders');
const PDF = 'application/pdf';

export const receiptRoutes = [
  route(
    {
      method: 'get',
      path: '/v1/orders/{order}/receipt',
      summary: "Read an order's receipt or, until it is paid and handed over, its bill",
      access,
      answer: receiptSchema,
    },
    async ({ order, principal }, { store }) => ok(await loadReceipt(store, order, principal)),
  ),

  route(
    {
      method: 'get',
      path: '/v1/orders/{order}/receipt.pdf',
      summary: "Get an order's receipt as a PDF",
      access,
      query: z.object({ language: z.enum(RECEIPT_LANGUAGES).default('en') }),
      download: [PDF],
    },
    async ({ order, principal, query, guestIp }, { store, limits }) => {
      const limited = guestIp !== null && (await limits.pdfs.take(order.id));
      if (limited) return limited;
      const receipt = await loadReceipt(store, order, principal);
      const bytes = await renderPdf(receiptDocument(receipt, query.language));
      const headers = {
        'Content-Type': PDF,
        'Content-Disposition': `attachment; filename="receipt-${order.day}-${order.number}.pdf"`,
      };
      return isRefused(bytes) ? bytes : { status: 200, bytes, headers };
    },
  ),
];

async function loadReceipt(store: Store, order: Order, reader: Principal): Promise<Receipt> {
  const [location, refunds, contact] = await Promise.all([
    store.locations.ofOrder(order),
    store.refunds.ofOrders([order.id]),
    order.type === 'delivery' && mayForOrder(reader, 'read_contacts', order)
      ? store.contacts.get(order.contactId)
      : null,
  ]);
  return receiptOf(order, location, refunds, contact?.address);
}
