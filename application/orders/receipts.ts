import type { Language } from '../../domain/guests/contact.js';
import type { Order } from '../../domain/orders/order.js';
import {
  earnsNumber,
  partOfReceipt,
  receiptOf,
  type Receipt,
} from '../../domain/orders/receipts/receipt.js';
import { isRefused } from '../../domain/refusal.js';
import { mayForOrder, type Principal } from '../../domain/staff/access.js';
import { renderPdf } from '../../providers/pdf/render.js';
import type { Store } from '../../store/store.js';
import { forOrder } from '../access.js';
import { useCase } from '../use-case.js';
import { receiptDocument } from './receipt-pdf.js';

const access = forOrder('read_orders');

export const readReceipt = useCase(access, ({ order, principal }, { store }, payment?: string) =>
  loadReceipt(store, order, principal, payment),
);

export const printReceipt = useCase(
  access,
  async (
    { order, principal, guestIp },
    { store, limits },
    language: Language,
    payment?: string,
  ) => {
    const limited = guestIp !== null && (await limits.pdfs.take(order.id));
    if (limited) return limited;
    const receipt = await loadReceipt(store, order, principal, payment);
    const bytes = await renderPdf(receiptDocument(receipt, language));
    return isRefused(bytes)
      ? bytes
      : { bytes, filename: `receipt-${order.day}-${order.number}.pdf` };
  },
);

/** `payment` names one payer's part of a check. If that has been undone, the receipt has no part. */
export async function loadReceipt(
  store: Store,
  order: Order,
  reader: Principal,
  payment?: string,
): Promise<Receipt> {
  const [location, refunds, contact] = await Promise.all([
    store.locations.ofOrder(order),
    store.refunds.ofOrders([order.id]),
    order.type === 'delivery' && mayForOrder(reader, 'read_contacts', order)
      ? store.contacts.get(order.contactId)
      : null,
  ]);
  const part = payment === undefined ? undefined : partOfReceipt(order, location, payment);
  const receipt = {
    ...receiptOf(order, location, refunds, contact?.address),
    ...(part && { part }),
  };
  const receiptNumber =
    (await store.receiptNumbers.find(order)) ??
    (earnsNumber(receipt, order) ? await store.receiptNumbers.issue(order) : undefined);
  return { ...receipt, receiptNumber };
}
