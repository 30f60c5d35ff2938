import { phrase } from '../../domain/language/phrase.js';
import {
  accountKey,
  MAX_PAYMENT_ACCOUNTS,
  refuseStripeKeys,
  webhookPathOf,
  type AccountWithSecrets,
  type PaymentAccount,
} from '../../domain/payments/accounts.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { pageThrough, type PageRequest } from '../../platform/page.js';
import type { PaymentAccountBody, PaymentAccountView } from '../../schemas/payment-accounts.js';
import type { Store } from '../../store/store.js';
import { inOrganisation } from '../access.js';
import type { Context } from '../context.js';
import { useCase } from '../use-case.js';
import { problemsOfAccount, refuseOtherAccountsKeys, warningsOfAccount } from './try-keys.js';

const access = inOrganisation('manage_organisation');

const MISSING = refuse('not_found', 'There is no such payment account.');

export const listPaymentAccounts = useCase(
  access,
  async ({ organisation }, context, page: PageRequest) => {
    const accounts = await context.store.paymentAccounts.of(organisation.id);
    return pageThrough(new Map(accounts.map((each) => [each.id, view(context, each)])), page);
  },
);

export const readPaymentAccount = useCase(access, async ({ organisation }, context, id: string) => {
  const account = await context.store.paymentAccounts.get(keyIn(organisation, id));
  return account ? view(context, account) : MISSING;
});

export const savePaymentAccount = useCase(
  access,
  async ({ organisation, by }, context, id: string, body: PaymentAccountBody) => {
    const { store } = context;
    const present = await store.paymentAccounts.withSecrets(keyIn(organisation, id));
    const saved = merged({ organisation: organisation.id, id }, body, present);
    if (isRefused(saved)) return saved;
    const { account, secrets } = saved;
    const refused =
      (account.provider === 'stripe' ? refuseStripeKeys(account.publishableKey, secrets) : null) ??
      (await refuseLocation(store, account)) ??
      (present
        ? await refuseOtherAccountsKeys(context, present, saved)
        : await refuseOneTooMany(store, organisation.id));
    if (refused) return refused;
    await store.paymentAccounts.save(saved, by);
    return { value: view(context, account), isNew: !present };
  },
);

export const testPaymentAccount = useCase(
  access,
  async ({ organisation, t }, context, id: string) => {
    const keys = await context.store.paymentAccounts.withSecrets(keyIn(organisation, id));
    if (!keys) return MISSING;
    return {
      problems: (await problemsOfAccount(context, keys)).map((each) => t(each)),
      warnings: warningsOfAccount(context, keys).map((each) => t(each)),
    };
  },
);

export const deletePaymentAccount = useCase(
  access,
  async ({ organisation, by }, { store }, id: string) => {
    const key = keyIn(organisation, id);
    const account = await store.paymentAccounts.get(key);
    if (!account) return MISSING;
    for await (const { name, paymentAccount } of store.locations.all(organisation.id))
      if (paymentAccount === id)
        return refuse('conflict', phrase('{name} takes cards with this account.', { name }));
    if (await store.payments.latestWith(key))
      return refuse('conflict', 'This account has taken payments, whose refunds still need it.');
    await store.paymentAccounts.delete(account, by);
    return null;
  },
);

function keyIn({ id: organisation }: { id: string }, id: string): string {
  return accountKey({ organisation, id });
}

function merged(
  names: Pick<PaymentAccount, 'organisation' | 'id'>,
  body: PaymentAccountBody,
  present: AccountWithSecrets | null,
): AccountWithSecrets | Refused {
  if (present && present.account.provider !== body.provider)
    return refuse('conflict', 'An account keeps its provider. Add another account.', 'provider');
  const name = body.name ?? present?.account.name ?? names.id;
  const { location = null } = { ...present?.account, ...body };
  const [publicKey, given, field] =
    body.provider === 'stripe'
      ? [
          { provider: body.provider, publishableKey: body.publishableKey },
          { apiKey: body.secretKey, webhookKey: body.webhookSecret },
          'secretKey',
        ]
      : [
          { provider: body.provider, applicationId: body.applicationId },
          { apiKey: body.accessToken, webhookKey: body.webhookSignatureKey },
          'accessToken',
        ];
  const apiKey = given.apiKey ?? present?.secrets.apiKey;
  if (apiKey === undefined)
    return refuse('invalid_request', 'A new account needs its secret key.', field);
  return {
    account: { ...names, name, location, ...publicKey },
    secrets: { apiKey, webhookKey: given.webhookKey ?? present?.secrets.webhookKey },
  };
}

async function refuseLocation(
  store: Store,
  { id, organisation, location }: PaymentAccount,
): Promise<Refused | null> {
  if (location === null) return null;
  if (!(await store.locations.idsOf(organisation)).includes(location)) {
    const why = phrase('There is no location "{id}".', { id: location });
    return refuse('invalid_request', why, 'location');
  }
  for await (const { name, ...other } of store.locations.all(organisation))
    if (other.paymentAccount === id && other.id !== location)
      return refuse(
        'conflict',
        phrase('{name} takes cards with this account.', { name }),
        'location',
      );
  return null;
}

async function refuseOneTooMany(store: Store, organisation: string): Promise<Refused | null> {
  const max = MAX_PAYMENT_ACCOUNTS;
  return (await store.paymentAccounts.of(organisation)).length >= max
    ? refuse('too_large', phrase('There can be at most {max} payment accounts.', { max }))
    : null;
}

function view({ channels }: Context, account: PaymentAccount): PaymentAccountView {
  const { organisation, ...shown } = account;
  return { ...shown, webhookUrl: channels.siteUrl + webhookPathOf(account) };
}
