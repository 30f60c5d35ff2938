import type { Location } from '../../domain/locations/location.js';
import { refuse } from '../../domain/refusal.js';
import {
  actorOf,
  forbidden,
  may,
  mayInOrganisation,
  rolesWith,
  type Right,
} from '../../domain/staff/access.js';
import type { StoredAccount } from '../../store/value-accounts/value-accounts.js';
import { TOKEN_NEEDED, type Access, type Caller } from '../access.js';

export const NO_SUCH_ACCOUNT = refuse('not_found', 'There is no such badge, card or account.');

/** For a path that names a value account. It belongs to the location that issued it. */
export function forAccount(
  right: Right,
): Access<Caller & { account: StoredAccount; location: Location }> {
  return {
    // Not translated: for the API reference.
    who: `${rolesWith(right).join(', ')} of the location that issued it`,
    async admit({ principal, params: { valueAccount: id = '' }, store }) {
      if (!principal) return TOKEN_NEEDED;
      const account = await store.valueAccounts.get(id);
      if (!account) return NO_SUCH_ACCOUNT;
      // It is good throughout the organisation, so any of its tills may see what is on it.
      const isAllowed =
        right === 'take_payments'
          ? mayInOrganisation(principal, right, account.organisation)
          : may(principal, right, account.locationId);
      if (!isAllowed) return forbidden(right);
      return {
        principal,
        by: actorOf(principal),
        account,
        location: await store.locations.ofOrder(account),
      };
    },
  };
}
