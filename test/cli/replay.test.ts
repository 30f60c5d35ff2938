import { readdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { connect } from '../../cli/connect.js';
import { ApiClient } from '../../simulator/api-client.js';
import { Restaurant } from '../../simulator/restaurant.js';
import { expectFailure, hotpass, launch, SHARED_DATA, startHotpass } from './hotpass.js';
import { cleanUp, eventually, newFolder, pidsIn, stillRunning } from './local/machine.js';

const PRICES = ['Item,Price', 'Lentil Soup,4.50', 'Flatbread,1.25', 'Mint Tea,2.00'];
const ORDERS = [
  'Order Number,Order Date,Item Name,Quantity',
  '1,2024-03-01,Lentil Soup,2',
  '1,2024-03-01,flatbread,3',
  '2,2024-03-01,Mint Tea,1',
  '2,2024-03-01,Mint Tea,1',
  '3,2024-03-02,Lentil Soup,1',
];
const OWN_INSTANCE_MS = 240_000;

afterEach(cleanUp);

test("a day's orders are sold, captured and balanced", async () => {
  const { code, stdout, stderr } = await hotpass([
    ...(await replayOf(ORDERS)),
    '--day=2024-03-01',
    '--json',
    ...SHARED_DATA,
  ]);

  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(JSON.parse(stdout)).toEqual({
    location: expect.stringMatching(/^replay-/),
    orders: 2,
    completed: 2,
    items: 7,
    sales: 1675,
    captured: 1675,
    balanced: true,
  });
});

test('a person gets a summary in the currency of the prices', async () => {
  const { stdout } = await hotpass([
    ...(await replayOf(ORDERS)),
    '--count=1',
    '--currency=eur',
    ...SHARED_DATA,
  ]);

  expect(stdout).toMatch(/^Replayed 1 order at .*Sales +€12\.75.*Books +balanced\n$/s);
});

describe('before any instance is looked for', () => {
  const tooLong = Array(201).fill('4,2024-03-02,Flatbread,1');

  test.each([
    [['4,2024-03-02,Baklava,1'], [], /orders\.csv: Row 7: "Baklava" has no price in .*prices\.csv/],
    [['4,2024-03-02,Flatbread,1000'], [], /orders\.csv: Row 7: the quantity "1000"/],
    [['4,03/04/2024,Flatbread,1'], [], /orders\.csv: Row 7: .* give the date order/],
    [['4,03/04/2024,Flatbread,1'], ['--date-order=mdy', '--day=2024-04-03'], /to 2024-03-04\./],
    [tooLong, [], /orders\.csv: Row 207: .* limit of 200 lines/],
    [[], ['--day=2024-03-03'], /no orders on 2024-03-03; its days run from 2024-03-01 to/],
    [[], ['--encoding=runes'], /The encoding "runes" is unknown/],
    [[], ['--menu=missing.csv'], /Cannot read missing\.csv: there is no such file/],
  ])('bad input %# is refused', async (rows, flags, sentence) => {
    const replay = await replayOf([...ORDERS, ...rows]);

    expectFailure(await hotpass([...replay, ...flags, '--data', await newFolder()]), sentence);
  });
});

test(
  'a temporary instance ignores the settings of a real one, and leaves nothing',
  async () => {
    const TMPDIR = await newFolder();
    const env = { TMPDIR, MONGODB_URI: 'not even an address' };

    const { stdout } = await hotpass([...(await replayOf(ORDERS)), '--json'], env);

    expect(JSON.parse(stdout)).toMatchObject({ completed: 3, sales: 2125, balanced: true });
    expect(await readdir(TMPDIR)).toEqual([]);
  },
  OWN_INSTANCE_MS,
);

test(
  'Ctrl-C removes a temporary instance too',
  async () => {
    const TMPDIR = await newFolder();
    const replay = launch(await replayOf(manyOrders(1000)), { TMPDIR });
    let pids = {};
    await eventually(async () => {
      pids = await pidsIn(path.join(TMPDIR, (await readdir(TMPDIR))[0]));
      expect(pids).toHaveProperty('worker');
    });

    expect(await replay.stop('SIGINT')).toMatchObject({ code: 130, stdout: '' });

    expect(await stillRunning(pids)).toEqual([]);
    expect(await readdir(TMPDIR)).toEqual([]);
  },
  OWN_INSTANCE_MS,
);

test(
  'it balances although the worker and then the API are killed part-way',
  async () => {
    const data = await newFolder();
    await startHotpass(data);
    const api = new ApiClient(await connect({ data }));
    const replay = launch([...(await replayOf(manyOrders(60))), '--data', data, '--json']);

    for (const [role, afterOrders] of [
      ['worker', 5],
      ['api', 25],
    ] as const) {
      await eventually(async () => expect(await ordersSold(api)).toBeGreaterThan(afterOrders));
      process.kill((await pidsIn(data))[role], 'SIGKILL');
    }

    expect(await ordersSold(api)).toBeLessThan(60);
    const { code, stdout, stderr } = await replay.ended;
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
    expect(JSON.parse(stdout)).toMatchObject({
      completed: 60,
      items: 120,
      sales: 54_000,
      captured: 54_000,
      balanced: true,
    });
  },
  OWN_INSTANCE_MS,
);

async function replayOf(orders: string[]): Promise<string[]> {
  const folder = await newFolder();
  const [log, menu] = [path.join(folder, 'orders.csv'), path.join(folder, 'prices.csv')];
  await writeFile(log, orders.join('\n'));
  await writeFile(menu, PRICES.join('\n'));
  return ['replay', log, '--menu', menu];
}

function manyOrders(count: number): string[] {
  const rows = Array.from({ length: count }, (_, index) => `${index + 1},2024-03-01,Lentil Soup,2`);
  return [ORDERS[0], ...rows];
}

/** At the only location of an instance. */
async function ordersSold(api: ApiClient): Promise<number> {
  const { items } = await api.get<{ items: { id: string }[] }>('/v1/locations');
  const restaurant = new Restaurant(api, items[0].id);
  const today = new Date().toISOString().slice(0, 10);
  return (await restaurant.sales('2000-01-01', today)).orders;
}
