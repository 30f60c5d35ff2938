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
import { nullOnTimeout, asActivity } from '../steps.js';

/** A workflow's view of its purchase order, and the steps that it can take. */
export class LivePurchase {
  private hasNews = false;
  private readonly alerts: Promise<void>[] = [];

  static async follow(ref: PurchaseRef): Promise<LivePurchase> {
    const purchase = new LivePurchase(ref, await review(ref));
    // Temporal has kept any signal that came during the first read, and delivers it now.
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

  /** Whether the order moves on before a deadline. It looks once more then, in case news was lost. */
  async gets(stage: Stage, { before }: { before: keyof Progress['deadlines'] }): Promise<boolean> {
    while (this.awaits(stage)) {
      const leftMs = this.progress.deadlines[before] - Date.now();
      if (leftMs <= 0 && !this.hasNews) return false;
      if (!this.hasNews)
        await condition(() => this.hasNews, leftMs, { summary: `Wait for ${stage}` });
      await this.refresh();
    }
    return true;
  }

  /** Whether it has gone. */
  async mail(kind: MailKind): Promise<boolean> {
    const { mailSupplier } = proxyActivities<Activities>({
      summary: `E-mail the supplier: ${kind.replace('_', ' ')}`,
      // Long enough to draw the PDF. A try that is cut short could send the mail a second time.
      startToCloseTimeout: '2m',
      scheduleToCloseTimeout: '1h',
      retry: { initialInterval: '1s', maximumInterval: '2m' },
    });
    const isSent =
      (await nullOnTimeout(mailSupplier(this.ref, kind))) ??
      (await asActivity('Give up the e-mail', (activities) =>
        activities.giveUpSupplierMail(this.ref, kind),
      ));
    await this.refresh();
    return isSent;
  }

  /** The managers' e-mails go out beside the story. */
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

  /** Runs beside the story, which learns of it as of any other change. */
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
    // Cleared first: news that comes during the read may be newer than what the read finds.
    this.hasNews = false;
    this.progress = await review(this.ref);
  }
}

function review(ref: PurchaseRef): Promise<Progress> {
  return asActivity('Read the order', (activities) => activities.reviewPurchase(ref));
}
