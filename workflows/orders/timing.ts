import { condition } from '@temporalio/workflow';
import type { Plan } from '../../domain/kitchen/schedule.js';
import { NOTICEABLE } from '../../domain/orders/decide-signal.js';
import type { Order } from '../../domain/orders/order.js';
import { hasReached, workOf } from '../../domain/orders/status.js';
import { needsOf } from '../../domain/stock/recipe.js';
import { MINUTE, SECOND } from '../../domain/time.js';
import { nullOnFailure, asActivity, asLocalActivity, type Step } from '../steps.js';
import { roundRequest } from './routing.js';
import type { LiveOrder } from './live-order.js';

/**
 * When the kitchen misses the promised time, the new one is at least `LEAST_DELAY` from now. That
 * happens at most `MAX_NEW_PROMISES` times per order.
 */
const LEAST_DELAY = 3 * MINUTE;
const MAX_NEW_PROMISES = 10;
const CHECK_WITHIN = 10 * SECOND;

/** A scheduled order waits here, on durable timers. Any other goes straight on. */
export async function holdUntilFireTime(order: LiveOrder): Promise<void> {
  const { scheduledFor, stockAt } = order.state;
  if (scheduledFor === null) return;
  const firstFire = (state: Order): number =>
    state.isExpedited ? 0 : Math.min(...state.lines.map((line) => line.fireAt));

  if (stockAt !== null) {
    await waitUntil(
      order,
      (state) => Math.min(stockAt, firstFire(state)),
      'Wait for the day to open',
    );
    await order.exclusively(() => takeStockForTheDay(order));
  }
  await waitUntil(order, firstFire, 'Wait for the fire time');
  await order.exclusively(() => checkFireTime(order));
  await waitUntil(order, firstFire, 'Wait for a later fire time');
}

/**
 * Plans the fire times again. Those planned at checkout are too early if the kitchen's queue has
 * shrunk since, or a slow dish was removed.
 */
async function checkFireTime(order: LiveOrder): Promise<void> {
  const request = roundRequest(order.state);
  const step: Step<Plan> = (activities) => activities.planFireTimes(order.ref, request);
  const plan = await nullOnFailure(asLocalActivity('Check the fire time', step, CHECK_WITHIN));
  if (plan) order.apply({ type: 'Replan', tickets: plan.tickets });
}

/** Fires each held ticket at its time, and moves the promised time when the kitchen misses it. */
export async function fireTicketsOnTime(order: LiveOrder): Promise<void> {
  const isReady = (state: Order): boolean => hasReached(state, 'READY_FOR_PICKUP');
  let newPromises = 0;
  const nextFire = ({ tickets }: Order): number =>
    Math.min(...tickets.filter(({ status }) => status === 'held').map(({ fireAt }) => fireAt));
  const nextCheck = (state: Order): number =>
    newPromises < MAX_NEW_PROMISES ? state.promisedAt + NOTICEABLE : Infinity;

  while (!isReady(order.state)) {
    const summary =
      nextFire(order.state) < Infinity ? 'Wait to fire the next ticket' : 'Watch the promised time';
    await waitUntil(
      order,
      (state) => (isReady(state) ? 0 : Math.min(nextFire(state), nextCheck(state))),
      summary,
    );
    order.apply({ type: 'Fire' });
    if (isReady(order.state) || Date.now() < nextCheck(order.state)) continue;

    newPromises += 1;
    const expected = await asLocalActivity('Work out a new promise', (activities) =>
      activities.estimateReadyTime(order.ref, workOf(order.state.lines), Date.now()),
    );
    order.apply({ type: 'MovePromise', promisedAt: Math.max(expected, Date.now() + LEAST_DELAY) });
  }
}

/**
 * Sleeps until `timeOf(order.state)`, which an edit or a signal may change during the wait. An
 * earlier time replaces the timer at once. A later one is picked up when the current timer fires.
 */
async function waitUntil(
  order: LiveOrder,
  timeOf: (state: Order) => number,
  summary: string,
): Promise<void> {
  for (let time = timeOf(order.state); time > Date.now(); time = timeOf(order.state)) {
    const hasMoved = (): boolean => timeOf(order.state) < time;
    if (time === Infinity) await condition(hasMoved);
    else await condition(hasMoved, time - Date.now(), { summary });
  }
}

async function takeStockForTheDay(order: LiveOrder): Promise<void> {
  const needs = needsOf(order.state.lines);
  await asActivity('Reserve the ingredients', (activities) =>
    activities.claimStock(order.ref, needs),
  );
  order.apply({ type: 'RecordStock', stock: 'reserved' });
  order.noteStockNews();
}
