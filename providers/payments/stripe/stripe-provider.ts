import { randomUUID } from 'node:crypto';
import type Stripe from 'stripe';
import type { ProviderDispute } from '../../../domain/payments/disputes.js';
import type { Hold, ProviderPayment } from '../../../domain/payments/payments.js';
import type { RefundStatus } from '../../../domain/payments/refunds.js';
import { DAY } from '../../../domain/time.js';
import { CLOCK_SKEW_MS, declined, idempotencyKey, isInvented } from '../remote.js';
import {
  ProviderFault,
  type CardToken,
  type KnownHold,
  type PaymentProvider,
  type VaultedCard,
  type WebhookEvent,
} from '../provider.js';
import { toStripe } from './amounts.js';
import { forgetCard, saveCard } from './cards.js';
import {
  ask,
  connect,
  isReplay,
  isStuck,
  lookUp,
  nullIfStuck,
  pages,
  Rejection,
  type StripeOptions,
} from './client.js';
import { findDispute } from './disputes.js';
import {
  belongsTo,
  causeOf,
  chargeOf,
  keyOf,
  metadataFor,
  toPayment,
  type Intent,
} from './intents.js';
import { findRefund, refundOnce, totalRefunded } from './refunds.js';
import { readWebhook } from './webhooks.js';
import { StripeReaders } from './readers.js';

const WITH_CHARGE = { expand: ['latest_charge'] };

type Ending = (
  reference: string,
  idempotencyKey: string,
) => Promise<Stripe.Response<Stripe.PaymentIntent> | Rejection>;

/** A hold is a PaymentIntent with manual capture. */
export class StripeProvider implements PaymentProvider {
  readonly readers: StripeReaders;
  private readonly stripe: Stripe;

  constructor(private readonly options: StripeOptions) {
    this.stripe = connect(options);
    this.readers = new StripeReaders(this.stripe, (hold) => this.find(hold));
  }

  async authorize(hold: KnownHold, card: CardToken): Promise<ProviderPayment> {
    if (hold.reference !== null) return this.existing(hold);
    const answer = await ask(
      'authorise a payment',
      this.stripe.paymentIntents.create(
        {
          amount: toStripe(hold.amount, hold.currency),
          currency: hold.currency.toLowerCase(),
          payment_method: card.token,
          customer: card.customer,
          allowed_payment_method_types: ['card'],
          capture_method: 'manual',
          confirm: true,
          use_stripe_sdk: true,
          return_url: this.options.returnUrl,
          metadata: metadataFor(hold),
          ...WITH_CHARGE,
        },
        { idempotencyKey: idempotencyKey('authorize', hold.key) },
      ),
    );
    if (answer instanceof Rejection) {
      if (!answer.isDecline) throw answer.asFault();
      return { ...declined(hold, answer.error.payment_intent?.id), ...causeOf(answer.error) };
    }
    if (isReplay(answer)) return this.existing({ ...hold, reference: answer.id });
    return toPayment(answer, 0);
  }

  async capture(hold: KnownHold, amount: number): Promise<ProviderPayment> {
    const taken = toStripe(Math.min(amount, hold.amount), hold.currency);
    const params = { amount_to_capture: taken, ...WITH_CHARGE };
    return this.end(hold, idempotencyKey('capture', hold.key, taken), (id, idempotencyKey) =>
      ask('capture a payment', this.stripe.paymentIntents.capture(id, params, { idempotencyKey })),
    );
  }

  void(hold: KnownHold): Promise<ProviderPayment> {
    return this.end(hold, idempotencyKey('void', hold.key), (id, idempotencyKey) =>
      ask('void a payment', this.stripe.paymentIntents.cancel(id, WITH_CHARGE, { idempotencyKey })),
    );
  }

  async refund(hold: KnownHold, refund: { key: string; amount: number }): Promise<RefundStatus> {
    const reference = await this.referenceOf(hold);
    if (reference === null) return 'failed';
    const amount = toStripe(refund.amount, hold.currency);
    const asked = { key: refund.key, amount };
    try {
      return await refundOnce(this.stripe, reference, asked);
    } catch (error) {
      if (!isStuck(error)) throw error;
      // Stripe replays the failure under this idempotency key. A new key is safe only when
      // refunding the whole remainder, which cannot happen twice. A partial refund waits for the
      // key to expire.
      const { captured, refunded } = await this.existing({ ...hold, reference });
      if (refund.amount !== captured - refunded) throw error;
      return refundOnce(this.stripe, reference, asked, randomUUID());
    }
  }

