import type { CashMovement, Shift } from '../../domain/books/drawers/shift.js';
import { figuresOf, type ShiftFigures } from '../../domain/books/drawers/shift-figures.js';
import { businessDayOf } from '../../domain/locations/business-day.js';
import type { Location } from '../../domain/locations/location.js';
import { isRefused, type Refused } from '../../domain/refusal.js';
import { hasRight, screenOf, type Approval } from '../../domain/staff/access.js';
import type { PageRequest } from '../../platform/page.js';
import type { ShiftCall } from '../../store/books/shifts.js';
import type { Store } from '../../store/store.js';
import { atLocation, evenIfSuspended, type Caller } from '../access.js';
import type { Context } from '../context.js';
import { fingerprintOf, idFor } from '../idempotency.js';
import { authorise } from '../staff/pins.js';
import { useCase, type Origin } from '../use-case.js';
import { courierOf } from '../../domain/books/drawers/drawer.js';
import { newId } from '../../store/mongo/ids.js';
import type { ReportedShift } from '../../domain/books/drawers/shift-text.js';
import { iso, isoOrNull } from '../../domain/time.js';
import { openDrawer } from './open-drawer.js';

export interface NamedShift extends Shift {
  drawerName: string;
  openedByName?: string;
  countedByName?: string;
}

/** The X report of an open shift, or the Z report of a closed one. */
export interface ShiftReport extends NamedShift {
  /** Null for a cashier until the count is in, which keeps it blind. */
  figures: ShiftFigures | null;
  usedBy: string[];
}

type ShiftView = Omit<ReportedShift, 'usedBy' | 'figures'> &
  Pick<Shift, 'id' | 'day'> & { expected: number | null };

const access = atLocation('take_payments');

export const listShifts = useCase(
  atLocation('read_books'),
  async ({ location }, { store }, request: PageRequest) => {
    const page = await store.shifts.list(location.id, request);
    return { ...page, items: await withNames(store, location, page.items) };
  },
);

export const readShift = useCase(
  access,
  async ({ location, principal }, { store }, id: string): Promise<ShiftReport | Refused> => {
    const shift = await store.shifts.get(location.id, id);
    if (isRefused(shift)) return shift;
    const [named = { ...shift, drawerName: shift.drawer }] = await withNames(store, location, [
      shift,
    ]);
    const usedBy = await namesOfUsers(store, shift);
    if (!shift.count && !hasRight(principal, 'read_books'))
      return { ...named, usedBy, figures: null };

    const span = { from: shift.openedAt, to: shift.count?.at ?? Date.now() };
    const days = { from: shift.day, to: businessDayOf(location, span.to) };
    const [own, everywhere] = await Promise.all([
      store.journal.sumsOfShift(id),
      store.journal.sumsOfOrders(location.id, days, span),
    ]);
    return { ...named, usedBy, figures: figuresOf(shift, own, everywhere, location) };
  },
);

export const openShift = useCase(
  access,
  async (caller, context, drawer: string, float: number, key?: string) => {
    const call = await callFor(caller, context, key, { drawer, float });
    const shift = isRefused(call) ? call : await context.store.shifts.open(call, drawer, float);
    const screen = screenOf(caller.principal);
    if (screen && !isRefused(shift)) await context.store.devices.assignDrawer(screen, drawer);
    return shift;
  },
);

export const moveCash = useCase(
  access,
  async (caller, context, shift: string, movement: CashMovement, key: string) => {
    const isRisky = movement.kind === 'paid_out' || movement.kind === 'no_sale';
    const call = await callFor(
      caller,
      context,
      key,
      { shift, movement },
      isRisky ? 'no_sale' : null,
    );
    if (isRefused(call)) return call;
    const isBlind = !hasRight(caller.principal, 'read_books');
    const moved = await context.store.shifts.move(call, shift, movement, isBlind);
    if (isRefused(moved)) return moved;
    const own = await context.store.shifts.get(call.locationId, shift);
    if (!isRefused(own)) openDrawer(context, call.locationId, own.drawer, call.id);
    return { id: call.id, ...movement };
  },
);

export const closeShift = useCase(
  evenIfSuspended(access),
  async (caller, context, shift: string, counted: number, key?: string) => {
    const call = await callFor(caller, context, key, { shift, counted });
    const closed = isRefused(call) ? call : await context.store.shifts.close(call, shift, counted);
    if (isRefused(closed)) return closed;
    const open = await context.store.checks.openAt(caller.location.id);
    return { ...shiftView(closed), openChecks: open.map(({ id }) => id) };
  },
);

/** Everyone who moved cash in it, so that a shortage is not put on whoever counted. */
export async function namesOfUsers(store: Store, { id, locationId }: Shift): Promise<string[]> {
  const ids = await store.journal.peopleIn(id);
  const names = await store.audit.namesOf(locationId, ids);
  return ids.map((each) => names.get(each) ?? each).sort();
}

/** A drawer that was deleted keeps its name in the audit log. */
export async function withNames(
  store: Store,
  { id }: Location,
  shifts: Shift[],
): Promise<NamedShift[]> {
  const people = shifts.flatMap(({ openedBy, count }) => [openedBy.id, count?.by.id]);
  const drawerIds = shifts.map(({ drawer }) => courierOf(drawer) ?? drawer);
  const [names, drawers] = await Promise.all([
    store.audit.namesOf(id, [...people, ...drawerIds]),
    store.drawers.inUseAt(id),
  ]);
  return shifts.map((shift, index) => ({
    ...shift,
    drawerName:
      drawers.find((each) => each.id === shift.drawer)?.name ??
      names.get(drawerIds[index]) ??
      shift.drawer,
    openedByName: names.get(shift.openedBy.id) ?? shift.openedBy.id,
    countedByName: names.get(shift.count?.by.id) ?? shift.count?.by.id,
  }));
}

async function callFor(
  caller: Caller & Origin & { location: Location },
  context: Context,
  key: string | undefined,
  body: object,
  action: Approval | null = null,
): Promise<ShiftCall | Refused> {
  const { location } = caller;
  const by = await authorise(context, caller, location, action);
  if (isRefused(by)) return by;
  const [request, at] = [{ by, idempotencyKey: key ?? newId(), body }, Date.now()];
  const id = idFor(`${location.id}/shifts`, request);
  return {
    locationId: location.id,
    id,
    fingerprint: fingerprintOf(request),
    by,
    at,
    day: businessDayOf(location, at),
  };
}

export function shiftView(shift: Shift & Partial<NamedShift>): ShiftView {
  const { id, drawer, drawerName, day, float, openedByName, countedByName, count } = shift;
  const { expected = null, counted = null, difference = null, at = null } = count ?? {};
  const times = { openedAt: iso(shift.openedAt), closedAt: isoOrNull(at) };
  return {
    id,
    drawer,
    drawerName,
    day,
    float,
    ...times,
    openedByName,
    countedByName,
    expected,
    counted,
    difference,
  };
}

export function reportView(shift: ShiftReport): ShiftView & ReportedShift {
  return { ...shiftView(shift), usedBy: shift.usedBy, figures: shift.figures };
}
