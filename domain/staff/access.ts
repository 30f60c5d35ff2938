import { refuse, type Refused } from '../refusal.js';
import { phrase, type Phrase } from '../language/phrase.js';

export const STAFF_ROLES = [
  'admin',
  'manager',
  'counter',
  'kitchen',
  'stock',
  'courier',
  'kiosk',
  'owner',
] as const;
export type StaffRole = (typeof STAFF_ROLES)[number];

export interface Staff {
  id: string;
  email: string;
  name: string;
  role: StaffRole;
  /** An admin's is the default one. */
  organisation: string;
  /** All in that organisation. An owner works at each of its locations, and an admin everywhere. */
  locations: string[];
  /** Missing until they have a PIN. A new one ends the tokens of the old. */
  pinSetAt?: number;
}

export type Rights = Pick<Staff, 'role' | 'organisation' | 'locations'>;

/** A link that works once. It adds someone to the staff or, with `staffId`, sets their password. */
export interface Invitation extends Rights {
  id: string;
  /** Null where whoever follows the link gives their own. */
  email: string | null;
  staffId: string | null;
  by: Actor;
  /** Who made it; the invitation ends if they lose their rights. Null if a program made it. */
  makerId: string | null;
  expiresAt: number;
}

/** The id of the invitation that is good only until there is an admin. */
export const FIRST_ADMIN = 'first-admin';

export const DEVICE_ROLES = ['kitchen', 'counter', 'kiosk'] as const;

/** A paired tablet. */
export interface Device {
  id: string;
  locationId: string;
  name: string;
  role: (typeof DEVICE_ROLES)[number];
  pairedAt: number | null;
  /** When it last had a live connection. */
  seenAt: number | null;
  /** Who made its code. Missing for a tablet that the first release paired. */
  addedBy?: Actor;
  /** The drawer whose shift was last opened at it. */
  drawer?: string;
}

/** An integration's access to one location. */
export interface ApiKey {
  id: string;
  locationId: string;
  name: string;
  scopes: Scope[];
  /** Who made it; the key ends with their access. Null if a program did (`hotpass token`). */
  staffId: string | null;
  createdAt: number;
  expiresAt: number;
}

/** Whoever holds a bearer token. An owner's `locations` lists all of their organisation's. */
export type Principal =
  /** `screen` is a tablet's id: the same as `id` for its own token, and not for a PIN's. */
  | (Rights & { id: string; screen?: string })
  | { role: 'integration'; id: string; organisation: string; locations: string[]; scopes: Right[] }
  | { role: 'guest'; orderId: string }
  | { role: 'guest'; accountId: string };

export const ACTOR_ROLES = [...STAFF_ROLES, 'integration', 'guest', 'operator', 'system'] as const;

/** Who did something, as kept in histories and the audit log. */
export interface Actor {
  role: (typeof ACTOR_ROLES)[number];
  id?: string;
  /** The paired screen at which this person gave their PIN. */
  screen?: string;
  /** The manager whose PIN allowed this one action. */
  approvedBy?: string;
}

/** What a location can make its cashiers ask a manager for. */
export const APPROVALS = ['void', 'comp', 'discount', 'refund', 'no_sale', 'override'] as const;
export type Approval = (typeof APPROVALS)[number];

/** Role names in the form used mid-sentence. */
export const ROLE_WORDS: Record<Actor['role'], Phrase> = {
  admin: phrase('role|admin'),
  owner: phrase('role|owner'),
  manager: phrase('role|manager'),
  counter: phrase('role|counter'),
  kitchen: phrase('role|kitchen'),
  stock: phrase('role|stock'),
  courier: phrase('role|courier'),
  kiosk: phrase('role|kiosk'),
  integration: phrase('role|integration'),
  guest: phrase('role|guest'),
  operator: phrase('role|operator'),
  system: phrase('role|system'),
};

export const SYSTEM: Actor = { role: 'system' };

/** An admin has every right, and an owner all but `ADMINS_ONLY`, so neither needs listing. */
const ROLES_BY_RIGHT = {
  manage_install: [],
  manage_organisation: ['owner'],
  create_locations: ['owner'],
  read_workflows: [],
  manage_location: ['manager'],
  close_location: ['manager'],
  read_location: ['manager', 'counter', 'kitchen', 'stock', 'courier'],
  manage_staff: ['manager'],
  manage_integrations: ['manager'],
  manage_menu: ['manager'],
  eighty_six: ['manager', 'kitchen'],
  manage_stock: ['manager', 'stock'],
  approve_purchases: ['manager'],
  read_books: ['manager'],
  handle_cases: ['manager'],
  read_orders: ['manager', 'counter', 'kitchen'],
  read_contacts: ['manager', 'counter'],
  manage_guests: ['manager'],
  manage_value_accounts: ['manager'],
  place_orders: ['manager', 'counter', 'kiosk'],
  cancel_orders: ['manager', 'counter'],
  edit_orders: ['manager', 'counter'],
  refund_orders: ['manager'],
  take_payments: ['manager', 'counter'],
  run_service: ['manager', 'counter', 'kitchen'],
  cook: ['manager', 'kitchen'],
  deliver: ['manager', 'courier'],
  dispatch: ['manager', 'counter'],
  hand_over: ['manager', 'counter', 'kitchen'],
} satisfies Record<string, StaffRole[]>;

export type Right = keyof typeof ROLES_BY_RIGHT;

