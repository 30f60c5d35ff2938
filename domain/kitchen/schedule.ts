import type { Station } from '../locations/location.js';
import { sum } from '../money.js';
import { SECOND } from '../time.js';

/** Some units of one dish that a station has yet to finish. */
export interface Work {
  station: string;
  prepSeconds: number;
  quantity: number;
  fireAt: number;
  startedAt: number | null;
}

export interface Kitchen {
  stations: Station[];
  /** Of every other order. */
  work: Work[];
  now: number;
}

export interface Dishes extends Pick<Work, 'prepSeconds' | 'quantity'> {
  id: string;
  /** Those that can make it. */
  stations: string[];
  needsKitchen?: boolean;
}

export function isCooked({ needsKitchen }: Pick<Dishes, 'needsKitchen'>): boolean {
  return needsKitchen !== false;
}

export interface PlannedTicket {
  station: string;
  lineIds: string[];
  fireAt: number;
}

export interface Plan {
  readyAt: number;
  tickets: PlannedTicket[];
}

/**
 * The one schedule behind promises and fire times. The order is ready when its slowest station can
 * be, or when it is due. Every other station is fired late enough to finish at that moment too,
 * unless it fires at once.
 */
export function planOrder(kitchen: Kitchen, lines: Dishes[], dueAt: number | null = null): Plan {
  const { now } = kitchen;
  const shares = [...assignStations(kitchen, lines.filter(isCooked))].filter(
    ([, own]) => own.length > 0,
  );
  const timeIfFired = (
    station: Station,
    own: Dishes[],
    fireAt: number,
    work = kitchen.work,
  ): number => finishAt({ ...kitchen, work }, station, asWork(own, station, fireAt)) - fireAt;
  const readyAt = Math.max(
    dueAt ?? now,
    ...shares.map(([station, own]) => now + timeIfFired(station, own, now)),
  );

  const tickets = shares.map(([station, own]) => {
    // A scheduled order is planned against the queue at its fire time, not the current queue.
    const around =
      dueAt === null ? now : Math.max(now, readyAt - timeIfFired(station, own, now, []));
    const isAtOnce = station.firesAtOnce && dueAt === null;
    const fireAt = isAtOnce ? now : Math.max(now, readyAt - timeIfFired(station, own, around));
    return { station: station.id, lineIds: own.map(({ id }) => id), fireAt };
  });
  return { readyAt, tickets };
}

/**
 * Replans an order that is due to fire, in case it can wait. Other due orders may be replanning
 * too, so assume they also wait: if each expected the other to go first, both would be late.
 */
export function planAgain(kitchen: Kitchen, lines: Dishes[], dueAt: number | null): Plan {
  const later = firstFireOf(planOrder(kitchen, lines, dueAt));
  const work = kitchen.work.map((each) =>
    each.startedAt === null && each.fireAt <= kitchen.now ? { ...each, fireAt: later } : each,
  );
  return planOrder({ ...kitchen, work }, lines, dueAt);
}

/**
 * Shifts a plan so that its first ticket fires now: screens and printers do not accept an order
 * whose tickets are all held.
 */
export function startingAt(now: number, plan: Plan): Plan {
  const early = firstFireOf(plan) - now;
  const tickets = plan.tickets.map((ticket) => ({ ...ticket, fireAt: ticket.fireAt - early }));
  return { ...plan, tickets };
}

function firstFireOf({ tickets }: Plan): number {
  return Math.min(...tickets.map(({ fireAt }) => fireAt));
}

/** When an order that is in the kitchen already can now be expected. */
export function expectedAt(kitchen: Kitchen, own: Work[]): number {
  const ends = kitchen.stations.map((station) =>
    finishAt(
      kitchen,
      station,
      own.filter((work) => work.station === station.id),
    ),
  );
  return Math.max(kitchen.now, ...ends);
}

