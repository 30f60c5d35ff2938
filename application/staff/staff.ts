import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import {
  may,
  mayAppoint,
  worksEverywhere,
  type Principal,
  type Rights,
  type Staff,
} from '../../domain/staff/access.js';
import { mapPage, type PageRequest } from '../../platform/page.js';
import { hashPassword } from '../../platform/passwords.js';
import { withoutPassword } from '../../store/staff/staff.js';
import type { Store } from '../../store/store.js';
import { phrase } from '../../domain/language/phrase.js';
import { staffWith, type Access, type Caller, type Reach } from '../access.js';
import { useCase } from '../use-case.js';
import { DEFAULT_ORGANISATION } from '../../domain/organisations/organisation.js';
import type { StaffScope } from '../../store/staff/staff-scope.js';

/** Without an organisation, it is that of the locations, or else the caller's own. */
export type AskedRights = Omit<Rights, 'organisation'> & { organisation?: string };

export type StaffSearch = PageRequest & { organisation?: string };

export const BEYOND_RIGHTS = refuse(
  'forbidden',
  'A manager looks after staff only at their own locations, and no admins.',
);

const OWN_ADMIN = refuse(
  'conflict',
  'An admin cannot give up being one, so that there is always one left. Ask another admin.',
);

const OWN_OWNER = refuse(
  'conflict',
  'An owner cannot give up being one, so that there is always one left. Ask another owner.',
);

const manager = staffWith('manage_staff');

/** Access to a member of staff, if the caller manages every location where that person works. */
export const overStaff: Access<Caller & Reach & { staff: Staff }> = {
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
  const { id, role, organisation } = principal;
  const locations = role === 'owner' ? [] : principal.locations;
  return { id, name: (await store.staff.get(id))?.name ?? null, role, organisation, locations };
});

export const addStaff = useCase(
  manager,
  async (
    caller,
    { store },
    {
      password,
      email,
      name,
      ...asked
    }: AskedRights & Record<'password' | 'email' | 'name', string>,
  ) => {
    const rights = await grant(store, caller, asked);
    if (isRefused(rights)) return rights;
    const passwordHash = await hashPassword(password);
    const added = await store.staff.add({ email, name, ...rights, passwordHash }, caller.by);
    return isRefused(added) ? added : asSeenBy(caller.principal, withoutPassword(added));
  },
);

export const listStaff = useCase(manager, async (caller, { store }, search: StaffSearch) =>
  mapPage(await store.staff.list(scopeOf(caller, search), search), (staff) =>
    asSeenBy(caller.principal, staff),
  ),
);

export const readStaff = useCase(overStaff, ({ principal, staff }) =>
  Promise.resolve(asSeenBy(principal, staff)),
);

export const changeStaff = useCase(
  overStaff,
  async ({ staff, ...caller }, { store }, { name, ...asked }: AskedRights & { name: string }) => {
    const refused = asked.role !== staff.role && refuseSteppingDown(caller, staff);
    if (refused) return refused;
    const rights = await grant(store, caller, asked, staff);
    if (isRefused(rights)) return rights;
    const changed = { ...staff, name, ...rights };
    await store.staff.change(staff, changed, caller.by);
    return asSeenBy(caller.principal, changed);
  },
);

export const removeStaff = useCase(overStaff, async ({ staff, ...caller }, { store }) => {
  const refused = refuseSteppingDown(caller, staff);
  if (!refused) await store.staff.remove(staff, caller.by);
  return refused;
});

function refuseSteppingDown({ by }: Caller, { id, role }: Staff): Refused | null {
  if (by.id !== id || !worksEverywhere(role)) return null;
  return role === 'admin' ? OWN_ADMIN : OWN_OWNER;
}

/** The rights to store, if the caller may give them and they lie within one organisation. */
export async function grant(
  store: Store,
  { principal, ownOrganisation }: Caller & Reach,
  { role, locations, organisation: named }: AskedRights,
  /** The person as they are. They may keep a location even if it has closed. */
  present?: Rights,
): Promise<Rights | Refused> {
  if (!worksEverywhere(role) && locations.length === 0)
    return refuse('invalid_request', 'Name at least one location that they work at.', 'locations');
  const [first] = locations;
  const organisation =
    named ??
    (first === undefined
      ? (present?.organisation ?? ownOrganisation)
      : await store.locations.organisationOf(first));
  if (!mayAppoint(principal, { role, organisation, locations })) return BEYOND_RIGHTS;

  for (const [index, id] of locations.entries()) {
    const isThere = present?.locations.includes(id) === true || (await store.locations.get(id));
    const field = `locations.${index}`;
    if (!isThere)
      return refuse('invalid_request', phrase('There is no location "{id}".', { id }), field);
    if (role !== 'admin' && (await store.locations.organisationOf(id)) !== organisation)
      return refuse(
        'invalid_request',
        phrase('"{id}" belongs to another organisation, and a person works in only one.', { id }),
        field,
      );
  }
  if (!(await store.organisations.get(organisation))) {
    const why = phrase('There is no organisation "{id}".', { id: organisation });
    return refuse('invalid_request', why, 'organisation');
  }
  if (role === 'admin') return { role, organisation: DEFAULT_ORGANISATION, locations };
  return { role, organisation, locations: role === 'owner' ? [] : locations };
}

/** Only an admin can choose whose staff to list. */
export function scopeOf(
  { principal, locations, ownOrganisation }: Caller & Reach,
  { organisation }: StaffSearch,
): StaffScope {
  if (locations === 'all') return { organisation, withAdmins: true };
  if (principal.role === 'owner') return { organisation: ownOrganisation, withAdmins: false };
  return { locations, withAdmins: ownOrganisation === DEFAULT_ORGANISATION };
}

/** A manager does not learn where else someone works. */
export function asSeenBy<Held extends Rights>(
  principal: Principal,
  held: Held,
): Held & { mayChange: boolean } {
  const locations = held.locations.filter((id) => may(principal, 'manage_staff', id));
  return { ...held, locations, mayChange: mayAppoint(principal, held) };
}
