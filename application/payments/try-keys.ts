import { phrase, type Phrase } from '../../domain/language/phrase.js';
import { providerLocationOf } from '../../domain/locations/location.js';
import { accountKey, type AccountWithSecrets } from '../../domain/payments/accounts.js';
import { refuse, type Refused } from '../../domain/refusal.js';
import { MINUTE } from '../../domain/time.js';
import { ProviderFault, type PaymentProvider } from '../../providers/payments/provider.js';
import { knownHold } from '../../store/payments/payments.js';
import type { Context } from '../context.js';

/** Asks the provider for the last minute's payments, which moves no money. */
export async function problemsOfAccount(
  { providers, store }: Context,
  keys: AccountWithSecrets,
): Promise<Phrase[]> {
  const { account } = keys;
  const provider = await providers.ownAccounts.withKeys(keys);
  const fault = await faultOfListing(provider, null);
  if (fault) return [adviceOn(fault)];

  const problems: Phrase[] = [];
  for await (const location of store.locations.all(account.organisation)) {
    const theirs = location.paymentAccount === account.id ? providerLocationOf(location) : null;
    if (theirs && (await faultOfListing(provider, theirs))?.kind === 'misconfigured')
      problems.push(
        phrase('Square does not know "{id}", which is given as its id for {name}.', {
          id: theirs,
          name: location.name,
        }),
      );
  }
  return problems;
}

/** What is missing, though cards can be taken without it. */
export function warningsOfAccount(
  { site }: Context,
  { account, secrets }: AccountWithSecrets,
): Phrase[] {
  if (secrets.webhookKey === undefined)
    return [phrase('Without the webhook’s secret, Hotpass will not hear of disputes.')];
  return account.provider === 'square' && site.publicUrl === undefined
    ? [phrase('Square’s webhooks need Hotpass to be started with HOTPASS_PUBLIC_URL.')]
    : [];
}

/** New keys must find the account's latest payment, or its holds and refunds would be stranded. */
export async function refuseOtherAccountsKeys(
  { providers, store }: Context,
  present: AccountWithSecrets,
  next: AccountWithSecrets,
): Promise<Refused | null> {
  if (present.secrets.apiKey === next.secrets.apiKey) return null;
  const latest = await store.payments.latestWith(accountKey(next.account));
  if (!latest) return null;
  const field = next.account.provider === 'stripe' ? 'secretKey' : 'accessToken';
  try {
    const provider = await providers.ownAccounts.withKeys(next);
    if (await provider.find(knownHold(latest))) return null;
  } catch (error) {
    if (!(error instanceof ProviderFault)) throw error;
    return refuse('conflict', adviceOn(error), field);
  }
  return refuse(
    'conflict',
    'These keys cannot see this account’s payments, so they are another account’s or another mode’s. Add them as a new account.',
    field,
  );
}

async function faultOfListing(
  provider: PaymentProvider,
  providerLocation: string | null,
): Promise<ProviderFault | null> {
  const place = { locationId: '', currency: '', providerLocation };
  try {
    const pages = provider.list(place, Date.now() - MINUTE, Date.now());
    await pages[Symbol.asyncIterator]().next();
    return null;
  } catch (error) {
    if (error instanceof ProviderFault) return error;
    throw error;
  }
}

function adviceOn({ kind }: ProviderFault): Phrase {
  return phrase(
    kind === 'misconfigured'
      ? 'The provider does not accept this secret key. Copy it again, and check that it may read payments.'
      : 'The provider did not answer, so the keys are untried. Try again in a moment.',
  );
}
