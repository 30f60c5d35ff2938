import { setTimeout as delay } from 'node:timers/promises';
import { withHotpass } from '../support.mjs';
import { openScreen } from './screen.mjs';
import { call, cycle, openShop, spread } from './shop.mjs';

const CHECKS = 60;
const ROUNDS = 300;
/** A room of 60 tables sends a round about every ten seconds. */
const ROUND_EVERY_MS = 500;
const PHONES = 8;

/** From sending a round until the kitchen's screen has its first ticket, while cooks serve the earlier ones. */
export function tableRounds(plan) {
  return withHotpass(async (hotpass) => {
    const shop = await openShop(hotpass, plan);
    const channels = [`kitchen:${shop.id}`, `floor:${shop.id}`];
    const screens = await Promise.all(
      cycle(channels, 1 + 2 * PHONES).map((each) => openScreen(hotpass, each)),
    );
    const [kitchen] = screens;
    const addRound = ({ id }, { lines }) =>
      call(hotpass, 'POST', `/v1/checks/${id}/rounds`, {
        lines: lines.map((line, index) => ({ ...line, course: 1 + (index % 2) })),
      });

    try {
      const checks = [];
      for (let number = 0; number < CHECKS; number++) {
        await hotpass.api.put(`${shop.path}/tables/t${number}`, { name: `${number}` });
        const check = await call(hotpass, 'POST', `${shop.path}/checks`, { table: `t${number}` });
        checks.push(await addRound(check, plan.orders[number]));
      }
      const times = await Promise.all(
        cycle(plan.orders, ROUNDS).map(async (wanted, number) => {
          await delay(number * ROUND_EVERY_MS);
          const [place, began] = [number % CHECKS, performance.now()];
          const before = checks[place].orders.length;
          checks[place] = await addRound(checks[place], wanted);
          const id = checks[place].orders[before];
          const { firstShownAt } = await kitchen.shows(id);
          await kitchen.serve({ id });
          return firstShownAt - began;
        }),
      );
      return { checks: CHECKS, rounds: ROUNDS, perSecond: 1000 / ROUND_EVERY_MS, ...spread(times) };
    } finally {
      for (const screen of screens) screen.close();
    }
  });
}
