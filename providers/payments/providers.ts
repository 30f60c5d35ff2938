import type { Hold } from '../../domain/payments/payments.js';
import type { PaymentProviderName } from '../../domain/locations/location.js';
import type { SandboxLedger } from '../../domain/payments/sandbox.js';
import type { Settings } from '../../platform/config.js';
import { metered } from './metered.js';
import { ProviderFault, type PaymentProvider } from './provider.js';
import { SandboxProvider } from './sandbox.js';

/** The providers that this process has credentials for. */
export type PaymentProviders = Partial<Record<PaymentProviderName, PaymentProvider>>;

export const KEY_SETTINGS = { stripe: 'STRIPE_SECRET_KEY', square: 'SQUARE_ACCESS_TOKEN' } as const;

export async function openPaymentProviders(
  settings: Settings,
  sandboxLedger: SandboxLedger,
): Promise<PaymentProviders> {
  const providers: PaymentProviders = { sandbox: new SandboxProvider(sandboxLedger) };
  if (settings.STRIPE_SECRET_KEY) {
    const { StripeProvider } = await import('./stripe/stripe-provider.js');
    providers.stripe = new StripeProvider({
      secretKey: settings.STRIPE_SECRET_KEY,
      webhookSecret: settings.STRIPE_WEBHOOK_SECRET,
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
  return Object.fromEntries(
    Object.entries(providers).map(([name, provider]) => [name, metered(name, provider)]),
  );
}

export function providerOf(
  providers: PaymentProviders,
  { provider: name }: Pick<Hold, 'provider'>,
): PaymentProvider {
  const provider = name === 'cash' ? undefined : providers[name];
  if (!provider) throw new ProviderFault('misconfigured', `This process has no keys for ${name}.`);
  return provider;
}
