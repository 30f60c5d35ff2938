import { assert } from '../domain/assert.js';
import { planOrder, type Dishes, type Work } from '../domain/kitchen/schedule.js';
import type { Station } from '../domain/locations/location.js';
import { sum } from '../domain/money.js';
import { HOUR, SECOND } from '../domain/time.js';
import { Random } from './random.js';
import { RushKitchen, type CookedTicket } from './rush-kitchen.js';

export interface RushDish {
  category: string;
  station: string;
  prepSeconds: number;
}

export interface RushSetting {
  dishes: RushDish[];
  stations: Station[];
  /** Arrivals rise from a fifth of this to all of it, and fall again. */
  peakOrdersPerHour: number;
  /** Above 1 where cooks usually take longer than the menu says. */
  pace: number;
  seed: string;
}

/** Both count from the checkout. */
export interface Wait {
  promisedSeconds: number;
  realSeconds: number;
}

/** A positive bias means that food came later than the guest was told. */
export interface Errors {
  meanSeconds: number;
  biasSeconds: number;
  p90Seconds: number;
}

const DURATION = 2 * HOUR;
const PARTY_SIZES = [1, 1, 1, 2, 2, 3];
/** How likely a guest is to add each of these to their main dish. */
const EXTRAS: Record<string, number> = { Sides: 0.5, Drinks: 0.6, Desserts: 0.15 };
/** No real station has endless hands, even where the schedule was told of no limit. */
const UNSTATED_CAPACITY = 4;

/** Each order is promised and fired by the real schedule, and cooked by a kitchen of its own. */
export function lunchRush({
  dishes,
  stations,
  peakOrdersPerHour,
  pace,
  seed,
}: RushSetting): Wait[] {
  const random = new Random(seed);
  const door = random.fork('door');
  const kitchen = new RushKitchen(
    stations.map(({ id, capacity = UNSTATED_CAPACITY }) => ({ id, capacity })),
    pace,
  );
  const orders: { at: number; promisedAt: number; tickets: CookedTicket[] }[] = [];

  for (let now = 0; now < DURATION || !kitchen.isIdle; now += SECOND) {
    if (door.chance((peakOrdersPerHour * busynessAt(now) * SECOND) / HOUR)) {
      const own = random.fork(`order ${orders.length}`);
      const lines = chooseLunch(dishes, own);
      const work = orders.flatMap(({ tickets }) => tickets.flatMap(workSeenOf));
      const plan = planOrder({ stations, work, now }, lines);
      const tickets = plan.tickets.map(({ station, fireAt, lineIds }) => ({
        station,
        fireAt,
        plates: lines.filter(({ id }) => lineIds.includes(id)).map((line) => line.prepSeconds),
        startedAt: null,
        bumpedAt: null,
      }));
      for (const ticket of tickets) kitchen.take(ticket, own);
      orders.push({ at: now, promisedAt: plan.readyAt, tickets });
    }
    kitchen.work(now);
  }

  return orders.map(({ at, promisedAt, tickets }) => ({
    promisedSeconds: (promisedAt - at) / SECOND,
    realSeconds: (Math.max(...tickets.map(({ bumpedAt }) => bumpedAt ?? Infinity)) - at) / SECOND,
  }));
}

/** The same guests, all told the one wait that is best in hindsight: the median of the real ones. */
export function withBestFixedQuote(waits: Wait[]): Wait[] {
  const promisedSeconds = percentile(
    waits.map(({ realSeconds }) => realSeconds),
    0.5,
  );
  return waits.map((wait) => ({ ...wait, promisedSeconds }));
}

export function errorsOf(waits: Wait[]): Errors {
  const errors = waits.map(({ promisedSeconds, realSeconds }) => realSeconds - promisedSeconds);
  const sizes = errors.map(Math.abs);
  return {
    meanSeconds: sum(sizes) / waits.length,
    biasSeconds: sum(errors) / waits.length,
    p90Seconds: percentile(sizes, 0.9),
  };
}

function busynessAt(now: number): number {
  return now < DURATION ? 0.2 + 0.8 * Math.sin((Math.PI * now) / DURATION) ** 2 : 0;
}

function chooseLunch(dishes: RushDish[], random: Random): Dishes[] {
  const mains = dishes.filter(({ category }) => !(category in EXTRAS));
  const forOneGuest = (): (RushDish | undefined)[] => [
    random.pick(mains),
    ...Object.entries(EXTRAS)
      .filter(([, chance]) => random.chance(chance))
      .map(([name]) => random.pick(dishes.filter(({ category }) => category === name))),
  ];
  return Array.from({ length: random.pick(PARTY_SIZES) ?? 1 })
    .flatMap(forOneGuest)
    .map((dish, index) => {
      assert(dish, 'the menu has mains, sides, drinks and desserts');
      return {
        id: `l${index + 1}`,
        stations: [dish.station],
        prepSeconds: dish.prepSeconds,
        quantity: 1,
      };
    });
}

/** All that Hotpass would know: the menu's times, and whether the ticket was started or bumped. */
function workSeenOf({ station, fireAt, plates, startedAt, bumpedAt }: CookedTicket): Work[] {
  if (bumpedAt !== null) return [];
  return plates.map((prepSeconds) => ({ station, prepSeconds, quantity: 1, fireAt, startedAt }));
}

function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? 0;
}
