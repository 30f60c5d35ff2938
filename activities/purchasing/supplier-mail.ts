import { SYSTEM } from '../../domain/staff/access.js';
import type { Location } from '../../domain/locations/location.js';
import type { SendOutcome } from '../../domain/notifications/notification.js';
import { recordMail } from '../../domain/purchasing/decide.js';
import { supplierMessage } from '../../domain/purchasing/message.js';
import { isWanted } from '../../domain/purchasing/progress.js';
import {
  mailOf,
  type MailKind,
  type PurchaseOrder,
  type PurchaseRef,
  type SupplierMail,
} from '../../domain/purchasing/purchase-order.js';
import { isRefused } from '../../domain/refusal.js';
import { layOut } from '../../providers/notifications/mail/layout.js';
import type { Attachment } from '../../providers/notifications/mail/mailer.js';
import { purchaseDocument, purchaseFilename } from '../../providers/pdf/purchase-order.js';
import { renderPdf } from '../../providers/pdf/render.js';
import type { Dependencies } from '../dependencies.js';
import { toStore } from '../../domain/language/stored.js';
import { mailerOf } from '../../application/notifications/senders.js';

/** Each returns whether the mail was sent. If not, the reason is stored on the purchase order. */
export interface SupplierMailActivities {
  mailSupplier: (purchase: PurchaseRef, kind: MailKind) => Promise<boolean>;
  giveUpSupplierMail: (purchase: PurchaseRef, kind: MailKind) => Promise<boolean>;
}

export function supplierMailActivities({
  store,
  ...channels
}: Dependencies): SupplierMailActivities {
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

  /**
   * Updates the notification before the purchase order. Once the purchase order has the outcome, a
   * retry of `mailSupplier` returns early and would never update the notification.
   */
  async function finish(
    purchase: PurchaseRef,
    kind: MailKind,
    status: SupplierMail['status'],
    reason: string | null = null,
    shown: SendOutcome['status'] = status,
  ): Promise<boolean> {
    await store.notifications.move(mailIdOf(purchase, kind), { status: shown, reason }, [
      'pending',
    ]);
    return record(purchase, kind, status, reason);
  }

  return {
    async mailSupplier(purchase, kind) {
      const order = await store.purchaseOrders.existing(purchase);
      const known = mailOf(order, kind)?.status;
      if (known !== undefined && known !== 'pending') return known === 'sent';
      if (!isWanted(order, kind)) {
        if (known)
          await finish(purchase, kind, 'unconfirmed', toStore('The order moved on meanwhile.'));
        return false;
      }

      const id = mailIdOf(order, kind);
      const location = await store.locations.ofOrder(order);
      const message = supplierMessage(kind, order, location);
      await store.notifications.record({
        id,
        locationId: location.id,
        orderId: null,
        about: { purchaseOrderId: order.id },
        to: { supplierId: order.supplier.id },
        channel: 'email',
        language: 'en',
        ...message,
        status: 'pending',
        reason: null,
        createdAt: Date.now(),
      });
      const mailer = await mailerOf(store, channels, location.organisation);
      if (!mailer)
        return finish(purchase, kind, 'failed', toStore('No mail server is set up.'), 'recorded');
      const to = (await store.suppliers.get(order.locationId, order.supplier.id))?.email;
      if (!to)
        return finish(
          purchase,
          kind,
          'failed',
          toStore('The supplier has no e-mail address.'),
          'recorded',
        );

      const attachments = kind === 'withdrawal' ? [] : [await pdfOf(order, location)];
      // Record the attempt before calling the mail server. If the purchase order is cancelled
      // later, the workflow then knows that the supplier may have it, and sends a withdrawal.
      await record(purchase, kind, 'pending');
      const letter = layOut({ ...message, location, language: 'en' });
      const outcome = await mailer.send({ id, to, ...letter, attachments });
      return finish(purchase, kind, outcome.status, 'error' in outcome ? outcome.error : null);
    },

    giveUpSupplierMail: (purchase, kind) =>
      finish(purchase, kind, 'unconfirmed', toStore('It could not be sent within an hour.')),
  };
}

function mailIdOf({ id }: PurchaseRef, kind: MailKind): string {
  return `${id}-${kind}`;
}

async function pdfOf(order: PurchaseOrder, location: Location): Promise<Attachment> {
  const bytes = await renderPdf(purchaseDocument(order, location));
  if (isRefused(bytes)) throw new Error(bytes.refusal.detail);
  return { filename: purchaseFilename(order), contentType: 'application/pdf', bytes };
}
