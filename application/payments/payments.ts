import type { Payment } from '../../domain/orders/checkout/tenders.js';
import { holdOf } from '../../domain/orders/compensations.js';
import { refuseIfNotPayable } from '../../domain/orders/pay.js';
import { cardAwaitingGuest } from '../../domain/orders/status.js';
import { orderView } from '../../domain/orders/view.js';
import { BEING_RECOVERED, isRefused, refuse } from '../../domain/refusal.js';
import { answerAsBank } from '../../providers/payments/sandbox.js';
import { payOrder } from '../../workflows/contract.js';
import { forOrder } from '../access.js';
import { fingerprintOf, idFor } from '../idempotency.js';
import { askOrderOnce, earlierOutcome } from '../orders/ask-order.js';
import { useCase } from '../use-case.js';
import { payerView, resume } from './three-d-secure.js';

export const takePayment = useCase(
  forOrder('take_payments'),
  async ({ order: known, by }, context, payment: Payment, idempotencyKey: string) => {
    const request = { by, body: payment, idempotencyKey };
    const asked = {
      // Not translated: part of an id.
      key: idFor(`${known.id} payment`, request),
      fingerprint: fingerprintOf(request),
      by,
      payment,
    };
    const outcome =
      (await earlierOutcome(context.store, known, asked)) ??
      refuseIfNotPayable(known) ??
      (await askOrderOnce(context, known, asked, {
        update: (workflow) =>
          workflow.executeUpdate(payOrder, { args: [asked], updateId: asked.key }),
        unheard: (order) => refuseIfNotPayable(order) ?? BEING_RECOVERED,
      }));
    return isRefused(outcome) ? outcome : orderView(outcome, 'staff');
  },
);

/** Resumes a payment after 3-D Secure. `sandbox` is the simulated bank's answer. */
export const resumePayment = useCase(
  forOrder('edit_orders'),
  async ({ order, by }, context, sandbox?: 'approve' | 'decline') => {
    const { store } = context;
    if (sandbox && order.policy.paymentProvider !== 'sandbox')
      return refuse('invalid_request', 'This order is paid for with real money.', 'sandbox');
    const card = cardAwaitingGuest(order);
    if (card && sandbox)
      await answerAsBank(store.sandboxLedger, holdOf(order, card), sandbox === 'approve');
    return payerView(store, card ? await resume(context, order) : order, by);
  },
);
