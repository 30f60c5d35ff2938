import { businessDayOf, spanOfBusinessDay } from '../../locations/business-day.js';
import { describeTime } from '../../calendar.js';
import type { Rush } from '../../kitchen/rush.js';
import { planOrder, type Dishes, type Plan, type Work } from '../../kitchen/schedule.js';
import { refuseIfFull, slotOf, type SlotClaim, type SlotLoads } from '../../kitchen/slots.js';
import { LIMITS } from '../../limits.js';
import type { Location } from '../../locations/location.js';
import { itemsIn } from '../status.js';
import { openPeriods, refuseIfClosed } from '../../locations/opening.js';
import { refuse, type Refused } from '../../refusal.js';
import { DAY, MINUTE } from '../../time.js';
import { phrase } from '../../language/phrase.js';

/** How busy a location is. */
export interface Bookings {
  work: Work[];
  rush: Rush | null;
  slotLoads: SlotLoads;
}

export interface Timing {
  plan: Plan;
  promisedAt: number;
  slot: SlotClaim | null;
}

interface Moment extends Bookings {
  location: Location;
  now: number;
}

/** A guest who took a while over a time that they were offered is not turned away for it. */
const JUST_PASSED = 5 * MINUTE;

/** `dueAt` is when the guest wants it, so a delivery must leave the kitchen `travelMs` before. */
export function timeOrder(
  moment: Moment,
  lines: (Dishes & { partOf: string | null })[],
  dueAt: number | null,
  travelMs = 0,
): Timing | Refused {
  const { location, now, work, rush } = moment;
  if (rush?.isPaused && (dueAt ?? now) < rush.until) {
    const atTime = describeTime(rush.until, now, location.timeZone);
    return refuse(
      'closed',
      phrase('{restaurant} is too busy to take orders just now. Ordering starts again {atTime}.', {
        restaurant: location.name,
        atTime,
      }),
    );
  }

  // Nothing is fired before the kitchen opens, and by then today's queue is gone.
  const from = Math.max(now, dueAt === null ? now : (openingFor(location, dueAt, now) ?? now));
  const ahead = work.filter(({ fireAt }) => from === now || fireAt >= from);
  const kitchen = { stations: location.stations, work: ahead, now: from };
  const plan = planOrder(kitchen, lines, dueAt === null ? null : dueAt - travelMs);
  // Naming a time is no way around a rush.
  const soonest =
    rush && from < rush.until
      ? planOrder(kitchen, lines).readyAt + rush.extraMinutes * MINUTE
      : from;
  const promisedAt = Math.max(plan.readyAt, soonest);
  const slot = location.slots && {
    at: slotOf(location, dueAt ?? promisedAt),
    items: itemsIn(lines),
  };
  return (
    refuseIfClosed(
      location,
      { from: Math.max(now, (dueAt ?? now) - travelMs), to: promisedAt },
      now,
    ) ??
    (slot && refuseIfFull(location, moment.slotLoads, slot, now)) ?? { plan, promisedAt, slot }
  );
}

export function refuseIfOutOfReach(
  dueAt: number | null,
  now: number,
  preOrderDays?: number,
): Refused | null {
  if (dueAt === null) return null;
  if (dueAt < now - JUST_PASSED)
    return refuse('invalid_request', 'That time has passed.', 'scheduledFor');
  const max = preOrderDays ?? LIMITS.daysAhead;
  if (dueAt <= now + max * DAY) return null;
  const detail = phrase(
    max > LIMITS.daysAhead
      ? 'An order can be placed at most {max} days ahead.'
      : "An order can be placed at most {max} days ahead, because a card's hold lasts a week.",
    { max },
  );
  return refuse('invalid_request', detail, 'scheduledFor');
}

/** An order for a later day takes its stock when that day opens. Null for one that takes it now. */
export function stockTimeFor(location: Location, dueAt: number | null, now: number): number | null {
  const day = businessDayOf(location, dueAt ?? now);
  if (day <= businessDayOf(location, now)) return null;
  const { from: start } = spanOfBusinessDay(location, day);
  return Math.max(
    start,
    openPeriods(location, now, start).find(({ to }) => to > start)?.from ?? start,
  );
}

function openingFor(location: Location, at: number, now: number): number | undefined {
  return openPeriods(location, now, at).find(({ from, to }) => from <= at && at < to)?.from;
}
