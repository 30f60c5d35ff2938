import { businessDayOf } from '../../domain/locations/business-day.js';
import type { Location } from '../../domain/locations/location.js';
import { may, type Principal } from '../../domain/staff/access.js';
import { fundsOf, type ValueAccount } from '../../domain/value-accounts/account.js';
import type { FundsView, ValueAccountView } from '../../schemas/value-accounts.js';
import type { Store } from '../../store/store.js';
import type { StoredAccount } from '../../store/value-accounts/value-accounts.js';
import { refTo } from './find-account.js';

/** What whoever has its code may know. */
export function fundsView(account: ValueAccount, location: Location): FundsView {
  const { name, group, isBlocked } = account.terms;
  const funds = fundsOf(account, businessDayOf(location, Date.now()));
  return { ...refTo(account), name, group, currency: account.currency, isBlocked, ...funds };
}

export function accountView(
  store: Store,
  account: StoredAccount,
  { location, principal }: { location: Location; principal: Principal },
): ValueAccountView {
  const isManager = may(principal, 'manage_value_accounts', account.locationId);
  return {
    ...account.terms,
    ...fundsView(account, location),
    location: account.locationId,
    hasOwnCode: account.hasOwnCode,
    isLinked: account.holderId !== null,
    linkCode: isManager ? store.valueAccounts.linkCodeOf(account) : undefined,
  };
}
