import type { Hold } from '../../domain/payments.js';
import type { PaymentProviderName } from '../../domain/location.js';
import type { SandboxLedger } from '../../domain/sandbox.js';
import type { Settings } from '../../platform/config.js';
import { ProviderFault, type PaymentProvider } from './provider.js';
import { SandboxProvider } from './sandbox.js';

/** Those that this process has keys for. */
export type PaymentProviders = Partial<Record<PaymentProviderName, PaymentProvider>>;

export const KEY_SETTINGS = { stripe: 'STRIPE_SECRET_KEY', square: 'SQUARE_ACCESS_TOKEN' } as const;

export async function openPaymentProviders(
  settings: Settings,
  sandboxLedger: SandboxLedger,
): Promise<PaymentProviders> {
  const providers: PaymentProviders = { sandbox: new SandboxProvider(sandboxLedger) };
  return providers;
}

export function providerOf(
  providers: PaymentProviders,
  { provider: name }: Pick<Hold, 'provider'>,
): PaymentProvider {
  const provider = name === 'cash' ? undefined : providers[name];
  if (!provider) throw new ProviderFault('misconfigured', `This process has no keys for ${name}.`);
  return provider;
}
