import type { Location } from '../domain/locations/location.js';
import type { StoredOrder } from '../domain/orders/order.js';
import { DEFAULT_ORGANISATION, type Organisation } from '../domain/organisations/organisation.js';
import { isRefused, refuse, type Refused } from '../domain/refusal.js';
import type { Principal } from '../domain/staff/access.js';
import type { Store } from '../store/store.js';
import type { Access, Visitor } from './access.js';
import type { Context } from './context.js';

export interface Admitted<Granted> {
  /** The caller that a use case's `run` takes. */
  granted: Granted;
  /** Whose allowance the request uses. */
  organisation: string;
}

/** One internet address gets this part of an organisation's allowance for guests. */
const SHARE_OF_ONE_ADDRESS = 1 / 4;

/**
 * Every request to a use case comes through here, from any edge. It checks the visitor's rights,
 * and then their organisation's suspension and rate limit.
 */
export async function admit<Granted>(
  { access }: { access: Access<Granted> },
  context: Context,
  { ip, ...visitor }: Omit<Visitor, 'store'> & { ip: string },
): Promise<Admitted<Granted> | Refused> {
  const { store } = context;
  const { principal, isReading } = visitor;
  const granted = await access.admit({ ...visitor, store });
  if (isRefused(granted)) return granted;

  const id = await organisationOf(store, principal, granted as Subject);
  const organisation = id === DEFAULT_ORGANISATION ? null : await store.organisations.recent(id);
  const refused =
    organisation &&
    (organisation.isSuspended && !isReading && !access.isOpenWhileSuspended
      ? suspended(principal)
      : await limitRequests(context, organisation, principal, ip));
  return refused ?? { granted, organisation: id };
}

/** For a use case that a suspended organisation may only finish, and not begin. */
export async function refuseIfSuspended(
  store: Store,
  { organisation: id }: Location,
  principal: Principal | null,
): Promise<Refused | null> {
  if (id === DEFAULT_ORGANISATION) return null;
  return (await store.organisations.recent(id))?.isSuspended ? suspended(principal) : null;
}

/** What an access check may have loaded. */
interface Subject {
  location?: Location;
  order?: StoredOrder;
}

/** Staff use their own organisation's allowance wherever they go, so they cannot use up another's. */
function organisationOf(
  store: Store,
  principal: Principal | null,
  { location, order }: Subject,
): Promise<string> | string {
  if (principal && principal.role !== 'guest') return principal.organisation;
  if (order) return store.locations.organisationOf(order.locationId);
  return location?.organisation ?? DEFAULT_ORGANISATION;
}

/** Guests are counted apart from staff, so that a crowd cannot lock out the kitchen. */
async function limitRequests(
  { limits: { requests } }: Context,
  { id, requestsPerMinute }: Organisation,
  principal: Principal | null,
  ip: string,
): Promise<Refused | null> {
  if (principal && principal.role !== 'guest')
    return requests.take(`${id}/staff`, requestsPerMinute);
  return (
    (await requests.take(`${id}/guest/${ip}`, requestsPerMinute * SHARE_OF_ONE_ADDRESS)) ??
    requests.take(`${id}/guests`, requestsPerMinute)
  );
}

function suspended(principal: Principal | null): Refused {
  return refuse(
    'suspended',
    principal && principal.role !== 'guest' && principal.role !== 'kiosk'
      ? 'Your organisation is suspended, so it can only finish its open orders. Ask whoever runs this Hotpass.'
      : 'This restaurant is not taking orders.',
  );
}
