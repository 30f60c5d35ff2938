import { allHandlersFinished, CancellationScope, condition } from '@temporalio/workflow';
import { sum } from '../../domain/money.js';
import {
  compensationsFor,
  mayHoldMoney,
  neverHeldAnything,
  type Compensation,
} from '../../domain/orders/compensations.js';
import { keptOn, paymentOf } from '../../domain/orders/owed.js';
import { isSold, wasClosedByPerson } from '../../domain/orders/status.js';
import type { OrderOutcome } from '../contract.js';
import { asActivity, asLocalActivity } from '../steps.js';
import type { LiveOrder } from './live-order.js';
import { capturePayment, recordCash, releasePayment, returnSurplus } from './payments.js';
import type { Order, Tender } from '../../domain/orders/order.js';

/**
 * Completes the sale or runs the compensations, depending on how the order closed. Money, stock and
 * tickets are handled concurrently, so that none waits for another.
 *
 * Most steps are regular activities. A local activity takes effect before its workflow task is
 * recorded in history; if the worker then dies, the retried task may close the order differently.
 * So local activities are used only after a hand-over, and only when both its signal and the
 * checkout are already in history. A checkout that ran again would find its stock consumed.
 */
export function settle(order: LiveOrder): Promise<OrderOutcome> {
  return CancellationScope.nonCancellable(async () => {
    // Wait for any edit in progress. It will find the order closed and release what it reserved.
    await order.exclusively(() => Promise.resolve());
    // A sale's tickets must be stored before they are closed. An undo leaves a marker instead.
    if (order.placement && isSold(order.state)) await condition(() => !order.placement);
    if (neverHeldAnything(order.state)) order.apply({ type: 'RecordStock', stock: 'settled' });
    const compensations = compensationsFor(order.state);
    await Promise.all(
      isSold(order.state) ? closeSale(order) : compensations.map((undo) => compensate(order, undo)),
    );
    if (order.state.load && isSold(order.state)) await creditLoad(order);
    order.apply({ type: 'RecordSettled' });

    await condition(() => order.isIdle && allHandlersFinished());
    const { status, history, tenders } = order.state;
    return { status, reason: history.at(-1)?.reason ?? '', payment: paymentOf(tenders) };
  });
}

function closeSale(order: LiveOrder): Promise<unknown>[] {
  return [
    // A check's stock and tickets are those of its rounds.
    ...(order.state.check ? [] : closeStockAndTickets(order)),
    mayBeOvercharged(order.state)
      ? capturePayment(order).then(() => returnSurplus(order))
      : capturePayment(order),
    recordCash(order),
    ...order.state.tenders
      .filter((tender) => tender.isSpare && mayHoldMoney(tender))
      .map((card) => releasePayment(order, card)),
  ];
}

/** Only what was captured, and only afterwards: nobody can spend money that never arrived. */
async function creditLoad(order: LiveOrder): Promise<void> {
  const amount = sum(order.state.tenders.map(keptOn));
  if (amount > 0)
    await asActivity('Add the money to the account', (activities) =>
      activities.creditLoad(order.ref, amount),
    );
}

function closeStockAndTickets(order: LiveOrder): Promise<unknown>[] {
  const run =
    wasClosedByPerson(order.state) && order.isRoutingInHistory ? asLocalActivity : asActivity;
  const recordStock = (): unknown => order.apply({ type: 'RecordStock', stock: 'settled' });
  return order.state.rulesVersion === 1
    ? [
        run('Take the ingredients out of stock', (activities) =>
          activities.consumeStock(order.ref),
        ).then(recordStock),
        run('Close the tickets', (activities) => activities.serveTickets(order.ref)),
      ]
    : [
        run('Take the ingredients out of stock. Close the tickets', (activities) =>
          activities.closeSale(order.ref),
        ).then(recordStock),
      ];
}

/** A hold that would lapse is captured early and in full, and some readers' payments cannot be lowered. */
function mayBeOvercharged({ terms, tenders, rulesVersion, policy }: Order): boolean {
  if (policy.chargesAtOnce) return true;
  const isShortOrAtReader = ({ heldUntil, reader }: Tender): boolean =>
    Boolean(heldUntil ?? reader);
  return terms.adjustments !== undefined || (rulesVersion >= 2 && tenders.some(isShortOrAtReader));
}

async function compensate(order: LiveOrder, compensation: Compensation): Promise<void> {
  switch (compensation.undo) {
    case 'stock': {
      const { cooked } = compensation;
      const summary =
        cooked.length > 0 ? 'Waste what was cooked, restock the rest' : 'Restock the ingredients';
      await asActivity(summary, (activities) => activities.releaseStock(order.ref, cooked));
      order.apply({ type: 'RecordStock', stock: 'settled' });
      return;
    }
    case 'tickets':
      return asActivity('Withdraw the tickets', (activities) =>
        activities.withdrawTickets(order.ref),
      );
    case 'slot':
      return asActivity('Free the time slot', (activities) =>
        activities.releaseSlot(order.ref, compensation.slot),
      );
    case 'promotion':
      return asActivity('Free the promo code', (activities) =>
        activities.releasePromoCode(order.ref, compensation.code),
      );
    case 'payment':
      return releasePayment(order, compensation.tender);
  }
}
