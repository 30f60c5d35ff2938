import { webhookPathOf, type AccountWithSecrets } from '../../domain/payments/accounts.js';
import { RecentMap } from '../../domain/recent-map.js';
import type { Settings } from '../../platform/config.js';
import { metered } from './metered.js';
import { ProviderFault, type PaymentProvider } from './provider.js';

export interface StoredAccounts {
  withSecrets(key: string): Promise<AccountWithSecrets | null>;
}

const MAX_CLIENTS = 500;

/** Providers for the accounts that owners have entered. A provider's address comes from the environment alone. */
export class OwnAccounts {
  private readonly clients = new RecentMap<PaymentProvider>(MAX_CLIENTS);

  constructor(
    private readonly settings: Settings,
    private readonly stored: StoredAccounts,
  ) {}

  /** Each call reads the account's keys, so new ones take effect at once in every process. */
  providerOf(key: string): PaymentProvider {
    const open = async (): Promise<PaymentProvider> => {
      const keys = await this.stored.withSecrets(key);
      if (!keys) throw new ProviderFault('misconfigured', 'The payment account has no keys.');
      return this.withKeys(keys);
    };
    return {
      authorize: async (...args) => (await open()).authorize(...args),
      capture: async (...args) => (await open()).capture(...args),
      void: async (...args) => (await open()).void(...args),
      refund: async (...args) => (await open()).refund(...args),
      findRefund: async (...args) => (await open()).findRefund(...args),
      find: async (...args) => (await open()).find(...args),
      async *list(...args) {
        yield* (await open()).list(...args);
      },
      saveCard: async (...args) => (await open()).saveCard(...args),
      forgetCard: async (...args) => (await open()).forgetCard(...args),
      readWebhook: async (...args) => (await open()).readWebhook(...args),
      findDispute: async (...args) => (await open()).findDispute(...args),
      readers: {
        pair: async (...args) => (await open()).readers.pair(...args),
        deviceOf: async (...args) => (await open()).readers.deviceOf(...args),
        request: async (...args) => (await open()).readers.request(...args),
        watch: async (...args) => (await open()).readers.watch(...args),
        withdraw: async (...args) => (await open()).readers.withdraw(...args),
      },
    };
  }

  /** Also for keys that are not stored yet. */
  async withKeys(keys: AccountWithSecrets): Promise<PaymentProvider> {
    const id = JSON.stringify(keys);
    const client = this.clients.get(id) ?? metered(keys.account.provider, await this.connect(keys));
    this.clients.set(id, client);
    return client;
  }

  private async connect({ account, secrets }: AccountWithSecrets): Promise<PaymentProvider> {
    const { STRIPE_API_BASE, SQUARE_API_BASE, HOTPASS_PUBLIC_URL = '' } = this.settings;
    if (account.provider === 'stripe') {
      const { StripeProvider } = await import('./stripe/stripe-provider.js');
      return new StripeProvider({
        secretKey: secrets.apiKey,
        webhookSecret: secrets.webhookKey,
        returnUrl: this.settings.HOTPASS_PUBLIC_URL,
        apiBase: STRIPE_API_BASE,
      });
    }
    const { SquareProvider } = await import('./square/square-provider.js');
    const isSandbox = account.applicationId.startsWith('sandbox-');
    return new SquareProvider({
      accessToken: secrets.apiKey,
      webhookSignatureKey: secrets.webhookKey,
      webhookUrl: HOTPASS_PUBLIC_URL + webhookPathOf(account),
      apiBase: SQUARE_API_BASE ?? (isSandbox ? 'https://connect.squareupsandbox.com' : undefined),
    });
  }
}
