import { mayAppoint, type Principal, type Staff } from '../../domain/staff/access.js';
import { refuse, type Refused } from '../../domain/refusal.js';
import { DAY, iso } from '../../domain/time.js';
import type { Tokens } from '../../platform/tokens.js';
import { newId } from '../../store/mongo/ids.js';
import type { StaffAccount } from '../../store/staff/staff.js';
import type { Store } from '../../store/store.js';

type Rights = Pick<Staff, 'role' | 'locations'>;

const TOKEN_LIFETIME = 7 * DAY;

export const BEYOND_RIGHTS = refuse(
  'forbidden',
  'A manager looks after staff only at their own locations, and no admins.',
);

export async function signIn(
  tokens: Tokens,
  { id: staffId, generation }: StaffAccount,
): Promise<{ token: string; expiresAt: string }> {
  const expiresAt = Date.now() + TOKEN_LIFETIME;
  const token = await tokens.sign(
    { kind: 'staff', staffId, generation, session: newId() },
    expiresAt,
  );
  return { token, expiresAt: iso(expiresAt) };
}

export async function refuseGrant(
  store: Store,
  principal: Principal,
  rights: Rights,
  /** Where they work already. They may stay at one of these that has closed. */
  present: string[] = [],
): Promise<Refused | null> {
  if (rights.role !== 'admin' && rights.locations.length === 0)
    return refuse('invalid_request', 'Name at least one location that they work at.', 'locations');
  if (!mayAppoint(principal, rights)) return BEYOND_RIGHTS;
  for (const [index, id] of rights.locations.entries()) {
    if (present.includes(id) || (await store.locations.get(id))) continue;
    return refuse('invalid_request', `There is no location "${id}".`, `locations.${index}`);
  }
  return null;
}

/** A manager does not learn where else someone works. */
export function asSeenBy<Held extends Rights>(
  principal: Principal,
  held: Held,
): Held & { mayChange: boolean } {
  const locations = held.locations.filter((id) =>
    mayAppoint(principal, { role: 'counter', locations: [id] }),
  );
  return { ...held, locations, mayChange: mayAppoint(principal, held) };
}