/** These reach every organisation on the install. */
const ADMINS_ONLY: Right[] = ['manage_install', 'read_workflows'];

/**
 * The rights that an API key can have. None hands out further access, which would outlast the key,
 * and approving a purchase takes a person.
 */
export const SCOPES = [
  'read_location',
  'manage_location',
  'manage_menu',
  'eighty_six',
  'manage_stock',
  'read_books',
  'handle_cases',
  'read_orders',
  'read_contacts',
  'place_orders',
  'cancel_orders',
  'edit_orders',
  'refund_orders',
  'take_payments',
  'run_service',
  'cook',
  'dispatch',
  'hand_over',
] as const satisfies Right[];
export type Scope = (typeof SCOPES)[number];

export const GUEST_RIGHTS: Right[] = [
  'read_orders',
  'read_contacts',
  'edit_orders',
  'cancel_orders',
];

/** What those in charge can still read of a location that has closed. */
export const RECORD_RIGHTS: Right[] = ['read_orders', 'read_contacts', 'read_books'];

/** A few digits must not be enough to change settings, prices or who has access. */
const BEYOND_A_PIN: Right[] = [
  'manage_location',
  'close_location',
  'manage_staff',
  'manage_integrations',
  'manage_menu',
  'manage_guests',
  'manage_value_accounts',
  'approve_purchases',
];

export function rolesWith(right: Right): StaffRole[] {
  return ['admin', ...ROLES_BY_RIGHT[right]];
}

/** Whether they have the right at their own locations. */
export function hasRight(principal: Principal, right: Right): boolean {
  if (principal.role === 'guest') return false;
  if (principal.role === 'integration') return principal.scopes.includes(right);
  if (principal.screen !== undefined && BEYOND_A_PIN.includes(right)) return false;
  if (principal.role === 'owner') return !ADMINS_ONLY.includes(right);
  return rolesWith(right).includes(principal.role);
}

export function isInCharge(role: Actor['role'] | undefined): boolean {
  return role === 'admin' || role === 'owner' || role === 'manager';
}

/** Whether the role works at every location of its organisation, with no list of them. */
export function worksEverywhere(role: Actor['role']): boolean {
  return role === 'admin' || role === 'owner';
}

export function screenOf(principal: Principal | null): string | undefined {
  return principal && 'screen' in principal ? principal.screen : undefined;
}

export function may(principal: Principal, right: Right, locationId: string): boolean {
  if (principal.role === 'guest') return false;
  if (principal.role === 'admin') return true;
  return hasRight(principal, right) && principal.locations.includes(locationId);
}

/** Staff, or a program, of another organisation than the location's. */
export function isOutsider(
  principal: Principal,
  location: { id: string; organisation: string },
): boolean {
  if (principal.role === 'guest' || principal.role === 'admin') return false;
  return (
    principal.organisation !== location.organisation && !principal.locations.includes(location.id)
  );
}

export function mayInOrganisation(
  principal: Principal,
  right: Right,
  organisation: string,
): boolean {
  if (principal.role === 'guest' || !hasRight(principal, right)) return false;
  return principal.role === 'admin' || principal.organisation === organisation;
}

export function forbidden(right: Right): Refused {
  const roles = rolesWith(right).map((role) => ROLE_WORDS[role]);
  return refuse(
    'forbidden',
    phrase(
      SCOPES.some((scope) => scope === right)
        ? 'This token may not do that. It takes one of these roles at the location: {roles}; or its API key with {right}.'
        : 'This token may not do that. It takes one of these roles at the location: {roles}.',
      { roles, right },
    ),
  );
}

/** A guest's token opens their own order, or their account's orders, and no other. */
export function mayForOrder(
  principal: Principal,
  right: Right,
  order: { id: string; locationId: string; accountId?: string | null },
): boolean {
  if (principal.role !== 'guest') return may(principal, right, order.locationId);
  const isTheirs =
    'orderId' in principal
      ? principal.orderId === order.id
      : principal.accountId === order.accountId;
  return isTheirs && GUEST_RIGHTS.includes(right);
}

export function accountIdOf(principal: Principal | null): string | undefined {
  return principal && 'accountId' in principal ? principal.accountId : undefined;
}

/** Nobody can grant more than they have. */
export function mayAppoint(principal: Principal, staff: Rights): boolean {
  if (principal.role === 'admin') return true;
  if (staff.role === 'admin') return false;
  if (staff.role === 'owner')
    return mayInOrganisation(principal, 'manage_organisation', staff.organisation);
  return (
    staff.locations.length > 0 &&
    staff.locations.every((locationId) => may(principal, 'manage_staff', locationId))
  );
}

/** Null for a tablet, a key or a program: only a person has an e-mail address. */
export function staffIdOf(principal: Principal): string | null {
  return 'email' in principal && 'id' in principal ? principal.id : null;
}

export function actorOf(principal: Principal): Actor {
  if (principal.role === 'guest') return { role: 'guest' };
  const { role, id } = principal;
  const screen = screenOf(principal) ?? id;
  return screen === id ? { role, id } : { role, id, screen };
}

export function audienceOf(who: Actor | Principal): 'guest' | 'staff' {
  return who.role === 'guest' || who.role === 'kiosk' ? 'guest' : 'staff';
}

export const INVALID_TOKEN = refuse(
  'unauthenticated',
  'This token is not valid, or no longer. Sign in again.',
);

export const ACCOUNT_NEEDED = refuse('forbidden', "This takes the token of a guest's account.");
