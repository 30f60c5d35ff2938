import { condition, proxyActivities, setHandler } from '@temporalio/workflow';
import type { Activities } from '../../activities/index.js';
import type { CaseKind } from '../../domain/orders/cases.js';
import {
  purchaseCase,
  stageOf,
  type Progress,
  type Stage,
} from '../../domain/purchasing/progress.js';
import type { MailKind, PurchaseRef } from '../../domain/purchasing/purchase-order.js';
import { announceCase } from '../cases.js';
import { purchaseNews } from './contract.js';
import { sendNotifications } from '../notifications/send-notifications.js';
import { nullOnFailure, asActivity } from '../steps.js';

/** A workflow's view of its purchase order, and the steps that it can take. */
export class LivePurchase {
  private hasNews = false;
  private readonly alerts: Promise<void>[] = [];

  static async follow(ref: PurchaseRef): Promise<LivePurchase> {
    const purchase = new LivePurchase(ref, await review(ref));
    // Temporal buffers any signal that arrived during the first read, and delivers it now.
    setHandler(purchaseNews, () => void (purchase.hasNews = true), {
      description: 'The order has changed in MongoDB',
    });
    return purchase;
  }

  private constructor(
    private readonly ref: PurchaseRef,
    public progress: Progress,
  ) {}

  awaits(stage: Stage): boolean {
    return stageOf(this.progress) === stage;
  }

  /**
   * Waits for the purchase order to leave `stage`, and returns false if the deadline comes first.
   * When the timer fires it reads the order once more, in case a signal was lost.
   */
  async completes(
    stage: Stage,
    { before }: { before: keyof Progress['deadlines'] },
  ): Promise<boolean> {
    while (this.awaits(stage)) {
      const leftMs = this.progress.deadlines[before] - Date.now();
      if (leftMs <= 0 && !this.hasNews) return false;
      if (!this.hasNews)
        await condition(() => this.hasNews, leftMs, { summary: `Wait for ${stage}` });
      await this.refresh();
    }
    return true;
  }

  /** E-mails the supplier, and returns whether the mail is known to have been sent. */
  async mail(kind: MailKind): Promise<boolean> {
    const { mailSupplier } = proxyActivities<Activities>({
      summary: `E-mail the supplier: ${kind.replace('_', ' ')}`,
      // Long enough to render the PDF. Retrying a timed-out attempt could send the mail twice.
      startToCloseTimeout: '2m',
      scheduleToCloseTimeout: '1h',
      retry: { initialInterval: '1s', maximumInterval: '2m' },
    });
    const isSent =
      (await nullOnFailure(mailSupplier(this.ref, kind))) ??
      (await asActivity('Give up the e-mail', (activities) =>
        activities.giveUpSupplierMail(this.ref, kind),
      ));
    await this.refresh();
    return isSent;
  }

  /** Opens a case. The managers' e-mails are sent in the background, and `settle` awaits them. */
  async raise(kind: CaseKind): Promise<void> {
    const notifications = await announceCase(purchaseCase(this.ref, kind, Date.now()));
    this.alerts.push(sendNotifications(notifications));
  }

  async expire(stage: Stage): Promise<void> {
    await asActivity(`Stop waiting for ${stage}`, (activities) =>
      activities.expirePurchase(this.ref, stage, Date.now()),
    );
    await this.refresh();
  }

  /**
   * Cancels the purchase order in MongoDB, concurrently with the main steps. Setting `hasNews`
   * makes them read the order again, as a signal would.
   */
  async abort(): Promise<void> {
    await asActivity('Cancel what has not come', (activities) =>
      activities.abortPurchase(this.ref, Date.now()),
    );
    this.hasNews = true;
  }

  async settle(): Promise<void> {
    await Promise.all(this.alerts);
    await asActivity('Mark the order as settled', (activities) =>
      activities.settlePurchase(this.ref, Date.now()),
    );
  }

  private async refresh(): Promise<void> {
    // Clear before reading: a signal during the read may be about a change that the read missed.
    this.hasNews = false;
    this.progress = await review(this.ref);
  }
}

function review(ref: PurchaseRef): Promise<Progress> {
  return asActivity('Read the order', (activities) => activities.reviewPurchase(ref));
}
