import {
  ACCOUNT_NEEDED,
  accountIdOf,
  actorOf,
  forbidden,
  GUEST_RIGHTS,
  hasRight,
  INVALID_TOKEN,
  may,
  mayForOrder,
  RECORD_RIGHTS,
  rolesWith,
  SCOPES,
  type Actor,
  type Principal,
  type Right,
} from '../domain/staff/access.js';
import type { Account } from '../domain/guests/account.js';
import type { Location } from '../domain/locations/location.js';
import type { StoredOrder } from '../domain/orders/order.js';
import { isRefused, refuse, type Refused } from '../domain/refusal.js';
import type { Store } from '../store/store.js';
import { phrase } from '../domain/language/phrase.js';

export interface Visitor {
  principal: Principal | null;
  params: Record<string, string | undefined>;
  store: Store;
  isReading: boolean;
}

/** A route's access check. It authorises the visitor, and loads the records that the path names. */
export interface Access<Granted> {
  /** For the OpenAPI document. Null where no token is needed. */
  who: string | null;
  admit(visitor: Visitor): Promise<Granted | Refused>;
}

export interface Caller {
  principal: Principal;
  by: Actor;
}

export const anyone: Access<{ principal: Principal | null }> = {
  who: null,
  admit: ({ principal }) => Promise.resolve({ principal }),
};

export const anyTokenHolder: Access<{ principal: Principal }> = {
  // Not translated: for the API reference.
  who: 'whoever holds the token',
  admit: ({ principal }) => Promise.resolve(principal ? { principal } : TOKEN_NEEDED),
};

export const anyoneAtLocation: Access<{ principal: Principal | null; location: Location }> = {
  who: null,
  async admit(visitor) {
    const location = await locationOf(visitor);
    return isRefused(location) ? location : { principal: visitor.principal, location };
  },
};

export const accountHolder: Access<{ account: Account }> = {
  // Not translated: for the API reference.
  who: "a guest, with their account's token",
  async admit({ principal, store }) {
    if (!principal) return TOKEN_NEEDED;
    const accountId = accountIdOf(principal);
    if (accountId === undefined) return ACCOUNT_NEEDED;
    const account = await store.contacts.account(accountId);
    return account ? { account } : INVALID_TOKEN;
  },
};

export const accountHolderAtLocation: Access<{ account: Account; location: Location }> = {
  who: accountHolder.who,
  async admit(visitor) {
    const holder = await accountHolder.admit(visitor);
    if (isRefused(holder)) return holder;
    const location = await locationOf(visitor);
    return isRefused(location) ? location : { ...holder, location };
  },
};

/** For a route that is not about one location. It must check the locations itself. */
export function staffWith(right: Right): Access<Caller & { locations: string[] | 'all' }> {
  return {
    who: rolesWith(right).join(', ') + orKeyWith(right),
    admit({ principal }) {
      if (!principal) return Promise.resolve(TOKEN_NEEDED);
      if (principal.role === 'guest' || !hasRight(principal, right)) {
        return Promise.resolve(forbidden(right));
      }
      const locations = principal.role === 'admin' ? 'all' : principal.locations;
      return Promise.resolve({ principal, by: actorOf(principal), locations });
    },
  };
}

export function atLocation(right: Right): Access<Caller & { location: Location }> {
  return {
    // Not translated: for the API reference.
    who: `${rolesWith(right).join(', ')} of the location${orKeyWith(right)}`,
    async admit(visitor) {
      const { principal, params } = visitor;
      if (!principal) return TOKEN_NEEDED;
      if (!may(principal, right, params.location ?? '')) return forbidden(right);
      const readsRecords =
        visitor.isReading && RECORD_RIGHTS.includes(right) && hasRight(principal, 'close_location');
      const closed = (): Promise<Location | null> | null =>
        readsRecords ? visitor.store.locations.getClosed(params.location ?? '') : null;
      const open = await locationOf(visitor);
      const location = isRefused(open) ? ((await closed()) ?? open) : open;
      return isRefused(location) ? location : { principal, by: actorOf(principal), location };
    },
  };
}

export function forOrder(right: Right): Access<Caller & { order: StoredOrder }> {
  return {
    // Not translated: for the API reference.
    who: `${rolesWith(right).join(', ')} of its location${GUEST_RIGHTS.includes(right) ? ", or the order's own accessToken or account" : ''}${orKeyWith(right)}`,
    async admit({ principal, params, store }) {
      if (!principal) return TOKEN_NEEDED;
      const order = await store.orders.get(params.order ?? '');
      if (!order) return refuse('not_found', 'There is no such order.');
      if (!mayForOrder(principal, right, order)) return forbidden(right);
      return { principal, by: actorOf(principal), order };
    },
  };
}

const TOKEN_NEEDED = refuse('unauthenticated', 'Send a token, as "Authorization: Bearer TOKEN".');

// Not translated: for the API reference.
function orKeyWith(right: Right): string {
  return SCOPES.some((scope) => scope === right) ? `, or an API key with ${right}` : '';
}

async function locationOf({ params, store }: Visitor): Promise<Location | Refused> {
  const id = params.location ?? '';
  return (
    (await store.locations.get(id)) ??
    refuse('not_found', phrase('There is no location "{id}".', { id }))
  );
}
