import { setTimeout as delay } from 'node:timers/promises';
import { inParallel } from '../../dist/simulator/in-parallel.js';
import { withHotpass } from '../support.mjs';
import { call, cycle, openShop, spread, timed } from './shop.mjs';

const SALES = 400;
const SCREENS = ['counter', 'counter', 'kiosk', 'kiosk'];
/** At 400 people in 45 minutes, each of four screens has 27 seconds for a guest. */
const GUEST_EVERY_MS = 2000;

/** From the tap of a badge until its sale is complete, and whether the books then add up. */
export function badgeSales(plan) {
  return withHotpass(async (hotpass) => {
    const { path } = await openShop(hotpass, plan, { dishOf: () => ({ needsKitchen: false }) });
    const post = (end, body, as = hotpass) => call(as, 'POST', `${path}/${end}`, body);
    const terms = { creditLimit: 1_000_000, allowance: { amount: 500, per: 'day' } };
    await inParallel(Array(SALES).keys(), 4, (n) =>
      post('value-accounts', { kind: 'prepaid', code: `${70_000 + n}`, ...terms }),
    );

    const [orders, times] = [cycle(plan.orders, SALES), []];
    await Promise.all(
      SCREENS.map(async (role, lane) => {
        const { code } = await post('devices', { name: `${role} ${lane}`, role });
        const screen = { url: hotpass.url, ...(await post('pairings', { code })) };
        await delay((lane * GUEST_EVERY_MS) / SCREENS.length);
        for (let n = lane; n < SALES; n += SCREENS.length) {
          const payments = [{ method: 'value_account', code: `${70_000 + n}` }];
          const body = {
            type: 'dine_in',
            lines: orders[n].lines,
            customer: { name: 'Badge' },
            payments,
          };
          const ms = await timed(async () => {
            const { status } = await post('orders', body, screen);
            if (status !== 'COMPLETED') throw new Error(`A badge sale is ${status}.`);
          });
          times.push(ms);
          await delay(Math.max(0, GUEST_EVERY_MS - ms));
        }
      }),
    );

    const { balanced, orders: checked } = await hotpass.api.get(`${path}/reconciliation`);
    return {
      sales: times.length,
      perSecond: (SCREENS.length * 1000) / GUEST_EVERY_MS,
      ...spread(times),
      checked,
      balanced,
    };
  });
}
