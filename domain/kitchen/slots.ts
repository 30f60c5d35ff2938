import { addDays, dayOf, describeTime, spanOfDay } from '../calendar.js';
import { LIMITS } from '../limits.js';
import type { Location } from '../locations/location.js';
import { openPeriods } from '../locations/opening.js';
import { explained, type Refused } from '../refusal.js';
import { DAY, iso, MINUTE } from '../time.js';
import { phrase, type Phrase } from '../language/phrase.js';

export interface SlotLoad {
  orders: number;
  items: number;
}

/** What is booked, by the start of each slot. */
export type SlotLoads = ReadonlyMap<number, SlotLoad>;

export interface SlotClaim {
  at: number;
  items: number;
}

/** The grid that guests choose from at a location that limits nothing. */
const USUAL_MINUTES = 15;

/** Slots are counted from the location's midnight. */
export function slotOf({ slots, timeZone }: Location, at: number): number {
  const { from } = spanOfDay(dayOf(at, timeZone), timeZone);
  return at - ((at - from) % ((slots?.minutes ?? USUAL_MINUTES) * MINUTE));
}

export function hasRoom({ slots }: Location, load: SlotLoad | undefined, items: number): boolean {
  return (
    (load?.orders ?? 0) < (slots?.maxOrders ?? Infinity) &&
    (load?.items ?? 0) + items <= (slots?.maxItems ?? Infinity)
  );
}

/** Whether an order that is already booked into a slot can add items. It can always shrink. */
export function canGrow(
  { slots }: Location,
  load: SlotLoad | undefined,
  extraItems: number,
): boolean {
  return extraItems <= 0 || (load?.items ?? 0) + extraItems <= (slots?.maxItems ?? Infinity);
}

/** The starts of the slots in opening hours, from `earliest` to a week after it, as far as one may order. */
export function* upcomingSlots(
  location: Location,
  earliest: number,
  now: number,
): Generator<number> {
  const { slots, timeZone } = location;
  const periods = openPeriods(location, Math.max(now, earliest));
  const latest = Math.min(
    now + (location.preOrderDays ?? LIMITS.daysAhead) * DAY,
    earliest + 7 * DAY,
  );
  for (
    let day = dayOf(earliest, timeZone);
    spanOfDay(day, timeZone).from <= latest;
    day = addDays(day, 1)
  ) {
    const { from, to } = spanOfDay(day, timeZone);
    for (let at = from; at < to && at <= latest; at += (slots?.minutes ?? USUAL_MINUTES) * MINUTE) {
      if (at >= earliest && periods.some((period) => period.from <= at && at < period.to)) yield at;
    }
  }
}

export function refuseIfFull(
  location: Location,
  loads: SlotLoads,
  { at, items }: SlotClaim,
  now: number,
): Refused | null {
  if (hasRoom(location, loads.get(at), items)) return null;
  const when = (instant: number): Phrase => describeTime(instant, now, location.timeZone);
  const full = { code: 'slot_full', field: 'scheduledFor' } as const;
  for (const next of upcomingSlots(location, at + 1, now)) {
    if (!hasRoom(location, loads.get(next), items)) continue;
    const why = phrase('The kitchen is full {atTime}. The next free time is {atNextTime}.', {
      atTime: when(at),
      atNextTime: when(next),
    });
    return { refusal: { ...full, ...explained(why), nextSlot: iso(next) } };
  }
  return {
    refusal: {
      ...full,
      detail: 'No time this week has room for this order. Please call the restaurant.',
    },
  };
}
