import {
  ACCOUNT_NEEDED,
  accountIdOf,
  actorOf,
  forbidden,
  GUEST_RIGHTS,
  hasRight,
  INVALID_TOKEN,
  isOutsider,
  may,
  mayForOrder,
  mayInOrganisation,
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
import { isOverForGuests } from '../domain/tables/check.js';
import type { Store } from '../store/store.js';
import { phrase } from '../domain/language/phrase.js';
import type { Organisation } from '../domain/organisations/organisation.js';

export interface BatchedReads {
  location: (id: string) => Promise<Location | null>;
  order: (id: string) => Promise<StoredOrder | null>;
}

export interface Visitor {
  principal: Principal | null;
  params: Record<string, string | undefined>;
  store: Store;
  isReading: boolean;
  /** In place of the store, where one request makes many checks whose reads can go together. */
  batched?: BatchedReads;
}

/** A route's access check. It authorises the visitor, and loads the records that the path names. */
export interface Access<Granted> {
  /** For the OpenAPI document. Null where no token is needed. */
  who: string | null;
  /** For a change that a suspended organisation needs in order to finish its open orders. */
  isOpenWhileSuspended?: boolean;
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
  isOpenWhileSuspended: true,
  // Not translated: for the API reference.
  who: 'whoever holds the token',
  admit: ({ principal }) => Promise.resolve(principal ? { principal } : TOKEN_NEEDED),
};

export const anyoneAtLocation: Access<{ principal: Principal | null; location: Location }> = {
  who: null,
  async admit(visitor) {
    const location = await locationOf(visitor);
    if (isRefused(location)) return location;
    const { principal, isReading } = visitor;
    if (!principal || !isOutsider(principal, location)) return { principal, location };
    // Staff are exempt from guests' limits and prices, which another organisation's must not be.
    return isReading
      ? { principal: null, location }
      : refuse(
          'forbidden',
          'This token is for another organisation. Send none, to act as a guest.',
        );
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

export function evenIfSuspended<Granted>(access: Access<Granted>): Access<Granted> {
  return { ...access, isOpenWhileSuspended: true };
}

/** Those locations that the caller works at. Only an admin's reach beyond one organisation. */
export interface Reach {
  locations: string[] | 'all';
  ownOrganisation: string;
}

/** For a route that is not about one location. It must keep to the caller's `Reach`. */
export function staffWith(right: Right): Access<Caller & Reach> {
  return {
    who: rolesWith(right).join(', ') + orKeyWith(right),
    admit({ principal }) {
      if (!principal) return Promise.resolve(TOKEN_NEEDED);
      if (principal.role === 'guest' || !hasRight(principal, right)) {
        return Promise.resolve(forbidden(right));
      }
      const locations = principal.role === 'admin' ? 'all' : principal.locations;
      const ownOrganisation = principal.organisation;
      return Promise.resolve({ principal, by: actorOf(principal), locations, ownOrganisation });
    },
  };
}

export function inOrganisation(right: Right): Access<Caller & { organisation: Organisation }> {
  return {
    // Not translated: for the API reference.
    who: `${rolesWith(right).join(', ')} of the organisation`,
    async admit({ principal, params: { organisation: id = '' }, store }) {
      if (!principal) return TOKEN_NEEDED;
      if (!mayInOrganisation(principal, right, id)) return forbidden(right);
      const organisation = await store.organisations.get(id);
      return organisation
        ? { principal, by: actorOf(principal), organisation }
        : noOrganisation(id);
    },
  };
}

export function noOrganisation(id: string): Refused {
  return refuse('not_found', phrase('There is no organisation "{id}".', { id }));
}

export function atLocation(right: Right): Access<Caller & { location: Location }> {
  return {
    // Not translated: for the API reference.
    who: `${rolesWith(right).join(', ')} of the location${orKeyWith(right)}`,
    async admit(visitor) {
      const { principal, params } = visitor;
      if (!principal) return TOKEN_NEEDED;
      if (!may(principal, right, params.location ?? ''))
        return (await refuseIfFree(visitor)) ?? forbidden(right);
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
    isOpenWhileSuspended: true,
    async admit({ principal, params: { order: id = '' }, store, batched }) {
      if (!principal) return TOKEN_NEEDED;
      const order = await (batched?.order(id) ?? store.orders.get(id));
      if (!order) return refuse('not_found', 'There is no such order.');
      if (!mayForOrder(principal, right, order)) return forbidden(right);
      if (principal.role === 'guest' && isOverForGuests(order, Date.now())) return INVALID_TOKEN;
      return { principal, by: actorOf(principal), order };
    },
  };
}

export const TOKEN_NEEDED = refuse(
  'unauthenticated',
  'Send a token, as "Authorization: Bearer TOKEN".',
);

// Not translated: for the API reference.
function orKeyWith(right: Right): string {
  return SCOPES.some((scope) => scope === right) ? `, or an API key with ${right}` : '';
}

/** An owner, like an admin, is told that an id is free, since they may give it to a new location. */
async function refuseIfFree(visitor: Visitor): Promise<Refused | null> {
  if (visitor.principal?.role !== 'owner') return null;
  const open = await locationOf(visitor);
  const closed = await visitor.store.locations.getClosed(visitor.params.location ?? '');
  return isRefused(open) && !closed ? open : null;
}

async function locationOf({ params, store, batched }: Visitor): Promise<Location | Refused> {
  const id = params.location ?? '';
  return (
    (await (batched?.location(id) ?? store.locations.get(id))) ??
    refuse('not_found', phrase('There is no location "{id}".', { id }))
  );
}
