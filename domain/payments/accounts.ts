import type { Location, PaymentProviderName } from '../locations/location.js';
import { DEFAULT_ORGANISATION } from '../organisations/organisation.js';
import { refuse, type Refused } from '../refusal.js';

export const MAX_PAYMENT_ACCOUNTS = 200;

export type PublicKey =
  { provider: 'stripe'; publishableKey: string } | { provider: 'square'; applicationId: string };

/** An organisation's own account at a payment provider. */
export type PaymentAccount = PublicKey & {
  id: string;
  organisation: string;
  name: string;
  /** The only location that may use it. Null for any of the organisation's. */
  location: string | null;
};

/** Stripe's secret key or Square's access token, and what signs the provider's webhooks. */
export interface AccountSecrets {
  apiKey: string;
  webhookKey?: string;
}

export interface AccountWithSecrets {
  account: PaymentAccount;
  secrets: AccountSecrets;
}

/** Names an account on the whole install. Holds, orders and saved cards keep it for good. */
export function accountKey({ organisation, id }: { organisation: string; id: string }): string {
  return `${organisation}/${id}`;
}

/**
 * The account that a location takes cards with. It is missing only for the sandbox and for the
 * environment's keys, which no other organisation than the default one can ever get from here.
 */
export function accountOf(location: Location): { account?: string } {
  const { organisation, paymentProvider, paymentAccount } = location;
  if (paymentProvider === 'sandbox') return {};
  if (!paymentAccount && organisation === DEFAULT_ORGANISATION) return {};
  return { account: accountKey({ organisation, id: paymentAccount ?? '' }) };
}

export function webhookPathOf(account: PaymentAccount): string {
  return `/v1/webhooks/${account.provider}/${accountKey(account)}`;
}

/** The mistakes that show in Stripe's keys themselves. */
export function refuseStripeKeys(
  publishableKey: string,
  { apiKey, webhookKey }: AccountSecrets,
): Refused | null {
  // This one is written into every storefront, so a secret must never pass for it.
  if (!publishableKey.startsWith('pk_'))
    return refuse('invalid_request', 'A publishable key begins with pk_.', 'publishableKey');
  if (/^(pk|whsec)_/.test(apiKey))
    return refuse('invalid_request', 'A secret key begins with sk_ or rk_.', 'secretKey');
  if (/^[prs]k_/.test(webhookKey ?? ''))
    return refuse('invalid_request', 'A signing secret begins with whsec_.', 'webhookSecret');
  const modes = [publishableKey, apiKey].flatMap((key) => /^.k_(test|live)_/.exec(key)?.[1] ?? []);
  return new Set(modes).size > 1
    ? refuse(
        'invalid_request',
        'One of these keys is for test mode and the other is live. Take both from the same mode.',
        'publishableKey',
      )
    : null;
}

/** Where a location's card payments go now. */
export function merchantOf(location: Location): {
  provider: PaymentProviderName;
  account?: string;
} {
  return { provider: location.paymentProvider, ...accountOf(location) };
}
