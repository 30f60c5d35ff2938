import { setTimeout as delay } from 'node:timers/promises';
import { sum } from '../domain/money.js';
import { isSold } from '../domain/orders/status.js';
import type { OrderView } from '../domain/orders/view.js';
import { isRefused, type Refused } from '../domain/refusal.js';
import { SECOND } from '../domain/time.js';
import type { Access } from './api-client.js';
import type { Pace } from './crew.js';
import { visit } from './guest.js';
import { inParallel } from './in-parallel.js';
import { Random } from './random.js';
import { Shift } from './shift.js';

export interface Simulation {
  locationId: string;
  seed: number;
  /** How many guests come. Without it they keep coming until closing time. */
  count?: number;
  /** About how long after one guest the next arrives. */
  arriveSeconds: number;
  pace: Pace;
  /** No more guests come, and the crew hurries to serve those who are there. */
  closingTime: AbortSignal;
  onProgress?: (tally: Tally) => void;
}

/** Each guest is counted in one of `waiting`, `completed`, `cancelled`, `declined` and `refused`. */
export interface Tally {
  guests: number;
  waiting: number;
  completed: number;
  cancelled: number;
  declined: number;
  /** For any reason but the card, such as a dish that sold out. */
  refused: number;
  items: number;
  sales: number;
}

const MAX_GUESTS_AT_ONCE = 50;
const LAST_ORDERS_MS = 10 * SECOND;

/** Plays guests, cooks and couriers at a location, which the caller knows to be a sandbox. */
export async function simulate(access: Access, simulation: Simulation): Promise<Tally> {
  const { locationId, pace, closingTime, onProgress } = simulation;
  const random = new Random(String(simulation.seed));
  const lightsOut = new AbortController();
  const shift = new Shift(access, { locationId, pace, random, signal: lightsOut.signal });
  const callLastOrders = (): void => {
    shift.crew.hurry();
    setTimeout(() => lightsOut.abort(), LAST_ORDERS_MS).unref();
  };
  closingTime.addEventListener('abort', callLastOrders);

  const tally = emptyTally();
  try {
    const location = await shift.restaurant.findLocation();
    // A courier service would send real couriers.
    const zones = location?.couriers.service === 'own' ? location.deliveryZones : [];
    await inParallel(arrivals(simulation, random), MAX_GUESTS_AT_ONCE, async (guest) => {
      tally.guests += 1;
      tally.waiting += 1;
      onProgress?.(tally);
      count(tally, await visit(shift, guest, zones));
      onProgress?.(tally);
    });
  } catch (error) {
    if (!lightsOut.signal.aborted) throw error;
  } finally {
    closingTime.removeEventListener('abort', callLastOrders);
    shift.end();
  }
  return tally;
}

async function* arrivals(simulation: Simulation, random: Random): AsyncGenerator<Random> {
  const { count = Infinity, arriveSeconds, closingTime } = simulation;
  for (let number = 1; number <= count; number++) {
    const delayMs = number === 1 ? 0 : random.delayMs(arriveSeconds);
    // The wait rejects only at closing time.
    const arrives = await delay(delayMs, true, { signal: closingTime }).catch(() => false);
    if (!arrives) return;
    yield random.fork(`guest ${number}`);
  }
}

function emptyTally(): Tally {
  const guests = { guests: 0, waiting: 0, completed: 0, cancelled: 0, declined: 0, refused: 0 };
  return { ...guests, items: 0, sales: 0 };
}

function count(tally: Tally, outcome: OrderView | Refused): void {
  tally.waiting -= 1;
  if (isRefused(outcome)) {
    tally[outcome.refusal.code === 'payment_declined' ? 'declined' : 'refused'] += 1;
  } else if (isSold(outcome)) {
    tally.completed += 1;
    tally.items += sum(outcome.lines.map((line) => line.quantity));
    tally.sales += outcome.totals.total - outcome.totals.tip;
  } else {
    tally.cancelled += 1;
  }
}
