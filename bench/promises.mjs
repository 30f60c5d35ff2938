// How far promises are from real ready times in a simulated lunch rush at the demo restaurant.
// Usage: npm run build && node bench/promises.mjs [SEEDS]
import { demoLocation } from '../dist/cli/demo/location.js';
import { MENU } from '../dist/cli/demo/menu/menu.js';
import { errorsOf, lunchRush, withBestFixedQuote } from '../dist/simulator/lunch-rush.js';

const PEAKS = [30, 60, 80, 100, 120];
const seeds = Array.from({ length: Number(process.argv[2] ?? 20) }, (_, index) => `${index + 1}`);
const dishes = MENU.filter((dish) => !dish.components);
const { stations } = demoLocation();

console.log(`Errors in seconds, as mean / bias / p90, over ${seeds.length} rushes at each peak.`);
for (const pace of [1, 1.15]) {
  console.log(`\nCooks take ${pace} times the menu's time, on average:`);
  console.table(Object.fromEntries(PEAKS.map((peak) => [`${peak} an hour`, measure(peak, pace)])));
}

function measure(peakOrdersPerHour, pace) {
  const rushes = seeds.map((seed) =>
    lunchRush({ dishes, stations, peakOrdersPerHour, pace, seed }),
  );
  const waits = rushes.flat();
  const ratioOf = (some) =>
    errorsOf(some.flat()).meanSeconds / errorsOf(some.flatMap(withBestFixedQuote)).meanSeconds;
  return {
    orders: waits.length,
    'mean wait': Math.round(waits.reduce((all, wait) => all + wait.realSeconds, 0) / waits.length),
    schedule: show(errorsOf(waits)),
    'best fixed quote': show(errorsOf(rushes.flatMap(withBestFixedQuote))),
    ratio: ratioOf(rushes).toFixed(2),
    'worst rush': Math.max(...rushes.map((rush) => ratioOf([rush]))).toFixed(2),
  };
}

function show({ meanSeconds, biasSeconds, p90Seconds }) {
  return [meanSeconds, biasSeconds, p90Seconds].map(Math.round).join(' / ');
}
