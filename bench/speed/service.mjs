import { readFile } from 'node:fs/promises';
import { setTimeout as delay } from 'node:timers/promises';
import { Connection } from '@temporalio/client';
import { inParallel } from '../../dist/simulator/in-parallel.js';
import { megabytesOf, withHotpass } from '../support.mjs';
import { COUNT, WARM_UP } from './checkouts.mjs';
import { openScreen } from './screen.mjs';
import { call, cycle, drive, openShop, spread, timed } from './shop.mjs';

/** Checkout, start, ready and hand-over, eight orders at a time. */
export function wholeOrders(plan, { minutes }) {
  return withHotpass(async (hotpass) => {
    const shop = await openShop(hotpass, plan);
    const tablet = await openScreen(hotpass, `kitchen:${shop.id}`);
    const [end, memory] = [Date.now() + minutes * 60_000, []];
    const sampler = setInterval(() => memory.push(megabytesOf(hotpass)), (minutes * 60_000) / 10);
    let [first, count] = [undefined, 0];
    function* orders() {
      while (Date.now() < end) yield plan.orders[count++ % COUNT];
    }
    try {
      const figures = await drive(orders(), 8, async (wanted) => {
        const order = await shop.checkOut(wanted);
        first ??= order;
        await tablet.serve(order);
      });
      const history = await historyOf(hotpass, first);
      return {
        minutes,
        count,
        ...figures,
        memory,
        history,
        actions: await actionsOf(hotpass, count),
      };
    } finally {
      clearInterval(sampler);
      tablet.close();
    }
  });
}

/** For each order, by Temporal's own meter. The Schedules' few are among them. */
async function actionsOf({ dataDir }, orders) {
  const [url] = /http:\S+\/metrics/.exec(await readFile(`${dataDir}/logs/temporal.log`, 'utf8'));
  const metrics = await (await fetch(url, { signal: AbortSignal.timeout(10_000) })).text();
  const actions = {};
  for (const [, kind, count] of metrics.matchAll(/^action\{action_type="(\w+)".* (\S+)$/gm))
    actions[kind] = Number(((actions[kind] ?? 0) + count / orders).toFixed(2));
  return actions;
}

async function historyOf({ instance }, { id }) {
  const connection = await Connection.connect({ address: instance.env.TEMPORAL_ADDRESS });
  const { history } = await connection.workflowService
    .getWorkflowExecutionHistory({ namespace: 'default', execution: { workflowId: `order-${id}` } })
    .finally(() => connection.close());
  const kinds = {};
  for (const { attributes } of history.events) {
    const kind = attributes.replace('EventAttributes', '');
    kinds[kind] = (kinds[kind] ?? 0) + 1;
  }
  return { events: history.events.length, kinds };
}

/** For a minute, at a steady two orders and ten readings of the menu a second. */
export function crowd(plan) {
  return withHotpass(async (hotpass) => {
    const shop = await openShop(hotpass, plan);
    const screens = [];
    const open = async (channel) =>
      void screens.push(await openScreen(hotpass, `${channel}:${shop.id}`));
    await inParallel(Array(10).fill('kitchen'), 1, open);
    await inParallel(Array(500).fill('menu'), 10, open);
    const tablets = screens.slice(0, 10);
    const warmUp = plan.orders.slice(COUNT, COUNT + WARM_UP);
    await drive(warmUp, 4, async (wanted) => tablets[0].serve(await shop.checkOut(wanted)));

    const times = { checkout: [], ticket: [], menu: [] };
    async function order(wanted, n) {
      await delay(n * 500);
      const began = performance.now();
      const placed = await shop.checkOut(wanted);
      const answeredAt = performance.now();
      const shown = await Promise.all(tablets.map((tablet) => tablet.shows(placed.id)));
      times.checkout.push(answeredAt - began);
      times.ticket.push(Math.max(0, ...shown.map(({ firstShownAt }) => firstShownAt - answeredAt)));
      const guest = await openScreen(hotpass, `order:${placed.id}`);
      await tablets[n % 10].serve(placed).finally(guest.close);
    }
    async function readMenu(_, n) {
      await delay(n * 100 + 37);
      times.menu.push(await timed(() => call(hotpass, 'GET', `${shop.path}/menu`)));
    }
    try {
      await Promise.all([
        ...plan.orders.slice(0, 120).map(order),
        ...Array.from({ length: 600 }, readMenu),
      ]);
    } finally {
      for (const screen of screens) screen.close();
    }
    return Object.fromEntries(Object.entries(times).map(([name, ms]) => [name, spread(ms)]));
  });
}

/** At four locations, since one kitchen's screen lists 500. Then the worker is killed. */
export function openOrders(plan) {
  return withHotpass(async (hotpass) => {
    const placed = [];
    let shop;
    for (let n = 0; n < 4; n++) {
      shop = await openShop(hotpass, plan);
      const wanted = cycle(plan.orders.slice(0, COUNT), 500);
      await drive(wanted, 8, async (order) => placed.push(await shop.checkOut(order)));
    }
    const tablet = await openScreen(hotpass, `kitchen:${shop.id}`);
    const memory = megabytesOf(hotpass);
    process.kill(hotpass.pidOf('worker'), 'SIGKILL');
    const start = ({ id }) => tablet.signal(id, 'start', 'PREPARING');
    const ms = await timed(() => Promise.all(placed.slice(-20).map(start))).finally(tablet.close);
    return { open: placed.length, memory, twentyMovedAgainMs: Math.round(ms) };
  });
}
