// A location that sells the plan's dishes, each tracked as an ingredient of its own.
import { randomUUID } from 'node:crypto';
import http from 'node:http';
import { json } from 'node:stream/consumers';
import { inParallel } from '../../dist/simulator/in-parallel.js';
import { percentile } from '../support.mjs';

const agent = new http.Agent({ keepAlive: true, timeout: 4000 });

export async function openShop(
  hotpass,
  plan,
  { sharing = false, dishOf = () => ({}), ...settings } = {},
) {
  const { api } = hotpass;
  const id = `bench-${randomUUID().slice(0, 8)}`;
  const path = `/v1/locations/${id}`;
  const place = { name: 'Bench', currency: 'GBP', timeZone: 'UTC', acceptWithinSeconds: 3600 };
  await api.put(path, { ...place, ...settings });
  async function stock(ingredient) {
    await api.put(`${path}/ingredients/${ingredient}`, { name: ingredient, unit: 'each' });
    const body = { kind: 'count', quantity: 10_000_000 };
    await api.demand({ method: 'POST', path: `${path}/ingredients/${ingredient}/movements`, body });
  }
  await stock('oil');
  await inParallel(plan.dishes, 4, async ({ id: dish, name, price }) => {
    await stock(dish);
    const recipe = [dish, ...(sharing ? ['oil'] : [])].map((ingredient) => ({
      ingredient,
      quantity: 1,
    }));
    await api.put(`${path}/menu/items/${dish}`, { name, price, recipe, ...dishOf(dish) });
  });

  const prices = new Map(plan.dishes.map((dish) => [dish.id, dish.price]));
  let guests = 0;
  /** Counts only if it is placed at once, at the menu's total. */
  async function checkOut({ lines }, token = 'sandbox_ok') {
    const customer = { name: 'A Guest', email: `guest${++guests}@example.com` };
    const body = { type: 'pickup', lines, customer, payments: [{ method: 'card', token }] };
    const order = await call(hotpass, 'POST', `${path}/orders`, body);
    const total = lines.reduce((sum, { item, quantity }) => sum + prices.get(item) * quantity, 0);
    if (order.status !== 'ORDER_PLACED' || order.payment.held !== total)
      throw new Error(`A checkout went wrong: ${JSON.stringify(order).slice(0, 300)}`);
    return order;
  }

  /** A bottle for cash, which needs no kitchen and is complete in its answer. */
  async function sellForCash() {
    const lines = [{ item: 'bottle', quantity: 1 }];
    const body = {
      type: 'pickup',
      lines,
      customer: { name: 'Counter' },
      payments: [{ method: 'cash' }],
    };
    const order = await call(hotpass, 'POST', `${path}/orders`, body);
    if (order.status !== 'COMPLETED') throw new Error(`A cash sale is ${order.status}.`);
  }
  async function stockBottles() {
    await stock('bottle');
    const recipe = [{ ingredient: 'bottle', quantity: 1 }];
    await api.put(`${path}/menu/items/bottle`, {
      name: 'Bottle',
      price: 150,
      recipe,
      needsKitchen: false,
    });
  }
  return { id, path, checkOut, stockBottles, sellForCash };
}

/** One try, with a staff token: guests from one address would meet their rate limit. */
export async function call({ url, token }, method, path, body) {
  const headers = { authorization: `Bearer ${token}`, 'idempotency-key': randomUUID() };
  const response = await new Promise((resolve, reject) => {
    const options = { method, headers, agent, signal: AbortSignal.timeout(120_000) };
    http
      .request(url + path, options, resolve)
      .on('error', reject)
      .end(JSON.stringify(body));
  });
  const answer = await json(response);
  if (response.statusCode >= 300) throw new Error(`${method} ${path}: ${answer.detail}`);
  return answer;
}

export async function timed(work) {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

export function spread(times) {
  const ms = (share) => Math.round(percentile(times, share));
  return { medianMs: ms(0.5), p95Ms: ms(0.95) };
}

/** A closed loop: each lane begins its next item when its last one ends. */
export async function drive(items, lanes, work) {
  const times = [];
  const ms = await timed(() =>
    inParallel(items, lanes, async (item) => void times.push(await timed(() => work(item)))),
  );
  return { perSecond: Number(((times.length / ms) * 1000).toFixed(1)), ...spread(times) };
}

export const cycle = (items, length) => Array.from({ length }, (_, n) => items[n % items.length]);
