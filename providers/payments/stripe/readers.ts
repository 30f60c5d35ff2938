import { randomUUID } from 'node:crypto';
import type Stripe from 'stripe';
import { phrase } from '../../../domain/language/phrase.js';
import type { Location } from '../../../domain/locations/location.js';
import type { ProviderPayment } from '../../../domain/payments/payments.js';
import type { Pairing, ReaderFailure } from '../../../domain/payments/readers.js';
import { refuse, type Refused } from '../../../domain/refusal.js';
import {
  ProviderFault,
  type KnownHold,
  type PairingRequest,
  type ProviderReaders,
  type ReaderHold,
  type ReaderNews,
} from '../provider.js';
import { idempotencyKey } from '../remote.js';
import { toStripe } from './amounts.js';
import { ask, demand, lookUp, nullIfStuck, pages, Rejection } from './client.js';
import { metadataFor } from './intents.js';

/** By an action's `failure_code`. Any other is the bank's refusal. */
const FAILURES: Partial<Record<string, ReaderFailure>> = {
  customer_canceled: 'cancelled',
  connection_error: 'unreachable',
};
/** After these, the next look at the reader and the intent says how things stand. */
const LOOK_AGAIN = ['terminal_reader_busy', 'terminal_reader_timeout', 'intent_invalid_state'];

/** Stripe Terminal, server-driven. A request is an unconfirmed PaymentIntent. */
export class StripeReaders implements ProviderReaders {
  constructor(
    private readonly stripe: Stripe,
    private readonly find: (hold: KnownHold) => Promise<ProviderPayment | null>,
  ) {}

  async pair({ id, name, registrationCode, location }: PairingRequest): Promise<Pairing | Refused> {
    if (registrationCode === undefined)
      return refuse('invalid_request', 'Give the code that the reader shows.', 'registrationCode');
    const place = await this.placeOf(location);
    if (place === null) {
      const why = phrase(
        'In Stripe’s dashboard, under Terminal, first add a location named {name}.',
        { name: location.name },
      );
      return refuse('conflict', why);
    }
    const reader = await ask(
      'register a reader',
      this.stripe.terminal.readers.create(
        { registration_code: registrationCode, label: name, location: place },
        { idempotencyKey: idempotencyKey('reader', id) },
      ),
    );
    return reader instanceof Rejection
      ? refuse(
          'invalid_request',
          'Stripe does not know this code. Have the reader show a new one.',
          'registrationCode',
        )
      : { device: reader.id };
  }

  /** A reader is registered in one step. */
  deviceOf(): Promise<null> {
    return Promise.resolve(null);
  }

  async request(hold: ReaderHold): Promise<string> {
    const create = (key: string): Promise<Stripe.PaymentIntent> =>
      demand(
        'begin a payment at a reader',
        this.stripe.paymentIntents.create(
          {
            amount: toStripe(hold.amount, hold.currency),
            currency: hold.currency.toLowerCase(),
            allowed_payment_method_types: ['card_present'],
            capture_method: 'manual',
            metadata: metadataFor(hold),
          },
          { idempotencyKey: key },
        ),
      );
    const intent = await create(idempotencyKey('authorize', hold.key)).catch(nullIfStuck);
    // A second intent is safe: only the one whose id is stored ever goes to a reader.
    return intent?.id ?? (await this.find(hold))?.reference ?? (await create(randomUUID())).id;
  }

  async watch(hold: ReaderHold, intentId: string): Promise<ReaderNews> {
    // The reader first: an intent that is read after its action has ended is up to date.
    const action = await this.actionOn(hold, intentId);
    const payment = await this.paymentOf(hold, intentId);
    if (payment.status === 'held' || payment.status === 'captured') return { payment };
    if (payment.status === 'voided') return { failure: 'cancelled' };
    if (action?.status === 'failed')
      return { failure: FAILURES[action.failure_code ?? ''] ?? 'declined' };
    if (action) return 'waiting';
    return payment.status === 'declined' ? { failure: 'declined' } : this.show(hold, intentId);
  }

  async withdraw(hold: ReaderHold, intentId: string): Promise<ProviderPayment> {
    // Stripe refuses this during an authorisation. Cancelling the intent then undoes that.
    if ((await this.actionOn(hold, intentId))?.status === 'in_progress')
      await ask('clear a reader', this.stripe.terminal.readers.cancelAction(hold.reader.device));
    return this.paymentOf(hold, intentId);
  }

  private async show({ reader }: ReaderHold, intentId: string): Promise<ReaderNews> {
    const answer = await ask(
      'send a payment to a reader',
      this.stripe.terminal.readers.processPaymentIntent(reader.device, {
        payment_intent: intentId,
        process_config: { enable_customer_cancellation: true, skip_tipping: !reader.asksForTip },
      }),
    );
    if (!(answer instanceof Rejection)) return 'waiting';
    const { code = '' } = answer.error;
    if (LOOK_AGAIN.includes(code)) return 'waiting';
    if (code.startsWith('terminal_reader_') || code === 'resource_missing')
      return { failure: 'unreachable' };
    throw answer.asFault();
  }

  /** Null unless the reader's latest action is for this intent. */
  private async actionOn(
    { reader }: ReaderHold,
    intentId: string,
  ): Promise<Stripe.Terminal.Reader['action']> {
    const found = await lookUp(
      'read a reader',
      this.stripe.terminal.readers.retrieve(reader.device),
    );
    const action = found && 'action' in found ? found.action : null;
    return action?.process_payment_intent?.payment_intent === intentId ? action : null;
  }

  private async paymentOf(hold: ReaderHold, reference: string): Promise<ProviderPayment> {
    const payment = await this.find({ ...hold, reference });
    if (!payment) throw new ProviderFault('unknown', 'Stripe shows no payment for this hold.');
    return payment;
  }

  /**
   * The Terminal Location with the restaurant's name, or the only one. With none it makes one, if
   * the address is enough for Stripe, which in most countries wants it in parts.
   */
  private async placeOf({ id, name, address, currency }: Location): Promise<string | null> {
    const { locations } = this.stripe.terminal;
    const all: Stripe.Terminal.Location[] = [];
    for await (const page of pages('list locations', (asked) => locations.list(asked)))
      all.push(...page);
    const known = all.length === 1 ? all[0] : all.find((each) => each.display_name === name);
    if (known) return known.id;

    // A national currency's code begins with its country's.
    const parts = { country: currency.slice(0, 2), line1: address?.split('\n')[0] };
    const made = await ask(
      'add a location',
      locations.create({ display_name: name, address: parts, metadata: { hotpass_location: id } }),
    );
    return made instanceof Rejection ? null : made.id;
  }
}
