import { CancellationScope } from '@temporalio/workflow';
import type { PurchaseRef, PurchaseStatus } from '../../domain/purchasing/purchase-order.js';
import { LivePurchase } from './live-purchase.js';

/**
 * Takes a purchase order through approval, sending and delivery. MongoDB holds its state: staff
 * change it there, in one transaction with the stock, and a signal then tells this workflow to read
 * it again. Every step is idempotent, so a new run can take over at any stage.
 */
export function purchaseWorkflow(ref: PurchaseRef): Promise<PurchaseStatus> {
  const { cancelRequested } = CancellationScope.current();

  // Non-cancellable, so that cancelling the workflow abandons no activity. Otherwise an order
  // e-mail still being sent could reach the supplier after the e-mail that withdraws it.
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

/**
 * A draft that nobody approves expires. The next restock drafts whatever is still needed, and the
 * managers are asked again.
 */
async function waitForApproval(purchase: LivePurchase): Promise<void> {
  if (await purchase.completes('approval', { before: 'askManager' })) return;
  await purchase.raise('purchase_to_approve');
  if (await purchase.completes('approval', { before: 'lapse' })) return;
  await purchase.expire('approval');
}

/** If the e-mail cannot be sent, a case asks staff to get the PDF to the supplier themselves. */
async function sendToSupplier(purchase: LivePurchase): Promise<void> {
  await purchase.mail('order');
  if (!purchase.awaits('sending')) return;
  await purchase.raise('purchase_unsent');
  if (await purchase.completes('sending', { before: 'giveUp' })) return;
  await purchase.expire('sending');
}

/** Goods that never come must not count as on order for ever, or nobody would order them again. */
async function waitForGoods(purchase: LivePurchase): Promise<void> {
  if (await purchase.completes('delivery', { before: 'remind' })) return;
  await purchase.raise('purchase_late');
  await purchase.mail('reminder');
  if (await purchase.completes('delivery', { before: 'remindAgain' })) return;
  await purchase.mail('last_reminder');
  if (await purchase.completes('delivery', { before: 'giveUp' })) return;
  await purchase.expire('delivery');
  if (purchase.progress.hasExpired) await purchase.raise('purchase_given_up');
}

async function withdraw(purchase: LivePurchase): Promise<void> {
  const isTold = await purchase.mail('withdrawal');
  if (!isTold) await purchase.raise('purchase_not_withdrawn');
}
