import type Stripe from 'stripe';
import type { Hold, ProviderPayment } from '../../../domain/payments/payments.js';
import { fromStripe } from './amounts.js';

/** Fields that Hotpass does not require in a response. */
type Spare = 'metadata' | 'amount_received' | 'latest_charge' | 'client_secret';
export type Intent = Pick<Stripe.PaymentIntent, 'id' | 'status' | 'amount' | 'currency'> &
  Partial<Pick<Stripe.PaymentIntent, Spare>>;

type Labelled = { metadata?: Partial<Stripe.Metadata> | null };

const STATUSES: Partial<Record<string, ProviderPayment['status']>> = {
  requires_capture: 'held',
  succeeded: 'captured',
  canceled: 'voided',
  // Hotpass confirms an intent on creation, so this means a decline or a failed 3-D Secure.
  requires_payment_method: 'declined',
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

/** Any undecided status, such as `processing`, maps to `action_needed`, so the order waits. */
export function statusOf({ status }: { status: string }): ProviderPayment['status'] {
  return STATUSES[status] ?? 'action_needed';
}

export function chargeOf({ latest_charge: charge }: Intent): Partial<Stripe.Charge> {
  return typeof charge === 'string' ? {} : (charge ?? {});
}

/** `refunded` is in Stripe's units. */
export function toPayment(intent: Intent, refunded: number): ProviderPayment {
  const { id, amount, currency, client_secret: clientSecret } = intent;
  const status = statusOf(intent);
  const captured = status === 'captured' ? (intent.amount_received ?? amount) : 0;
  const { brand, last4 } = chargeOf(intent).payment_method_details?.card ?? {};
  const waitsForGuest = intent.status === 'requires_action';
  return {
    reference: id,
    key: keyOf(intent),
    status,
    amount: fromStripe(amount, currency),
    captured: fromStripe(captured, currency),
    refunded: fromStripe(Math.min(refunded, captured), currency),
    ...(brand && last4 ? { card: { brand, last4 } } : {}),
    ...(waitsForGuest && clientSecret ? { nextAction: { type: 'stripe', clientSecret } } : {}),
  };
}
