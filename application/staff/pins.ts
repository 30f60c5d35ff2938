import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import {
  actorOf,
  isInCharge,
  screenOf,
  staffIdOf,
  worksEverywhere,
  type Actor,
  type Approval,
  type Staff,
} from '../../domain/staff/access.js';
import type { Location } from '../../domain/locations/location.js';
import { HOUR, iso } from '../../domain/time.js';
import { newId } from '../../store/mongo/ids.js';
import { atLocation, type Access, type Caller } from '../access.js';
import type { Context } from '../context.js';
import { useCase, type Origin } from '../use-case.js';
import { overStaff } from './staff.js';

/** The longest shift. A screen forgets the token as soon as it locks. */
const TOKEN_LIFETIME = 12 * HOUR;

const selfOrOverStaff: Access<Caller & { staff: Staff }> = {
  // Not translated: for the API reference.
  who: `${overStaff.who ?? ''}, or the person themselves`,
  async admit(visitor) {
    const { principal, params, store } = visitor;
    const isSelf = principal !== null && staffIdOf(principal) === params.staff;
    const staff = isSelf ? await store.staff.get(params.staff ?? '') : null;
    return principal && staff
      ? { principal, by: actorOf(principal), staff }
      : overStaff.admit(visitor);
  },
};

const atScreen: Access<Caller & { location: Location; screen: string }> = {
  // Not translated: for the API reference.
  who: 'a paired kitchen or counter screen of the location',
  isOpenWhileSuspended: true,
  async admit(visitor) {
    const granted = await atLocation('read_location').admit(visitor);
    if (isRefused(granted)) return granted;
    const screen = screenOf(granted.principal);
    return screen
      ? { ...granted, screen }
      : refuse('forbidden', 'A PIN works only at a paired screen.');
  },
};

/** A PIN alone says who someone is, so no two people at one location may share one. */
export const setPin = useCase(
  selfOrOverStaff,
  async ({ staff, by }, { store, limits }, pin: string) => {
    // A refusal tells that a colleague has this PIN, so each try at one's own counts as a guess.
    const limited = by.id === staff.id && (await limits.pins.take(staff.id));
    if (limited) return limited;
    const holders = await store.staff.withPin(
      pin,
      staff.organisation,
      worksEverywhere(staff.role) ? 'all' : staff.locations,
    );
    if (holders.some(({ id }) => id !== staff.id))
      return refuse('conflict', 'That PIN cannot be used. Choose another.', 'pin');
    await store.staff.setPin(staff, pin, by);
    return null;
  },
);

export const signInByPin = useCase(atScreen, async (caller, context, pin: string) => {
  const person = await personWithPin(context, caller, caller.location, pin);
  if (isRefused(person)) return person;
  // Not `unauthenticated`, which would tell the screen that its own token has ended.
  if (person?.pinSetAt === undefined)
    return refuse('forbidden', 'Nobody here has that PIN.', 'pin');
  const { id, name, role, pinSetAt } = person;
  const expiresAt = Date.now() + TOKEN_LIFETIME;
  const claims = {
    kind: 'pin',
    staffId: id,
    pinSetAt,
    deviceId: caller.screen,
    session: newId(),
  } as const;
  return {
    token: await context.tokens.sign(claims, expiresAt),
    expiresAt: iso(expiresAt),
    name,
    role,
  };
});

/**
 * Every use case that moves money at a till asks this first. It gives the actor to record, who
 * names the approver if `action` had one.
 */
export async function authorise(
  context: Context,
  caller: Pick<Origin, 'approvalPin'> & { principal: Caller['principal'] | null; by: Actor },
  location: Location,
  action: Approval | null = null,
): Promise<Actor | Refused> {
  const { principal, by, approvalPin } = caller;
  if (!principal || by.role !== 'counter') return by;
  if (location.tillsNeedPin && screenOf(principal) === by.id)
    return refuse('pin_needed', 'Give your PIN at this till first.');
  if (action === null) return by;
  if (approvalPin === undefined)
    return location.approvals?.includes(action)
      ? refuse('approval_needed', "This needs a manager's PIN.")
      : by;

  const approver = await personWithPin(context, { principal, by }, location, approvalPin);
  if (isRefused(approver)) return approver;
  return approver && isInCharge(approver.role)
    ? { ...by, approvedBy: approver.id }
    : refuse('approval_needed', "That is not a manager's PIN.");
}

/** A right PIN takes back only its own try, so it buys a guesser no more of them. */
async function personWithPin(
  { store, limits }: Context,
  { principal, by }: Caller,
  location: Location,
  pin: string,
): Promise<Staff | Refused | null> {
  const guesser = `${location.id} ${screenOf(principal) ?? by.id ?? ''}`;
  const limited = await limits.pins.take(guesser);
  if (limited) return limited;
  const [person, other] = await store.staff.withPin(pin, location.organisation, [location.id]);
  if (other)
    return refuse('conflict', 'Two people here have that PIN. A manager must change one.', 'pin');
  if (person) await limits.pins.giveBack(guesser);
  else if ((await limits.pins.count(guesser)) === limits.pins.tries) {
    const entry = {
      locationId: location.id,
      by,
      action: 'pin.guessed',
      subject: by.screen ?? by.id ?? '',
    };
    await store.audit.append([{ ...entry, before: null, after: null }]);
  }
  return person ?? null;
}
