import type Stripe from 'stripe';
import type { BankNotes, Hold, ProviderPayment } from '../../../domain/payments/payments.js';
import { fromStripe } from './amounts.js';

/** Fields that Hotpass does not require in a response. */
type Spare =
  'metadata' | 'amount_received' | 'latest_charge' | 'client_secret' | 'last_payment_error';
export type Intent = Pick<Stripe.PaymentIntent, 'id' | 'status' | 'amount' | 'currency'> &
  Partial<Pick<Stripe.PaymentIntent, Spare>>;

type Labelled = { metadata?: Partial<Stripe.Metadata> | null };

const STATUSES: Partial<Record<string, ProviderPayment['status']>> = {
  requires_capture: 'held',
  succeeded: 'captured',
  canceled: 'voided',
};

const CAUSES: Partial<Record<string, BankNotes['declinedFor']>> = {
  incorrect_cvc: 'wrong_cvc',
  invalid_cvc: 'wrong_cvc',
  expired_card: 'expired_card',
};

export function metadataFor({ key, locationId }: Hold): Stripe.MetadataParam {
  return { hotpass_key: key, hotpass_location: locationId };
}

export function keyOf({ metadata }: Labelled): string | null {
  return metadata?.hotpass_key ?? null;
}

/** Stripe has no locations, so a payment that Hotpass did not make can only go by its currency. */
export function belongsTo(place: Pick<Hold, 'locationId' | 'currency'>, intent: Intent): boolean {
  const locationId = intent.metadata?.hotpass_location;
  if (locationId !== undefined) return locationId === place.locationId;
  return intent.currency.toUpperCase() === place.currency;
}

/**
 * Any undecided status, such as `processing`, maps to `action_needed`, so the order waits. An intent
 * needs a payment method both when it is new and after a decline, which only its error tells apart.
 */
export function statusOf(intent: {
  status: string;
  last_payment_error?: unknown;
}): ProviderPayment['status'] {
  if (intent.status === 'requires_payment_method' && intent.last_payment_error) return 'declined';
  return STATUSES[intent.status] ?? 'action_needed';
}

export function causeOf(error: { code?: string } | null | undefined): BankNotes {
  const declinedFor = CAUSES[error?.code ?? ''];
  return declinedFor ? { declinedFor } : {};
}

export function chargeOf({ latest_charge: charge }: Intent): Partial<Stripe.Charge> {
  return typeof charge === 'string' ? {} : (charge ?? {});
}

/** `refunded` is in Stripe's units. */
export function toPayment(intent: Intent, refunded: number): ProviderPayment {
  const { id, amount, currency, client_secret: clientSecret } = intent;
  const status = statusOf(intent);
  const captured = status === 'captured' ? (intent.amount_received ?? amount) : 0;
  const details = chargeOf(intent).payment_method_details;
  const { brand, last4, capture_before: lapsesAt } = details?.card_present ?? details?.card ?? {};
  const waitsForGuest = intent.status === 'requires_action';
  return {
    reference: id,
    key: keyOf(intent),
    status,
    amount: fromStripe(amount, currency),
    captured: fromStripe(captured, currency),
    refunded: fromStripe(Math.min(refunded, captured), currency),
    ...(brand && last4 ? { card: { brand, last4 } } : {}),
    ...(status === 'held' && lapsesAt ? { heldUntil: lapsesAt * 1000 } : {}),
    ...(status === 'declined' ? causeOf(intent.last_payment_error) : {}),
    ...(waitsForGuest && clientSecret ? { nextAction: { type: 'stripe', clientSecret } } : {}),
  };
}