  async findRefund(hold: KnownHold, key: string): Promise<RefundStatus | null> {
    const reference = await this.referenceOf(hold);
    return reference === null ? null : findRefund(this.stripe, reference, key);
  }

  async find({ reference, key, begunAt }: KnownHold): Promise<ProviderPayment | null> {
    if (isInvented(reference)) return null;
    if (reference !== null) {
      const request = this.stripe.paymentIntents.retrieve(reference, WITH_CHARGE);
      const intent = await lookUp('find a payment', request);
      return intent && this.withRefunds(intent);
    }
    // Search could go straight to the key, but lags by up to an hour.
    for await (const intents of this.between(begunAt - CLOCK_SKEW_MS, begunAt + DAY)) {
      const intent = intents.find((each) => keyOf(each) === key);
      if (intent) return this.withRefunds(intent);
    }
    return null;
  }

  async *list(
    place: Pick<Hold, 'locationId' | 'currency'>,
    from: number,
    to: number,
  ): AsyncIterable<ProviderPayment[]> {
    for await (const intents of this.between(from, to)) {
      const payments: ProviderPayment[] = [];
      for (const intent of intents) {
        if (belongsTo(place, intent)) payments.push(await this.withRefunds(intent));
      }
      yield payments;
    }
  }

  saveCard(accountId: string, card: CardToken): Promise<VaultedCard | null> {
    return saveCard(this.stripe, accountId, card);
  }

  forgetCard(card: Required<CardToken>): Promise<void> {
    return forgetCard(this.stripe, card);
  }

  readWebhook(body: Buffer, signature: string): Promise<WebhookEvent | null> {
    const secret = this.options.webhookSecret;
    return Promise.resolve(secret ? readWebhook(this.stripe, body, signature, secret) : null);
  }

  findDispute(id: string): Promise<ProviderDispute | null> {
    return findDispute(this.stripe, id);
  }

  /** An intent is captured or cancelled at most once, so a new idempotency key is safe here. */
  private async end(hold: KnownHold, key: string, send: Ending): Promise<ProviderPayment> {
    if (isInvented(hold.reference)) return declined(hold);
    const reference = hold.reference ?? (await this.existing(hold)).reference;
    const lookAgain = (): Promise<ProviderPayment> => this.existing({ ...hold, reference });

    let answer = await send(reference, key).catch(nullIfStuck);
    if (answer === null || isReplay(answer)) {
      const payment = await lookAgain();
      if (payment.status === 'captured' || payment.status === 'voided') return payment;
      answer = await send(reference, randomUUID());
    }
    return answer instanceof Rejection ? lookAgain() : toPayment(answer, 0);
  }

  private async existing(hold: KnownHold): Promise<ProviderPayment> {
    if (isInvented(hold.reference)) return declined(hold);
    const payment = await this.find(hold);
    if (!payment) throw new ProviderFault('unknown', 'Stripe shows no payment for this hold.');
    return payment;
  }

  private async referenceOf(hold: KnownHold): Promise<string | null> {
    if (isInvented(hold.reference)) return null;
    return hold.reference ?? (await this.find(hold))?.reference ?? null;
  }

  private async withRefunds(intent: Intent): Promise<ProviderPayment> {
    if (intent.status !== 'succeeded') return toPayment(intent, 0);
    const { amount_refunded: refunded } = chargeOf(intent);
    return toPayment(intent, refunded ?? (await totalRefunded(this.stripe, intent.id)));
  }

  private between(from: number, to: number): AsyncIterable<Intent[]> {
    const created = { gte: Math.floor(from / 1000), lt: Math.ceil(to / 1000) };
    return pages('list payments', (page) =>
      this.stripe.paymentIntents.list({ ...page, created, expand: ['data.latest_charge'] }),
    );
  }
}
