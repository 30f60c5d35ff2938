import { SYSTEM } from '../domain/access.js';
import type { Location } from '../domain/location.js';
import { recordMail } from '../domain/purchasing/decide.js';
import { supplierMessage } from '../domain/purchasing/message.js';
import { isWanted } from '../domain/purchasing/progress.js';
import {
  mailOf,
  type MailKind,
  type PurchaseOrder,
  type PurchaseRef,
  type SupplierMail,
} from '../domain/purchasing/purchase-order.js';
import { isRefused } from '../domain/refusal.js';
import type { Attachment } from '../providers/mail/mailer.js';
import { purchaseDocument, purchaseFilename } from '../providers/pdf/purchase-order.js';
import { renderPdf } from '../providers/pdf/render.js';
import type { Dependencies } from './dependencies.js';

/** Each says whether the mail has gone. The order keeps the reason why one has not. */
export interface SupplierMailActivities {
  mailSupplier: (purchase: PurchaseRef, kind: MailKind) => Promise<boolean>;
  giveUpSupplierMail: (purchase: PurchaseRef, kind: MailKind) => Promise<boolean>;
}

export function supplierMailActivities({ store, mailer }: Dependencies): SupplierMailActivities {
  async function record(
    purchase: PurchaseRef,
    kind: MailKind,
    status: SupplierMail['status'],
    error: string | null = null,
  ): Promise<boolean> {
    const order = await store.purchaseOrders.change(purchase, SYSTEM, (before) =>
      recordMail(before, { kind, status, error, at: Date.now() }),
    );
    return mailOf(order, kind)?.status === 'sent';
  }

  return {
    async mailSupplier(purchase, kind) {
      const order = await store.purchaseOrders.existing(purchase);
      const known = mailOf(order, kind)?.status;
      if (known !== undefined && known !== 'pending') return known === 'sent';
      if (!isWanted(order, kind)) {
        if (known) await record(purchase, kind, 'unconfirmed', 'The order moved on meanwhile.');
        return false;
      }
      if (!mailer) return record(purchase, kind, 'failed', 'No mail server is set up.');
      const to = (await store.suppliers.get(order.locationId, order.supplier.id))?.email;
      if (!to) return record(purchase, kind, 'failed', 'The supplier has no e-mail address.');

      const location = await store.locations.ofOrder(order);
      const attachments = kind === 'withdrawal' ? [] : [await pdfOf(order, location)];
      // Known before the mail server is called, so that an order which may have left is withdrawn.
      await record(purchase, kind, 'pending');
      const message = supplierMessage(kind, order, location);
      const outcome = await mailer.send({ id: `${order.id}-${kind}`, to, ...message, attachments });
      return record(purchase, kind, outcome.status, 'error' in outcome ? outcome.error : null);
    },

    giveUpSupplierMail: (purchase, kind) =>
      record(purchase, kind, 'unconfirmed', 'It could not be sent within an hour.'),
  };
}

async function pdfOf(order: PurchaseOrder, location: Location): Promise<Attachment> {
  const bytes = await renderPdf(purchaseDocument(order, location));
  if (isRefused(bytes)) throw new Error(bytes.refusal.detail);
  return { filename: purchaseFilename(order), contentType: 'application/pdf', bytes };
}
