import type { Location } from '../../domain/locations/location.js';
import { findByBarcode } from '../../domain/menu/barcodes.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { forbidden, may } from '../../domain/staff/access.js';
import type {
  AccountKind,
  AccountTerms,
  ValueAccount,
} from '../../domain/value-accounts/account.js';
import { mapPage, type PageRequest } from '../../platform/page.js';
import type { Store } from '../../store/store.js';
import type { NewAccount } from '../../store/value-accounts/value-accounts.js';
import { atLocation } from '../access.js';
import { authorise } from '../staff/pins.js';
import { useCase } from '../use-case.js';
import { forAccount } from './account-access.js';
import { accountView } from './views.js';

const managed = forAccount('manage_value_accounts');

export const listAccounts = useCase(
  atLocation('manage_value_accounts'),
  async (caller, { store }, query: PageRequest & { kind?: AccountKind; q?: string }) =>
    mapPage(await store.valueAccounts.list(caller.location.id, query), (account) =>
      accountView(store, account, caller),
    ),
);

/** A cashier can issue an empty card or badge. Credit, allowances and a group's prices take a manager. */
export const issueAccount = useCase(
  atLocation('take_payments'),
  async (
    caller,
    context,
    { kind, code, ...terms }: AccountTerms & { kind: AccountKind; code?: string },
  ) => {
    const { location, principal } = caller;
    const { store } = context;
    const isPlain =
      kind !== 'house' &&
      terms.creditLimit === 0 &&
      !terms.allowance &&
      !terms.group &&
      !terms.reference;
    if (!isPlain && !may(principal, 'manage_value_accounts', location.id))
      return forbidden('manage_value_accounts');
    const by =
      (await refuseTerms(store, { id: '', locationId: location.id, kind }, terms)) ??
      (await authorise(context, caller, location));
    if (isRefused(by)) return by;
    if (
      code !== undefined &&
      findByBarcode([...(await store.menus.get(location.id)).entries.dish.values()], code)
    )
      return refuse('conflict', 'That is the barcode of a dish.', 'code');
    const issued = await store.valueAccounts.issue(newAccountAt(location, kind, terms), code, by);
    return isRefused(issued)
      ? issued
      : { ...accountView(store, issued.account, caller), code: issued.code };
  },
);

export const readAccount = useCase(forAccount('take_payments'), (caller, { store }) =>
  Promise.resolve(accountView(store, caller.account, caller)),
);

export const readTerms = useCase(managed, ({ account }) => Promise.resolve(account.terms));

export const saveTerms = useCase(
  managed,
  async ({ account, by }, { store }, terms: AccountTerms) =>
    (await refuseTerms(store, account, terms)) ??
    (await store.valueAccounts.describe(account, terms, by)).terms,
);

export const replaceCode = useCase(managed, async (caller, { store }, code?: string) => {
  const issued = await store.valueAccounts.replaceCode(caller.account.id, code, caller.by);
  return isRefused(issued)
    ? issued
    : { ...accountView(store, issued.account, caller), code: issued.code };
});

export const unlinkHolder = useCase(managed, async ({ account, by }, { store }) => {
  if (account.holderId !== null) await store.valueAccounts.unlink(account.id, by);
  return null;
});

export function newAccountAt(
  { id, organisation, currency }: Location,
  kind: AccountKind,
  terms: AccountTerms,
): NewAccount {
  return { locationId: id, organisation, currency, kind, terms };
}

async function refuseTerms(
  store: Store,
  { id, locationId, kind }: Pick<ValueAccount, 'id' | 'locationId' | 'kind'>,
  { creditLimit, allowance, reference }: AccountTerms,
): Promise<Refused | null> {
  if (kind === 'gift' && (creditLimit > 0 || allowance))
    return refuse(
      'invalid_request',
      'A gift card has no credit and no allowance.',
      allowance ? 'allowance' : 'creditLimit',
    );
  const other =
    reference === undefined ? null : await store.valueAccounts.withReference(locationId, reference);
  return other && other.id !== id
    ? refuse('conflict', 'Another account has this reference.', 'reference')
    : null;
}
