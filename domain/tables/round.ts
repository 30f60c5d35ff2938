import { estimateSeconds } from '../kitchen/rules.js';
import type { Edit } from '../orders/edit.js';
import type { Order } from '../orders/order.js';
import { priceOrder, type Terms } from '../orders/pricing/price-order.js';
import { isClosed, isSold, isStopped } from '../orders/status.js';
import { SYSTEM, type Actor } from '../staff/access.js';
import { SECOND } from '../time.js';
import type { CheckRequest } from './changes.js';
import { detailsOf, dishesOn, HOLD_COURSE_FOR, roundsOf, type Dish } from './check.js';
import type { Loss, RoundDetails } from './details.js';

// What a check and its rounds know of each other.

type Draft = Omit<Order, 'number'>;

/** A round as its check needs to know it. */
export interface RoundNews {
  orderId: string;
  isStarted: boolean;
  losses: Loss[];
}

/** What a check tells one of its rounds. */
export interface RoundMessages {
  /** Every round of the course is to be ready at this time. */
  fire: { readyAt: number };
  void: { key: string; by: Actor; reason: string; lines: Pick<Loss, 'lineId' | 'units'>[] };
  move: Pick<RoundDetails, 'checkId' | 'tab'> & Pick<Order, 'table'>;
  close: { by: Actor };
}

export type RoundMessage = {
  [Kind in keyof RoundMessages]: { orderId: string; kind: Kind; message: RoundMessages[Kind] };
}[keyof RoundMessages];

const NO_MONEY: Terms = { taxIncluded: true, discount: null, fees: [], tip: 0 };

/** A dish that is added to a course which has been fired follows it at once. */
export function isHeldOn(check: Order, { round }: Draft): boolean {
  const course = round?.course ?? 1;
  return course > 1 && !detailsOf(check).firedCourses.includes(course);
}

/** A priced order as the kitchen gets it. Its prices are on the check alone. */
export function asRound(check: Order, priced: Draft): Draft {
  const { table, ...place } = placeOf(check);
  const heldUntil = isHeldOn(check, priced) ? priced.createdAt + HOLD_COURSE_FOR : null;
  const lines = priced.lines.map((line) => ({ ...line, unitPrice: 0 }));
  return {
    ...priced,
    ...priceOrder(lines, NO_MONEY),
    terms: NO_MONEY,
    table,
    round: { ...place, course: priced.round?.course ?? null, heldUntil, losses: [] },
    firstPromisedAt: heldUntil ?? priced.firstPromisedAt,
  };
}

export function newsOf(round: Order): RoundNews {
  const last = round.history.at(-1);
  const rest = round.lines
    .filter(({ partOf }) => partOf === null && isStopped(round))
    .map(({ id }) => ({
      lineId: id,
      units: unitsLeftOf(round, id),
      by: last?.by ?? SYSTEM,
      reason: last?.reason,
    }));
  return {
    orderId: round.id,
    isStarted: round.lines.some(({ startedAt, readyAt }) => (startedAt ?? readyAt) !== null),
    losses: [...(round.round?.losses ?? []), ...rest],
  };
}

export function lostUnitsOf({ source }: Dish, { orderId, losses }: RoundNews): number[] {
  const own = losses.filter(({ lineId }) => orderId === source.orderId && lineId === source.lineId);
  return source.units.filter((unit) => own.some(({ units }) => units.includes(unit)));
}

/** The units that an edit takes out of a round: those that it names, or else the last. */
export function lossesBy(round: Order, { remove, by, reason }: Edit): Loss[] {
  const taken = new Map<string, number[]>();
  return remove.map(({ id, quantity, units: named = [] }) => {
    const earlier = taken.get(id) ?? [];
    const left = unitsLeftOf(round, id).filter((unit) => !earlier.includes(unit));
    const units = [
      ...left.filter((unit) => !named.includes(unit)),
      ...left.filter((unit) => named.includes(unit)),
    ].slice(-quantity);
    taken.set(id, [...earlier, ...units]);
    return { lineId: id, units, by, reason };
  });
}

/** What a round has yet to take out for a void: `all` of itself, some lines, or nothing. */
export function removalFor(round: Order, { lines }: RoundMessages['void']): 'all' | Edit['remove'] {
  const dishes = isClosed(round) ? [] : round.lines.filter(({ partOf }) => partOf === null);
  const remove = dishes.map(({ id }) => {
    const units = unitsLeftOf(round, id).filter((unit) =>
      lines.some((line) => line.lineId === id && line.units.includes(unit)),
    );
    return { id, quantity: units.length, units };
  });
  const isAll = dishes.every(({ quantity }, index) => remove[index]?.quantity === quantity);
  return isAll && dishes.length > 0 ? 'all' : remove.filter(({ quantity }) => quantity > 0);
}

/** What the rounds must hear of a change to their check. */
export function messagesBetween(
  before: Order,
  after: Order,
  { key, by, change }: CheckRequest,
  now: number,
): RoundMessage[] {
  const dishes = dishesOn(after);
  const fired = dishes.filter(
    ({ id, source }) =>
      !source.isHeld && before.lines.some((line) => line.id === id && line.source?.isHeld),
  );
  const withParts = after.lines.filter((line) =>
    fired.some(({ id }) => id === (line.partOf ?? line.id)),
  );
  const readyAt = now + estimateSeconds(withParts) * SECOND;
  const rehoused =
    change.kind === 'table' ? roundsOf(dishes) : change.kind === 'take' ? change.wholeRounds : [];
  const voided = 'reason' in change ? unitsGone(before, after) : [];
  const reason = 'reason' in change ? change.reason : '';
  const to = <Rest extends Omit<RoundMessage, 'orderId'>>(
    ids: string[],
    rest: Rest,
  ): (Rest & { orderId: string })[] => ids.map((orderId) => ({ orderId, ...rest }));

  return [
    ...roundsOf(voided).map((orderId): RoundMessage => {
      const lines = voided.map(({ source }) => source).filter((each) => each.orderId === orderId);
      return { orderId, kind: 'void', message: { key, by, reason, lines } };
    }),
    ...to(roundsOf(fired), { kind: 'fire', message: { readyAt } } as const),
    ...to(rehoused, { kind: 'move', message: placeOf(after) } as const),
    ...to(isSold(after) && !isSold(before) ? roundsOf(dishes) : [], {
      kind: 'close',
      message: { by },
    } as const),
  ];
}

function unitsGone(before: Order, after: Order): Dish[] {
  return dishesOn(before).flatMap((dish) => {
    const left = after.lines.find(({ id }) => id === dish.id)?.source?.units ?? [];
    const units = dish.source.units.filter((unit) => !left.includes(unit));
    return units.length > 0 ? { ...dish, source: { ...dish.source, units } } : [];
  });
}

function placeOf(check: Order): RoundMessages['move'] {
  const { id: checkId, table } = check;
  return { checkId, table, tab: table === null ? detailsOf(check).name : null };
}

function unitsLeftOf({ lines, round }: Order, lineId: string): number[] {
  const lost = round?.losses.flatMap((loss) => (loss.lineId === lineId ? loss.units : [])) ?? [];
  const quantity = lines.find(({ id }) => id === lineId)?.quantity ?? 0;
  return [...Array(quantity + lost.length).keys()].filter((unit) => !lost.includes(unit));
}
