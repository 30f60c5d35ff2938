import { Redis } from 'ioredis';
import { STREAMS } from '../../domain/integrations/events.js';
import { ownInstance } from './servers/own-instance.js';
import { restaurant } from './restaurant.js';
import { logOf } from './servers/servers.js';
import { startSquare } from './stand-ins/square.js';
import { startStripe } from './stand-ins/stripe.js';

/** A Hotpass of this file's own, with keys for a stand-in of each provider. */
export function useRealMoney(settings = {}) {
  const world = { stripe: null, square: null, hotpass: null };

  beforeAll(async () => {
    [world.stripe, world.square] = [await startStripe(), await startSquare()];
    world.hotpass = await ownInstance({ ...world.stripe.env, ...world.square.env, ...settings });
    for (const name of ['stripe', 'square'])
      world[name].sendWebhooksTo(`${world.hotpass.site.url}/v1/webhooks/${name}`);
  }, 180_000);

  afterEach(() => {
    world.stripe.heal();
    world.square.heal();
  });

  afterAll(async () => {
    await Promise.all([world.stripe.stop(), world.square.stop()]);
    await world.hotpass.stop();
  });

  return {
    world,
    restaurantOn: (paymentProvider, more = {}) =>
      restaurant({
        site: world.hotpass.site,
        paymentProvider,
        squareLocationId: 'SQUARE1',
        ...more,
      }),
    /** All that Hotpass has logged or put on a stream. */
    async everythingSaid() {
      const redis = new Redis(world.hotpass.env.REDIS_URL);
      const entries = await Promise.all(STREAMS.map((stream) => redis.xrange(stream, '-', '+')));
      redis.disconnect();
      return {
        logs: ['api', 'worker'].map((role) => logOf(role, world.hotpass.dataDir)).join(''),
        streams: JSON.stringify(entries),
      };
    },
  };
}
