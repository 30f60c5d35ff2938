import { phrase } from '../../domain/language/phrase.js';
import type { Location } from '../../domain/locations/location.js';
import { DEFAULT_ORGANISATION } from '../../domain/organisations/organisation.js';
import { accountKey } from '../../domain/payments/accounts.js';
import { refuse, type Refused } from '../../domain/refusal.js';
import { forbidden, mayInOrganisation, type Principal } from '../../domain/staff/access.js';
import { KEY_SETTINGS } from '../../providers/payments/providers.js';
import type { Context } from '../context.js';

type PaymentSettings = Pick<Location, 'paymentProvider' | 'paymentAccount' | 'squareLocationId'>;

/** How a location that is being saved will take cards. What is not asked for stays as it is. */
export async function choosePayments(
  { store, providers }: Context,
  principal: Principal,
  { id, organisation }: Pick<Location, 'id' | 'organisation'>,
  asked: Partial<PaymentSettings>,
  present: PaymentSettings | null,
): Promise<PaymentSettings | Refused> {
  const { paymentAccount } = { ...present, ...asked };
  const isNewAccount = (paymentAccount ?? null) !== (present?.paymentAccount ?? null);
  // Whoever chooses the account chooses whose bank the money goes to.
  if (isNewAccount && !mayInOrganisation(principal, 'manage_organisation', organisation))
    return forbidden('manage_organisation');
  const account = paymentAccount
    ? await store.paymentAccounts.get(accountKey({ organisation, id: paymentAccount }))
    : null;
  if (paymentAccount && (!account || (account.location ?? id) !== id)) {
    const why = phrase('This location has no payment account "{id}".', { id: paymentAccount });
    return refuse('invalid_request', why, 'paymentAccount');
  }

  const implied = isNewAccount ? account?.provider : undefined;
  const provider = asked.paymentProvider ?? implied ?? present?.paymentProvider ?? 'sandbox';
  const squareLocationId = asked.squareLocationId ?? present?.squareLocationId ?? null;
  const chosen = { paymentProvider: provider, paymentAccount, squareLocationId };
  if (provider === 'sandbox' || (provider === present?.paymentProvider && !isNewAccount))
    return chosen;

  if (account && account.provider !== provider) {
    const why = phrase('{name} is an account at {provider}.', {
      name: account.name,
      provider: account.provider,
    });
    return refuse('invalid_request', why, 'paymentProvider');
  }
  if (!account && organisation !== DEFAULT_ORGANISATION)
    return refuse('conflict', 'Choose a payment account to take cards with.', 'paymentAccount');
  if (!account && !providers[provider]) {
    const why = phrase('Start Hotpass with {setting} set, to take {provider} payments.', {
      setting: KEY_SETTINGS[provider],
      provider,
    });
    return refuse('conflict', why, 'paymentProvider');
  }
  return provider === 'square' && squareLocationId === null
    ? refuse(
        'invalid_request',
        'Square needs its own id for this location, from its dashboard.',
        'squareLocationId',
      )
    : chosen;
}
