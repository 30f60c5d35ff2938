import type { Hold } from '../../domain/payments/payments.js';
import { WAIT_FOR_CARD_MS, type ReaderOutcome } from '../../domain/payments/readers.js';
import { SECOND } from '../../domain/time.js';
import { asActivity, nullOnFailure } from '../steps.js';

/** So long may the provider fail to answer before the cashier is told to take another tender. */
const ANSWER_WITHIN = 45 * SECOND;

/**
 * One attempt to take a card at a reader: a child workflow of the order. Each activity watches the
 * reader for a few seconds. The order releases whatever it does not use, and an attempt that was
 * released ends by itself.
 */
export async function readerPaymentWorkflow(hold: Hold): Promise<ReaderOutcome> {
  const deadline = Date.now() + WAIT_FOR_CARD_MS;
  while (Date.now() < deadline) {
    const news = await nullOnFailure(
      asActivity('Wait for the card', (activities) => activities.watchReader(hold), ANSWER_WITHIN),
    );
    if (news !== 'waiting') return news ?? { failure: 'refused' };
  }
  return { failure: 'timed_out' };
}
