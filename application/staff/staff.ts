import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { mayAppoint, type Principal, type Staff } from '../../domain/staff/access.js';
import { mapPage, type PageRequest } from '../../platform/page.js';
import { hashPassword } from '../../platform/passwords.js';
import { withoutPassword } from '../../store/staff/staff.js';
import type { Store } from '../../store/store.js';
import { phrase } from '../../domain/language/phrase.js';
import { staffWith, type Access, type Caller } from '../access.js';
import { useCase } from '../use-case.js';

type Rights = Pick<Staff, 'role' | 'locations'>;

export const BEYOND_RIGHTS = refuse(
  'forbidden',
  'A manager looks after staff only at their own locations, and no admins.',
);

const OWN_ADMIN = refuse(
  'conflict',
  'An admin cannot give up being one, so that there is always one left. Ask another admin.',
);

const manager = staffWith('manage_staff');

/** Access to a member of staff, if the caller manages every location where that person works. */
export const overStaff: Access<Caller & { staff: Staff }> = {
  who: manager.who,
  async admit(visitor) {
    const granted = await manager.admit(visitor);
    if (isRefused(granted)) return granted;
    const staff = await visitor.store.staff.get(visitor.params.staff ?? '');
    if (!staff) return refuse('not_found', 'There is no such person on the staff.');
    return mayAppoint(granted.principal, staff) ? { ...granted, staff } : BEYOND_RIGHTS;
  },
};

export const readMe = useCase(staffWith('read_location'), async ({ principal }, { store }) => {
  if (principal.role === 'guest' || principal.role === 'integration')
    return refuse('forbidden', 'This takes the token of someone on the staff.');
  const { id, role, locations } = principal;
  return { id, name: (await store.staff.get(id))?.name ?? null, role, locations };
});

export const addStaff = useCase(
  manager,
  async (
    { principal, by },
    { store },
    { password, ...person }: Omit<Staff, 'id'> & { password: string },
  ) => {
    const added =
      (await refuseGrant(store, principal, person)) ??
      (await store.staff.add({ ...person, passwordHash: await hashPassword(password) }, by));
    return isRefused(added) ? added : asSeenBy(principal, withoutPassword(added));
  },
);

export const listStaff = useCase(
  manager,
  async ({ principal, locations }, { store }, page: PageRequest) =>
    mapPage(await store.staff.list(locations, page), (staff) => asSeenBy(principal, staff)),
);

export const readStaff = useCase(overStaff, ({ principal, staff }) =>
  Promise.resolve(asSeenBy(principal, staff)),
);

export const changeStaff = useCase(
  overStaff,
  async ({ principal, by, staff }, { store }, change: Rights & { name: string }) => {
    if (by.id === staff.id && staff.role === 'admin' && change.role !== 'admin') return OWN_ADMIN;
    const refused = await refuseGrant(store, principal, change, staff.locations);
    if (refused) return refused;
    await store.staff.change(staff, { ...staff, ...change }, by);
    return asSeenBy(principal, { ...staff, ...change });
  },
);

export const removeStaff = useCase(overStaff, async ({ by, staff }, { store }) => {
  if (by.id === staff.id && staff.role === 'admin') return OWN_ADMIN;
  await store.staff.remove(staff, by);
  return null;
});

export async function refuseGrant(
  store: Store,
  principal: Principal,
  rights: Rights,
  /** The person's current locations, which they may keep even if one has closed. */
  present: string[] = [],
): Promise<Refused | null> {
  if (rights.role !== 'admin' && rights.locations.length === 0)
    return refuse('invalid_request', 'Name at least one location that they work at.', 'locations');
  if (!mayAppoint(principal, rights)) return BEYOND_RIGHTS;
  for (const [index, id] of rights.locations.entries()) {
    if (present.includes(id) || (await store.locations.get(id))) continue;
    return refuse(
      'invalid_request',
      phrase('There is no location "{id}".', { id }),
      `locations.${index}`,
    );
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
