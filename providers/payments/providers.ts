import type { Merchant } from '../../domain/payments/payments.js';
import type { PaymentProviderName } from '../../domain/locations/location.js';
import type { SandboxLedger } from '../../domain/payments/sandbox.js';
import type { Settings } from '../../platform/config.js';
import { metered } from './metered.js';
import { ProviderFault, type PaymentProvider } from './provider.js';
import { SandboxProvider } from './sandbox.js';
import { OwnAccounts, type StoredAccounts } from './own-accounts.js';

/** The providers that the environment has keys for. */
type FromEnvironment = Partial<Record<PaymentProviderName, PaymentProvider>>;

export type PaymentProviders = FromEnvironment & { ownAccounts: OwnAccounts };

export const KEY_SETTINGS = { stripe: 'STRIPE_SECRET_KEY', square: 'SQUARE_ACCESS_TOKEN' } as const;

export async function openPaymentProviders(
  settings: Settings,
  {
    sandboxLedger,
    paymentAccounts,
  }: { sandboxLedger: SandboxLedger; paymentAccounts: StoredAccounts },
): Promise<PaymentProviders> {
  const providers: FromEnvironment = { sandbox: new SandboxProvider(sandboxLedger) };
  if (settings.STRIPE_SECRET_KEY) {
    const { StripeProvider } = await import('./stripe/stripe-provider.js');
    providers.stripe = new StripeProvider({
      secretKey: settings.STRIPE_SECRET_KEY,
      webhookSecret: settings.STRIPE_WEBHOOK_SECRET,
      returnUrl: settings.HOTPASS_PUBLIC_URL,
      apiBase: settings.STRIPE_API_BASE,
    });
  }
  if (settings.SQUARE_ACCESS_TOKEN) {
    const { SquareProvider } = await import('./square/square-provider.js');
    providers.square = new SquareProvider({
      accessToken: settings.SQUARE_ACCESS_TOKEN,
      webhookSignatureKey: settings.SQUARE_WEBHOOK_SIGNATURE_KEY,
      webhookUrl: `${settings.HOTPASS_PUBLIC_URL ?? ''}/v1/webhooks/square`,
      apiBase: settings.SQUARE_API_BASE,
    });
  }
  const counted = Object.entries(providers).map(
    ([name, each]) => [name, metered(name, each)] as const,
  );
  return {
    ...Object.fromEntries(counted),
    ownAccounts: new OwnAccounts(settings, paymentAccounts),
  };
}

export function providerOf(
  providers: PaymentProviders,
  { provider: name, account }: Merchant,
): PaymentProvider {
  if (account !== undefined) return providers.ownAccounts.providerOf(account);
  const provider = name === 'cash' ? undefined : providers[name];
  if (!provider) throw new ProviderFault('misconfigured', `This process has no keys for ${name}.`);
  return provider;
}
