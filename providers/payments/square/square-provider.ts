import type { Square, SquareClient } from 'square';
import type { ProviderDispute } from '../../../domain/payments/disputes.js';
import type { Hold, ProviderPayment } from '../../../domain/payments/payments.js';
import type { RefundStatus } from '../../../domain/payments/refunds.js';
import { DAY } from '../../../domain/time.js';
import {
  ProviderFault,
  type CardToken,
  type KnownHold,
  type PaymentProvider,
  type VaultedCard,
  type VerifiedCard,
  type WebhookEvent,
} from '../provider.js';
import { CLOCK_SKEW_MS, declined, idempotencyKey, isInvented } from '../remote.js';
import { forgetCard, saveCard } from './cards.js';
import { ask, connect, lookUp, present, Rejection, type SquareOptions } from './client.js';
import { findDispute } from './disputes.js';
import { labelsFor, labelsOf, lowered, paymentsBetween, toMoney, toPayment } from './payments.js';
import { findRefund, refundOnce, totalRefunded } from './refunds.js';
import { readWebhook } from './webhooks.js';
import { SquareReaders } from './readers.js';

/** A hold is a Square payment with `autocomplete: false`. */
export class SquareProvider implements PaymentProvider {
  readonly readers: SquareReaders;
  private readonly square: SquareClient;

  constructor(private readonly options: SquareOptions) {
    this.square = connect(options);
    this.readers = new SquareReaders(this.square, (hold) => this.find(hold));
  }

  async authorize(hold: KnownHold, card: VerifiedCard): Promise<ProviderPayment> {
    if (hold.reference !== null) return this.existing(hold);
    const sentAt = Date.now();
    const answer = await ask(
      'authorise a payment',
      this.square.payments.create({
        idempotencyKey: idempotencyKey('authorize', hold.key),
        sourceId: card.token,
        customerId: card.customer,
        verificationToken: card.verification,
        amountMoney: toMoney(hold.amount, hold.currency),
        locationId: hold.providerLocation ?? undefined,
        autocomplete: false,
        ...labelsFor(hold),
      }),
    );
    if (answer instanceof Rejection)
      return { ...declined(hold, answer.paymentId), ...answer.cause };
    const payment = toPayment(present(answer.payment, 'payment'), 0);
    // An idempotent replay returns the payment's original state. Only its age identifies a replay.
    const isReplay = Date.parse(answer.payment?.createdAt ?? '') < sentAt;
    return isReplay ? this.existing({ ...hold, reference: payment.reference }) : payment;
  }

  async capture(hold: KnownHold, amount: number): Promise<ProviderPayment> {
    if (isInvented(hold.reference)) return declined(hold);
    const payment = await this.fetch(hold);
    if (!payment) throw notShown();
    if (payment.status !== 'APPROVED') return this.withRefunds(payment);

    const paymentId = present(payment.id, 'id');
    const known = { ...hold, reference: paymentId };
    const lower = lowered(payment, Math.min(amount, hold.amount), hold);
    // CompletePayment takes no amount.
    if (lower) {
      const key = idempotencyKey('lower', hold.key, amount, payment.versionToken ?? '');
      const change = { paymentId, payment: lower, idempotencyKey: key };
      const answer = await ask('lower a payment', this.square.payments.update(change));
      if (answer instanceof Rejection) return this.existing(known);
    }
    return this.end(known, 'capture a payment', this.square.payments.complete({ paymentId }));
  }

  async void(hold: KnownHold): Promise<ProviderPayment> {
    const { reference: paymentId } = hold;
    if (isInvented(paymentId)) return declined(hold);
    if (paymentId !== null) {
      return this.end(hold, 'void a payment', this.square.payments.cancel({ paymentId }));
    }
    // Cancelling by key reaches a payment that is not listed yet, but also succeeds if none exists.
    const byKey = { idempotencyKey: idempotencyKey('authorize', hold.key) };
    await ask('void a payment', this.square.payments.cancelByIdempotencyKey(byKey));
    const payment = await this.existing(hold);
    return payment.status === 'held'
      ? this.void({ ...hold, reference: payment.reference })
      : payment;
  }

  async refund(hold: KnownHold, refund: { key: string; amount: number }): Promise<RefundStatus> {
    if (isInvented(hold.reference)) return 'failed';
    const payment = await this.fetch(hold);
    if (!payment) throw notShown();
    return refundOnce(this.square, payment, refund.key, toMoney(refund.amount, hold.currency));
  }

  async findRefund(hold: KnownHold, key: string): Promise<RefundStatus | null> {
    const payment = await this.fetch(hold);
    return payment && findRefund(this.square, payment, key);
  }

  /** Without a reference, null does not prove absence: a payment takes seconds to be listed. */
  async find(hold: KnownHold): Promise<ProviderPayment | null> {
    const payment = await this.fetch(hold);
    return payment && this.withRefunds(payment);
  }

  async *list(
    place: Pick<Hold, 'locationId' | 'providerLocation'>,
    from: number,
    to: number,
  ): AsyncIterable<ProviderPayment[]> {
    for await (const page of paymentsBetween(this.square, place.providerLocation, from, to)) {
      const payments: ProviderPayment[] = [];
      for (const payment of page) {
        const locationId = labelsOf(payment).locationId ?? place.locationId;
        if (locationId === place.locationId) payments.push(await this.withRefunds(payment));
      }
      yield payments;
    }
  }

  saveCard(accountId: string, card: CardToken): Promise<VaultedCard | null> {
    return saveCard(this.square, accountId, card);
  }

  forgetCard(card: Required<CardToken>): Promise<void> {
    return forgetCard(this.square, card);
  }

  readWebhook(body: Buffer, signature: string): Promise<WebhookEvent | null> {
    return readWebhook(body, signature, this.options);
  }

  findDispute(id: string): Promise<ProviderDispute | null> {
    return findDispute(this.square, id);
  }

  private async end(
    hold: KnownHold,
    doing: string,
    request: Promise<{ payment?: Square.Payment }>,
  ): Promise<ProviderPayment> {
    const answer = await ask(doing, request);
    if (answer instanceof Rejection) return this.existing(hold);
    return this.withRefunds(present(answer.payment, 'payment'));
  }

  private async existing(hold: KnownHold): Promise<ProviderPayment> {
    if (isInvented(hold.reference)) return declined(hold);
    const payment = await this.find(hold);
    if (!payment) throw notShown();
    return payment;
  }

  private async fetch(hold: KnownHold): Promise<Square.Payment | null> {
    if (isInvented(hold.reference)) return null;
    // Square's list can show a stale status, so take only the id from it and fetch the payment.
    const paymentId = hold.reference ?? (await this.listedId(hold));
    if (paymentId === undefined) return null;
    const answer = await lookUp('find a payment', this.square.payments.get({ paymentId }));
    return answer && present(answer.payment, 'payment');
  }

  private async listedId(hold: KnownHold): Promise<string | undefined> {
    const [from, to] = [hold.begunAt - CLOCK_SKEW_MS, hold.begunAt + DAY];
    for await (const page of paymentsBetween(this.square, hold.providerLocation, from, to)) {
      const payment = page.find((each) => labelsOf(each).key === hold.key);
      if (payment) return payment.id;
    }
    return undefined;
  }

  private async withRefunds(payment: Square.Payment): Promise<ProviderPayment> {
    return toPayment(payment, await totalRefunded(this.square, payment));
  }
}

function notShown(): ProviderFault {
  return new ProviderFault('unknown', 'Square shows no payment for this hold.');
}
