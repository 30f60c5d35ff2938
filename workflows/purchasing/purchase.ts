import { CancellationScope } from '@temporalio/workflow';
import type { PurchaseRef, PurchaseStatus } from '../../domain/purchasing/purchase-order.js';
import { LivePurchase } from './live-purchase.js';

/**
 * Sees a purchase order through. Staff change the order in MongoDB, in one transaction with the
 * stock, and a signal tells of it. Each step is safe to repeat, so a new run can take over anywhere.
 */
export function purchaseWorkflow(ref: PurchaseRef): Promise<PurchaseStatus> {
  const { cancelRequested } = CancellationScope.current();

  // Cancelling cuts no step short: an abandoned mail could reach the supplier after its withdrawal.
  return CancellationScope.nonCancellable(async () => {
    const purchase = await LivePurchase.follow(ref);
    void cancelRequested.catch(() => purchase.abort());

    if (purchase.awaits('approval')) await waitForApproval(purchase);
    if (purchase.awaits('sending')) await sendToSupplier(purchase);
    if (purchase.awaits('delivery')) await waitForGoods(purchase);
    if (purchase.progress.needsWithdrawal) await withdraw(purchase);

    await purchase.settle();
    return purchase.progress.status;
  });
}

/** What is still needed of a draft that lapses is drafted again, and the managers hear of it anew. */
async function waitForApproval(purchase: LivePurchase): Promise<void> {
  if (await purchase.gets('approval', { before: 'askManager' })) return;
  await purchase.raise('purchase_to_approve');
  if (await purchase.gets('approval', { before: 'lapse' })) return;
  await purchase.expire('approval');
}

/** Where no mail gets through, staff pass the PDF on themselves. */
async function sendToSupplier(purchase: LivePurchase): Promise<void> {
  await purchase.mail('order');
  if (!purchase.awaits('sending')) return;
  await purchase.raise('purchase_unsent');
  if (await purchase.gets('sending', { before: 'giveUp' })) return;
  await purchase.expire('sending');
}

/** Goods that never come must not count as on order for ever, or nobody would order them again. */
async function waitForGoods(purchase: LivePurchase): Promise<void> {
  if (await purchase.gets('delivery', { before: 'remind' })) return;
  await purchase.raise('purchase_late');
  await purchase.mail('reminder');
  if (await purchase.gets('delivery', { before: 'remindAgain' })) return;
  await purchase.mail('last_reminder');
  if (await purchase.gets('delivery', { before: 'giveUp' })) return;
  await purchase.expire('delivery');
  if (purchase.progress.hasExpired) await purchase.raise('purchase_given_up');
}

async function withdraw(purchase: LivePurchase): Promise<void> {
  const isTold = await purchase.mail('withdrawal');
  if (!isTold) await purchase.raise('purchase_not_withdrawn');
}
