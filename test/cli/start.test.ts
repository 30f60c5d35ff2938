import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readdir, rm } from 'node:fs/promises';
import { promisify } from 'node:util';
import { connect } from '../../cli/connect.js';
import { ApiClient } from '../../simulator/api-client.js';
import { KitchenFeed } from '../../simulator/kitchen-feed.js';
import { Restaurant } from '../../simulator/restaurant.js';
import { expectFailure, hotpass, launch, SHARED_DATA, startHotpass } from './hotpass.js';
import {
  afterTest,
  cleanUp,
  eventually,
  newFolder,
  occupyPort,
  pidsIn,
  stillRunning,
} from './local/machine.js';

const FOUR_STARTS_MS = 300_000;

afterEach(cleanUp);

test(
  'a first order completes, one that a person took waits, and a second start keeps it all, and lost orders stop a third',
  async () => {
    const data = await newFolder();
    const first = await startHotpass(data, '--demo');
    const curl = await first.printed(/^ {2}curl .*\n.*\n.*\n/m);
    const access = await connect({ data });
    const demo = new Restaurant(new ApiClient(access), 'demo');
    const tablet = new KitchenFeed(access, 'demo');
    afterTest(() => tablet.close());

    const taken = await paste(curl.replace(/(?<=Idempotency-Key: )[\w-]+/, randomUUID()));
    tablet.signal(taken.id, 'accept');
    const { id } = await paste(curl);
    await eventually(async () => expect((await demo.order(id)).settledAt).not.toBeNull());

    expect(await demo.order(id)).toMatchObject({
      status: 'COMPLETED',
      payment: { captured: 1700 },
    });
    expect(await demo.order(taken.id)).toMatchObject({ status: 'ORDER_CONFIRMED' });

    await demo.putDish({ id: 'cola', name: 'Our own cola', price: 199 });
    const pids = await pidsIn(data);
    expect(await first.stop('SIGINT')).toMatchObject({ code: 0, stderr: '' });
    expect(await stillRunning(pids)).toEqual([]);

    const second = await startHotpass(data, '--demo', '--no-cooks');
    const api = new ApiClient(await connect({ data }));
    expect(await api.get('/v1/locations/demo/menu/items/cola')).toMatchObject({ price: 199 });
    expect(await api.get('/v1/locations/demo/ingredients/bun')).toMatchObject({
      onHand: 4999,
      reserved: 1,
    });

    await second.stop();
    await rm(`${data}/temporal`, { recursive: true });
    const refused = await hotpass(['start', '--data', data, '--port', '0']);
    expectFailure(refused, /Temporal's data is lost for 1 open order.*--cancel-lost-orders/);
    await startHotpass(data, '--cancel-lost-orders');
  },
  FOUR_STARTS_MS,
);

test.each(['mongo', 'worker'])(
  'SIGTERM while %s is starting leaves nothing running',
  async (name) => {
    const data = await newFolder();
    const starting = launch(['start', '--data', data, '--port', '0']);
    let pids = {};
    await eventually(async () => expect((pids = await pidsIn(data))).toHaveProperty(name));

    expect(await starting.stop('SIGTERM')).toEqual({ code: 0, stdout: '', stderr: '' });

    expect(await stillRunning(pids)).toEqual([]);
    expect(await readdir(`${data}/run`)).toEqual([]);
  },
);

test('a bad setting is named before anything is made', async () => {
  const data = await newFolder();

  const ending = await hotpass(['start', '--data', data, '--port', '0'], { REDIS_URL: 'redis' });

  expectFailure(ending, 'REDIS_URL must look like');
  expect(await readdir(data)).toEqual([]);
});

test('a busy port and a folder in use each get a sentence', async () => {
  const port = String(await occupyPort());

  expectFailure(
    await hotpass(['start', '--data', await newFolder(), '--port', port]),
    `Port ${port} is already in use`,
  );
  expectFailure(
    await hotpass(['start', ...SHARED_DATA, '--port', '0']),
    'in use by another Hotpass',
  );
});

async function paste(command: string): Promise<{ id: string }> {
  const env = { ...process.env, no_proxy: '127.0.0.1' };
  const { stdout } = await promisify(execFile)('sh', ['-c', command], { env, timeout: 30_000 });
  return JSON.parse(stdout);
}
