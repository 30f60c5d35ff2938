// How fast a master menu reaches a large chain, and what that does to a checkout meanwhile.
import { setTimeout as delay } from 'node:timers/promises';
import { inParallel } from '../../dist/simulator/in-parallel.js';
import { withHotpass } from '../support.mjs';
import { COUNT, WARM_UP } from './checkouts.mjs';
import { call, drive, openShop, spread, timed } from './shop.mjs';

const [LOCATIONS, DISHES] = [100, 500];
const CHAIN = '/v1/organisations/chain';

/** Every dish is new, and then every dish has a new price. One guest after another checks out elsewhere. */
export function masterMenu(plan) {
  return withHotpass(async (hotpass) => {
    const ask = (method, path, body) => call(hotpass, method, path, body);
    const shop = await openShop(hotpass, plan);
    await ask('PUT', CHAIN, { name: 'Chain' });
    const follower = {
      currency: 'GBP',
      timeZone: 'UTC',
      organisation: 'chain',
      followsMasterMenu: true,
    };
    await inParallel(numbers(LOCATIONS), 4, (n) =>
      ask('PUT', `/v1/locations/site-${n}`, { ...follower, name: `Site ${n}` }),
    );
    await drive(plan.orders.slice(COUNT, COUNT + WARM_UP), 4, shop.checkOut);

    async function checkoutsDuring(work) {
      let isOver = false;
      const working = timed(work).finally(() => (isOver = true));
      const times = [];
      while (!isOver) {
        times.push(await timed(() => shop.checkOut(plan.orders[times.length % COUNT])));
        await delay(200);
      }
      return { seconds: Math.round((await working) / 1000), checkout: spread(times) };
    }
    async function publishAt(price) {
      await inParallel(numbers(DISHES), 2, (n) =>
        ask('PUT', `${CHAIN}/menu/items/dish-${n}?draft=true`, dishOf(n, price)),
      );
      return checkoutsDuring(async () => {
        await ask('POST', `${CHAIN}/menu/draft/publish`);
        for (let tries = 0; tries < 600; tries++) {
          const { items } = await ask('GET', `${CHAIN}/menu/followers?limit=${LOCATIONS}`);
          if (items.every(({ status }) => status === 'current')) return;
          await delay(1000);
        }
        throw new Error('The master menu did not reach every location.');
      });
    }

    const { checkout: atRest } = await checkoutsDuring(() => delay(20_000));
    const figures = { atRest, first: await publishAt(900), repriced: await publishAt(950) };
    const { items } = await ask('GET', `/v1/locations/site-${LOCATIONS - 1}/menu`);
    if (items.filter(({ price }) => price === 950).length !== DISHES)
      throw new Error('The last location lacks the new prices.');
    return {
      ...figures,
      overviewMs: Math.round(await timed(() => ask('GET', '/v1/overview?limit=200'))),
    };
  });
}

const numbers = (length) => Array.from({ length }, (_, n) => n);

function dishOf(n, price) {
  const options = numbers(4).map((each) => ({
    id: `extra-${each}`,
    name: `Extra ${each}`,
    price: 50,
  }));
  return {
    name: `Dish ${n}`,
    description: 'Slowly cooked, and served with bread and a small salad.',
    category: `Category ${n % 20}`,
    price,
    modifierGroups: [{ id: 'extras', name: 'Extras', min: 0, max: 4, options }],
  };
}
