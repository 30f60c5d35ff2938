// What a checkout costs in a real restaurant, and what a rush does to everyone else.
import { setTimeout as delay } from 'node:timers/promises';
import { cpuMsOf, withHotpass, withMail } from '../support.mjs';
import { COUNT, metered, WARM_UP } from './checkouts.mjs';
import { openScreen } from './screen.mjs';
import { call, cycle, drive, openShop, spread, timed } from './shop.mjs';

const [OPEN_ORDERS, BURST] = [1000, 150];
const STATIONS = ['curry', 'tandoor', 'fry'].map((id) => ({ id, name: id, capacity: 6 }));

const warmUp = (plan, shop) => drive(plan.orders.slice(COUNT, COUNT + WARM_UP), 4, shop.checkOut);

/**
 * Three stations with capacities, tax, a confirmation by mail, two tablets and 1,000 open orders. The
 * bare location has a Hotpass of its own, with no mail, that has taken as many orders before.
 */
export async function realistic(plan) {
  async function measure(hotpass, settings, tabletCount) {
    const shop = await openShop(hotpass, plan, settings);
    await drive(cycle(plan.orders.slice(0, COUNT), OPEN_ORDERS), 8, shop.checkOut);
    const tablets = [];
    while (tablets.length < tabletCount)
      tablets.push(await openScreen(hotpass, `kitchen:${shop.id}`));
    try {
      const figures = await metered(plan.orders, 8, shop.checkOut, () => cpuMsOf(hotpass));
      return { ...figures, snapshotKb: tablets[0]?.snapshotKb, mails: hotpass.mail?.count() };
    } finally {
      for (const tablet of tablets) tablet.close();
    }
  }
  const ids = plan.dishes.map(({ id }) => id);
  const dishOf = (id) => ({
    station: STATIONS[ids.indexOf(id) % STATIONS.length].id,
    prepSeconds: 120 + 60 * (ids.indexOf(id) % 7),
  });
  const settings = { stations: STATIONS, tax: { percent: 20, included: true }, dishOf };
  return {
    bare: await withHotpass((hotpass) => measure(hotpass, {}, 0)),
    real: await withMail((hotpass) => measure(hotpass, settings, 2)),
  };
}

/** One till, one sale after another. */
export function cashSale(plan) {
  return withHotpass(async (hotpass) => {
    const till = await openShop(hotpass, { ...plan, dishes: [] });
    await till.stockBottles();
    await drive(Array(WARM_UP).fill(), 1, till.sellForCash);
    return drive(Array(100).fill(), 1, till.sellForCash);
  });
}

/** While 150 guests check out at once, another location's cook bumps and its cashier sells. */
export function burst(plan) {
  return withHotpass(async (hotpass) => {
    const [busy, quiet] = [await openShop(hotpass, plan), await openShop(hotpass, plan)];
    await quiet.stockBottles();
    await drive(Array(WARM_UP).fill(), 1, quiet.sellForCash);
    const cooking = [];
    await drive(plan.orders.slice(0, 100), 4, async (wanted) =>
      cooking.push(await quiet.checkOut(wanted)),
    );
    const tablet = await openScreen(hotpass, `kitchen:${quiet.id}`);

    let isOver = false;
    async function untilOver(work) {
      const times = [];
      while (!isOver && cooking.length > 0) {
        times.push(await timed(work));
        await delay(200);
      }
      return { count: times.length, ...spread(times) };
    }
    // `checkOut` and `sellForCash` throw on a 202.
    const [checkouts, bump, sale] = await Promise.all([
      drive(plan.orders.slice(0, BURST), BURST, busy.checkOut).finally(() => (isOver = true)),
      untilOver(() => tablet.signal(cooking.pop().id, 'ready', 'READY_FOR_PICKUP')),
      untilOver(quiet.sellForCash),
    ]).finally(tablet.close);
    return { checkouts, bump, cashSale: sale };
  });
}

/** The worker is killed amid checkouts and taps, and ten of the orders being tapped are cancelled. */
export function killedWorker(plan) {
  return withHotpass(async (hotpass) => {
    const shop = await openShop(hotpass, plan);
    await warmUp(plan, shop);
    const placed = [];
    await drive(plan.orders.slice(0, 10), 4, async (wanted) =>
      placed.push(await shop.checkOut(wanted)),
    );
    const tablet = await openScreen(hotpass, `kitchen:${shop.id}`);
    // The kill leaves some of these undecided, which is not what is measured.
    const rush = Promise.allSettled(
      plan.orders.slice(10, 70).map((wanted) => shop.checkOut(wanted)),
    );
    await delay(1000);
    for (const { id } of placed) tablet.tap(id, 'start');
    await delay(150);
    process.kill(hotpass.pidOf('worker'), 'SIGKILL');

    const cancel = ({ id }) =>
      call(hotpass, 'POST', `/v1/orders/${id}/cancel`, { reason: 'Plans changed' });
    const answers = await Promise.allSettled(placed.map((order) => timed(() => cancel(order))));
    await rush.finally(tablet.close);
    const times = answers.flatMap(({ value }) => value ?? []);
    return {
      asked: placed.length,
      answered: times.length,
      slowestMs: Math.round(Math.max(0, ...times)),
    };
  });
}
