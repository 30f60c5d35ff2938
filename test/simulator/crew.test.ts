import { once } from 'node:events';
import { Crew, type CrewOptions, type Pace } from '../../simulator/crew.js';
import { Random } from '../../simulator/random.js';
import { afterTest, cleanUp } from '../cli/local/machine.js';
import { feedWithGateway, order } from './stand-in-gateway.js';

const QUICK: Pace = { acceptSeconds: 0, startSeconds: 0, cookSeconds: 0, collectSeconds: 0 };

afterEach(cleanUp);

test.each([
  ['ORDER_PLACED', 'accept'],
  ['ORDER_CONFIRMED', 'start'],
  ['PREPARING', 'ready'],
  ['READY_FOR_PICKUP', 'hand_over'],
] as const)('an order found at %s gets %s', async (status, action) => {
  const { gateway } = await crewAtWork();

  gateway.send({ type: 'snapshot', orders: [order('soup', 1, status)] });

  expect(await gateway.next()).toMatchObject({ orderId: 'soup', action });
});

test('an order that someone else took in the meantime is let go, even in a hurry', async () => {
  const { crew, feed, gateway } = await crewAtWork({
    pace: { ...QUICK, acceptSeconds: 3600 },
    takes: ({ status }) => status === 'ORDER_PLACED',
  });
  gateway.send({ type: 'snapshot', orders: [order('taken', 1), order('left', 1)] });
  await once(feed, 'order');
  gateway.send({ type: 'order', order: order('taken', 2, 'ORDER_CONFIRMED') });
  await once(feed, 'order');

  crew.hurry();
  expect(await gateway.next()).toMatchObject({ orderId: 'left' });
  feed.signal('last', 'accept');
  expect(await gateway.next()).toMatchObject({ orderId: 'last' });
});

async function crewAtWork(options: Partial<CrewOptions> = {}) {
  const { feed, gateway } = await feedWithGateway();
  const crew = new Crew(feed, { pace: QUICK, random: new Random('crew'), ...options });
  afterTest(() => crew.stop());
  await gateway.next();
  return { crew, feed, gateway };
}
