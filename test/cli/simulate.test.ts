import { once } from 'node:events';
import { KitchenFeed } from '../../simulator/kitchen-feed.js';
import type { Restaurant } from '../../simulator/restaurant.js';
import { standInApi } from '../simulator/stand-in-api.js';
import {
  expectFailure,
  hotpass,
  launch,
  newRestaurant,
  SHARED_DATA,
  sharedAccess,
} from './hotpass.js';
import { afterTest, cleanUp } from './local/machine.js';

const NO_DELAYS = ['arrive', 'accept', 'start', 'cook', 'collect'].map(
  (step) => `--${step}-seconds=0`,
);

afterEach(cleanUp);

test('a seed gives the same service twice, and the books agree with its summary', async () => {
  const serve = async (cafe: Restaurant): Promise<object> => {
    const flags = ['--seed=47', '--count=8', '--json', ...NO_DELAYS, ...SHARED_DATA];
    // Leaves a guest who cancels the time to do so.
    const { stdout } = await hotpass([
      'simulate',
      '--location',
      cafe.id,
      ...flags,
      '--accept-seconds=10',
    ]);
    const { location, ...tally } = JSON.parse(stdout);
    const { day, balanced } = await cafe.reconciliation();
    expect({ location, balanced }).toEqual({ location: cafe.id, balanced: true });
    expect(await cafe.sales('2000-01-01', day)).toMatchObject({
      items: tally.items,
      sales: tally.sales,
    });
    return tally;
  };

  const [first, second] = await Promise.all([newCafe().then(serve), newCafe().then(serve)]);

  expect(first).toMatchObject({ guests: 8, completed: 6, cancelled: 1, declined: 1, waiting: 0 });
  expect(second).toEqual(first);
});

test('Ctrl-C has the waiting guests served at once, and ends with a summary', async () => {
  const cafe = await newCafe();
  const feed = new KitchenFeed(await sharedAccess(), cafe.id);
  afterTest(() => feed.close());
  const slowly = ['--seed=1', '--arrive-seconds=3600', '--cook-seconds=3600'];
  const simulation = launch(['simulate', '--location', cafe.id, ...slowly, ...SHARED_DATA]);
  await once(feed, 'order');

  const { code, stdout } = await simulation.stop('SIGINT');

  expect(code).toBe(0);
  expect(stdout).toMatch(/^Simulated 1 guest at Corner Cafe, with seed 1\.\n +Completed +1\n/);
});

test('a location that takes real payments is refused', async () => {
  const { url } = await standInApi(() => [200, { paymentProvider: 'stripe' }]);

  const ending = await hotpass(['simulate', '--location', 'cafe', '--url', url], {
    HOTPASS_TOKEN: 't',
  });

  expectFailure(ending, 'takes stripe payments');
});

test('a location with nothing on sale is refused', async () => {
  const { id } = await newRestaurant();

  expectFailure(await hotpass(['simulate', '--location', id, ...SHARED_DATA]), 'nothing on sale');
});

async function newCafe(): Promise<Restaurant> {
  const cafe = await newRestaurant();
  await cafe.putStock({ id: 'beans', name: 'Beans', unit: 'g', onHand: 10_000 });
  await cafe.putDish({ id: 'toast', name: 'Toast', price: 350 });
  await cafe.putDish({
    id: 'coffee',
    name: 'Coffee',
    price: 300,
    recipe: [{ ingredient: 'beans', quantity: 18 }],
    variants: [
      { id: 'small', name: 'Small', price: 300 },
      { id: 'large', name: 'Large', price: 420 },
    ],
    modifierGroups: [
      {
        id: 'milk',
        name: 'Milk',
        min: 1,
        max: 1,
        options: [{ id: 'oat', name: 'Oat', price: 55, recipe: [] }],
      },
    ],
  });
  return cafe;
}
