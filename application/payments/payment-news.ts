import { WorkflowExecutionAlreadyStartedError } from '@temporalio/client';
import { isSameMerchant, type Hold, type Merchant } from '../../domain/payments/payments.js';
import { providerOf } from '../../providers/payments/providers.js';
import { HOUR, SECOND } from '../../domain/time.js';
import { hasEnded, withinMs } from '../../platform/temporal.js';
import type { WebhookEvent } from '../../providers/payments/provider.js';
import {
  PAYMENT_NEWS_WORKFLOW,
  paymentNews,
  TASK_QUEUE,
  workflowIdOf,
  type LateNews,
} from '../../workflows/contract.js';
import { anyone } from '../access.js';
import type { Context } from '../context.js';
import { useCase } from '../use-case.js';

const SEND_WITHIN = 5 * SECOND;

type Signer = Merchant & { provider: 'stripe' | 'square' };

/**
 * Handles a payment provider's webhook. False if the signature is not valid. An owner can sign
 * anything with their own account's secret, so an event counts only for that account's payments.
 */
export const takePaymentEvent = useCase(
  anyone,
  async (_, context, signer: Signer, read: () => Promise<Buffer>, signature: string) => {
    const { store, providers } = context;
    const { provider, account } = signer;
    const isKnown =
      account === undefined
        ? providers[provider] !== undefined
        : (await store.paymentAccounts.get(account))?.provider === provider;
    const event =
      isKnown && (await providerOf(providers, signer).readWebhook(await read(), signature));
    if (!event) return false;
    const id = account === undefined ? `${provider}-${event.id}` : `${account}/${event.id}`;
    await store.providerEvents.once(id, event, () => passOn(context, signer, event, id));
    return true;
  },
);

/** Hands a provider's event to Temporal. If that fails so does the webhook, and the provider repeats it. */
async function passOn(
  context: Context,
  signer: Signer,
  event: WebhookEvent,
  workflowId: string,
): Promise<void> {
  switch (event.about) {
    case 'payment':
      return tellOrder(context, signer, event);
    case 'refund': {
      const record = await context.store.payments.byReference(signer, event.reference);
      if (record)
        await startReview(context, workflowId, { about: 'refund', holdKey: record.hold.key });
      return;
    }
    case 'dispute':
      return startReview(context, workflowId, {
        about: 'dispute',
        ...signer,
        disputeId: event.disputeId,
      });
    case 'other':
      return;
  }
}

/** Signals the order only about a status change. Most webhooks just confirm what we know. */
async function tellOrder(
  { store, temporal }: Context,
  signer: Signer,
  { key, status }: Extract<WebhookEvent, { about: 'payment' }>,
): Promise<void> {
  const record = key === null ? null : await store.payments.get({ key });
  if (!record || !isSameMerchant(record.hold, signer)) return;
  const { hold, state, isRevoked } = record;

  // Whoever has a declined payment's client secret can still try another card on it.
  if (isRevoked || state.status === 'declined') {
    if (status === 'held') await store.payments.watch(hold, Date.now() + HOUR);
    return;
  }
  const isNews =
    state.status === 'action_needed'
      ? status !== 'action_needed'
      : state.status === 'held' && status === 'voided';
  if (isNews) await tellOfPayment({ temporal }, hold);
}

/** Has an order's workflow ask the provider about a hold. */
export async function tellOfPayment(
  { temporal }: Pick<Context, 'temporal'>,
  hold: Hold,
): Promise<void> {
  try {
    await withinMs(temporal, SEND_WITHIN, () =>
      temporal.workflow.getHandle(workflowIdOf(hold.orderId)).signal(paymentNews, hold.key),
    );
  } catch (error) {
    if (!hasEnded(error)) throw error;
  }
}

async function startReview(
  { temporal }: Context,
  workflowId: string,
  news: LateNews,
): Promise<void> {
  try {
    await withinMs(temporal, SEND_WITHIN, () =>
      temporal.workflow.start(PAYMENT_NEWS_WORKFLOW, {
        workflowId,
        taskQueue: TASK_QUEUE,
        // Not translated: for Temporal's UI.
        staticSummary: `News of a ${news.about}`,
        args: [news],
      }),
    );
  } catch (error) {
    if (!(error instanceof WorkflowExecutionAlreadyStartedError)) throw error;
  }
}
