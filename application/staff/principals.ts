import {
  may,
  STAFF_ROLES,
  worksEverywhere,
  type ApiKey,
  type Principal,
  type Staff,
} from '../../domain/staff/access.js';
import type { Claims } from '../../platform/tokens.js';
import type { Store } from '../../store/store.js';
import type { LiveContext } from '../context.js';
import { DEFAULT_ORGANISATION } from '../../domain/organisations/organisation.js';

/** The principal for a request's token, with its current rights. Null if it has lost access. */
export async function principalOfToken(
  { store, tokens }: LiveContext,
  token: string,
): Promise<Principal | null> {
  return principalFor(store, await tokens.verify(token));
}

async function principalFor(store: Store, claims: Claims | null): Promise<Principal | null> {
  if (claims && 'session' in claims && (await store.endedSessions.has(claims))) return null;
  switch (claims?.kind) {
    case undefined:
    case 'reset':
    case 'invitation':
      return null;
    case 'guest':
      return { role: 'guest', orderId: claims.orderId };
    case 'account': {
      const { accountId, generation } = claims;
      const login = await store.accounts.login(accountId);
      return login?.generation === generation ? { role: 'guest', accountId } : null;
    }
    case 'program': {
      const { name: id, locations } = claims;
      const role = STAFF_ROLES.find((known) => known === claims.role);
      if (!role || role === 'owner') return null;
      const organisation = locations[0]
        ? await store.locations.organisationOf(locations[0])
        : DEFAULT_ORGANISATION;
      return { role, id, organisation, locations };
    }
    case 'device': {
      const device = await store.devices.get(claims.deviceId);
      return (
        device && {
          role: device.role,
          id: device.id,
          organisation: await store.locations.organisationOf(device.locationId),
          locations: [device.locationId],
          screen: device.id,
        }
      );
    }
    case 'pin':
      return principalOfPin(store, claims);
    case 'key': {
      const key = await store.apiKeys.get(claims.keyId);
      return key && principalOfKey(store, key);
    }
    case 'staff':
      return principalOfPerson(store, await store.staff.signedIn(claims));
  }
}

/** This is where an owner's rights end: they get their own organisation's locations, and no others. */
export async function principalOfPerson(store: Store, person: Staff | null): Promise<Staff | null> {
  if (person?.role !== 'owner') return person;
  return { ...person, locations: await store.locations.idsOf(person.organisation) };
}

/** The person, at that screen's location alone. There an admin or owner is one more manager. */
async function principalOfPin(
  store: Store,
  { staffId, deviceId, pinSetAt }: Extract<Claims, { kind: 'pin' }>,
): Promise<Principal | null> {
  const [person, device] = await Promise.all([
    store.staff.get(staffId),
    store.devices.get(deviceId),
  ]);
  if (!device || person?.pinSetAt !== pinSetAt) return null;
  const organisation = await store.locations.organisationOf(device.locationId);
  const isAbove = worksEverywhere(person.role) && person.organisation === organisation;
  if (!isAbove && !person.locations.includes(device.locationId)) return null;
  const role = worksEverywhere(person.role) ? 'manager' : person.role;
  return { role, id: staffId, organisation, locations: [device.locationId], screen: deviceId };
}

/** An API key keeps only the scopes that its creator still has, so ex-staff keep no way in. */
export async function principalOfKey(store: Store, key: ApiKey): Promise<Principal | null> {
  const { id, locationId, staffId, expiresAt } = key;
  const maker =
    staffId === null ? null : await principalOfPerson(store, await store.staff.get(staffId));
  const scopes = key.scopes.filter(
    (scope) => staffId === null || (maker !== null && may(maker, scope, locationId)),
  );
  if (scopes.length === 0 || expiresAt <= Date.now()) return null;
  const organisation = await store.locations.organisationOf(locationId);
  return { role: 'integration', id, organisation, locations: [locationId], scopes };
}

/** The principal for a socket's token. For a tablet, also records when it was last seen. */
export async function holderOf(
  { store, tokens }: LiveContext,
  token: string | undefined,
): Promise<Principal | null> {
  const claims = token === undefined ? null : await tokens.verify(token);
  if (claims?.kind === 'device') await store.devices.see(claims.deviceId);
  return principalFor(store, claims);
}
