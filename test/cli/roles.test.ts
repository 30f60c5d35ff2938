import { once } from 'node:events';
import { Ports } from '../../cli/local/ports.js';
import { KitchenFeed } from '../../simulator/kitchen-feed.js';
import { ApiClient } from '../../simulator/api-client.js';
import { Restaurant } from '../../simulator/restaurant.js';
import {
  expectFailure,
  hotpass,
  launch,
  newRestaurant,
  sharedAccess,
  type Running,
} from './hotpass.js';
import { afterTest, cleanUp, newFolder, occupyPort } from './local/machine.js';

const SETTINGS = {
  TEMPORAL_ADDRESS: process.env.TEST_TEMPORAL_ADDRESS,
  MONGODB_URI: process.env.TEST_MONGODB_URI,
  REDIS_URL: process.env.TEST_REDIS_URL,
  HOTPASS_SECRET: process.env.TEST_SECRET,
};

afterEach(cleanUp);

test('an API and a gateway of their own serve an order, and end cleanly on SIGTERM', async () => {
  const { token } = await sharedAccess();
  const { id } = await newRestaurant();
  const [api, gateway] = [await launchRole('api'), await launchRole('gateway')];
  const restaurant = new Restaurant(new ApiClient({ url: api.url, token }), id);
  const feed = new KitchenFeed({ url: gateway.url, token }, id);
  afterTest(() => feed.close());
  const arrival = once(feed, 'order');

  await restaurant.putDish({ id: 'soup', name: 'Soup', price: 500 });
  await restaurant.place(
    {
      type: 'pickup',
      lines: [{ item: 'soup', quantity: 1 }],
      customer: { name: 'Ada' },
      payments: [{ method: 'card', token: 'sandbox_ok' }],
    },
    `${id}-first`,
  );

  expect(await arrival).toMatchObject([{ status: 'ORDER_PLACED' }]);
  expect(await gateway.stop('SIGTERM')).toMatchObject({ code: 0, stderr: '' });
  expect(await api.stop('SIGTERM')).toMatchObject({ code: 0, stderr: '' });
});

test.each(['api', 'gateway', 'worker'])('%s names a missing setting', async (role) => {
  expectFailure(await hotpass([role], { ...SETTINGS, MONGODB_URI: '' }), 'MONGODB_URI must be set');
});

test.each(['api', 'gateway'])('%s names a busy port, and does not linger', async (role) => {
  const port = String(await occupyPort());

  expectFailure(await hotpass([role], { ...SETTINGS, HOTPASS_PORT: port }), port);
});

async function launchRole(role: string): Promise<Running & { url: string }> {
  const port = await new Ports(await newFolder()).choose(role);
  const running = launch([role], { ...SETTINGS, HOTPASS_PORT: String(port) });
  return { ...running, url: `http://127.0.0.1:${port}` };
}
