// Hides each dish in turn from each order of two or more, and counts how often three suggestions
// find it. Usage: node bench/suggestions.mjs ORDERS [FROM TO]
import { readFile } from 'node:fs/promises';
import { goesWith, mostOrdered, ORDERS_REMEMBERED } from '../dist/domain/menu/suggestions/rank.js';
import { SUGGESTED } from '../dist/domain/menu/suggestions/suggest.js';
import { readOrderLog } from '../dist/importers/order-log.js';
import { hardware } from './support.mjs';

const [file, from = '2019-02-02', to = '2019-08-02'] = process.argv.slice(2);
if (!file) fail('Usage: node bench/suggestions.mjs ORDERS [FROM TO]');
const log = await readOrderLog(await readFile(file));
if (log.refusal) fail(log.refusal.detail);

const orders = log.orders
  .map(({ day, lines }) => ({ day, dishes: [...new Set(lines.map(({ name }) => name))] }))
  .sort((a, b) => a.day.localeCompare(b.day));
const tested = orders.filter(({ day, dishes }) => day >= from && day <= to && dishes.length > 1);
if (tested.length === 0) fail(`No order from ${from} to ${to} has two dishes.`);

console.log(`${tested.length} orders, ${from} to ${to}; ${hardware}`);
const models = { 'Most popular': popular, 'Co-occurrence': coOccurrence, Hotpass: hotpass };
const rows = Object.entries(models).map(([name, learn]) => {
  const once = measure(learn, () => from);
  const daily = measure(learn, (day) => day);
  const row = {
    'hidden dishes': daily.tries,
    [`% found, learning until ${from}`]: once.percent,
    '% found, learning each night': daily.percent,
    'ms each': daily.ms,
  };
  return [name, row];
});
console.table(Object.fromEntries(rows));

/** An order's model learns from the days before `cutOffFor(its day)`, and so never from itself. */
function measure(learn, cutOffFor) {
  let [tries, found, ms] = [0, 0, 0];
  let learnt;
  for (const { day, dishes } of tested) {
    const cutOff = cutOffFor(day);
    if (learnt?.cutOff !== cutOff) {
      const past = orders.filter((order) => order.day < cutOff).map((order) => order.dishes);
      learnt = { cutOff, rank: learn(past) };
    }
    for (const hidden of dishes) {
      const basket = new Set(dishes.filter((dish) => dish !== hidden));
      const began = performance.now();
      const ranked = learnt.rank(basket).filter((dish) => !basket.has(dish));
      ms += performance.now() - began;
      tries += 1;
      if (ranked.slice(0, SUGGESTED).includes(hidden)) found += 1;
    }
  }
  return { tries, percent: rounded((100 * found) / tries), ms: rounded(ms / tries) };
}

function hotpass(past) {
  const remembered = past.slice(-ORDERS_REMEMBERED);
  return (basket) => goesWith(remembered, basket);
}

function popular(past) {
  const ranked = mostOrdered(past);
  return () => ranked;
}

/** Adds up, for each dish in the basket, the share of its orders that had the other dish too. */
function coOccurrence(past) {
  const together = new Map();
  for (const order of past) {
    for (const dish of order) {
      if (!together.has(dish)) together.set(dish, new Map());
      for (const other of order) add(together.get(dish), other, 1);
    }
  }
  return (basket) => {
    const scores = new Map();
    for (const dish of basket) {
      const counts = together.get(dish) ?? [];
      for (const [other, count] of counts) add(scores, other, count / counts.get(dish));
    }
    return [...scores].sort(([, a], [, b]) => b - a).map(([dish]) => dish);
  };
}

function add(sums, key, amount) {
  sums.set(key, (sums.get(key) ?? 0) + amount);
}

function rounded(value) {
  return Number(value.toFixed(2));
}

function fail(sentence) {
  console.error(sentence);
  process.exit(1);
}