/** A dish whose stations are all gone goes to the first, never to nobody. */
function assignStations(kitchen: Kitchen, lines: Dishes[]): Map<Station, Dishes[]> {
  const shares = new Map(kitchen.stations.map((station): [Station, Dishes[]] => [station, []]));
  const loadOf = (station: Station): number => {
    const work = [
      ...kitchen.work.filter((each) => each.station === station.id && each.fireAt <= kitchen.now),
      ...(shares.get(station) ?? []),
    ];
    return (
      sum(work.map(({ prepSeconds, quantity }) => prepSeconds * quantity)) / (station.capacity ?? 1)
    );
  };
  // Dishes with no choice go first, so that those with one can even things out.
  for (const line of lines.toSorted((a, b) => a.stations.length - b.stations.length)) {
    const able = line.stations.flatMap((id) =>
      kitchen.stations.filter((station) => station.id === id),
    );
    const [chosen = kitchen.stations[0]] = able.sort((a, b) => loadOf(a) - loadOf(b));
    if (chosen) shares.get(chosen)?.push(line);
  }
  return shares;
}

/**
 * The same kitchen in few entries: what has been fired becomes one entry for each burner, which
 * lasts until that burner is free. Planning against it costs the same however long the queue is.
 */
export function condensed({ stations, work, now }: Kitchen): Work[] {
  const isFired = ({ startedAt, fireAt }: Work): boolean => startedAt !== null || fireAt <= now;
  const busy = stations.flatMap(({ id: station, capacity }) => {
    const fired = work.filter((each) => each.station === station && isFired(each));
    const burners = Array<number>(capacity ?? 1).fill(0);
    for (const each of inCooksOrder(longestFirst(fired))) cook(burners, each, startOf(each, now));
    return burners
      .filter((freeAt) => freeAt > now)
      .map((freeAt) => ({ station, prepSeconds: (freeAt - now) / SECOND }));
  });
  return [
    ...busy.map((burner) => ({ ...burner, quantity: 1, fireAt: now, startedAt: now })),
    ...work.filter((each) => !isFired(each)),
  ];
}

/** Simulates a station's queue, up to the last of `own`. */
function finishAt({ work, now }: Kitchen, station: Station, own: Work[]): number {
  if (station.capacity === undefined) {
    return Math.max(now, ...own.map((each) => startOf(each, now) + each.prepSeconds * SECOND));
  }

  const lastFire = Math.max(...own.map(({ fireAt }) => fireAt));
  const ahead = work.filter(
    (each) => each.station === station.id && (each.startedAt !== null || each.fireAt <= lastFire),
  );
  const burners = Array<number>(station.capacity).fill(0);
  let end = now;
  for (const each of inCooksOrder([...longestFirst(ahead), ...longestFirst(own)])) {
    const done = cook(burners, each, startOf(each, now));
    if (own.includes(each)) end = Math.max(end, done);
  }
  return end;
}

/** Started work first, then by fire time. */
function inCooksOrder(work: Work[]): Work[] {
  return work.toSorted(
    (a, b) => (a.startedAt ?? Infinity) - (b.startedAt ?? Infinity) || a.fireAt - b.fireAt,
  );
}

function startOf({ startedAt, fireAt }: Work, now: number): number {
  return startedAt ?? Math.max(fireAt, now);
}

/** Puts each unit on the burner that is free first, and gives the time when the last is done. */
function cook(burners: number[], { prepSeconds, quantity }: Work, from: number): number {
  const prep = Math.round(prepSeconds * SECOND);
  let done = from;
  for (let left = quantity; left > 0; left--) {
    const free = Math.min(...burners);
    done = Math.max(free, from) + prep;
    burners[burners.indexOf(free)] = done;

    // Once no burner is a whole unit ahead of another, each round fills them all alike.
    const rounds = Math.floor((left - 2) / burners.length);
    if (rounds > 0 && Math.max(...burners) === done) {
      burners.forEach((at, index) => (burners[index] = Math.max(at, from) + rounds * prep));
      left -= rounds * burners.length;
    }
  }
  return done;
}

function longestFirst(work: Work[]): Work[] {
  return work.toSorted((a, b) => b.prepSeconds - a.prepSeconds);
}

function asWork(lines: Dishes[], station: Station, fireAt: number): Work[] {
  return lines.map(({ prepSeconds, quantity }) => ({
    station: station.id,
    prepSeconds,
    quantity,
    fireAt,
    startedAt: null,
  }));
}
