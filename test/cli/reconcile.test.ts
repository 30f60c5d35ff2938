import { standInApi } from '../simulator/stand-in-api.js';
import { expectFailure, hotpass, newRestaurant, SHARED_DATA } from './hotpass.js';
import { cleanUp, newFolder } from './local/machine.js';

const SHARED_URL = ['--url', String(process.env.TEST_URL)];

afterEach(cleanUp);

test('a day without orders balances', async () => {
  const { id } = await newRestaurant();

  expect(
    await hotpass(['reconcile', '--location', id, '--day', '2024-02-29', ...SHARED_DATA]),
  ).toEqual({
    code: 0,
    stdout: `Checked 0 orders of 2024-02-29 at ${id}: balanced.\nCash expected, without the float: €0.00.\n`,
    stderr: '',
  });
});

test('what "token" prints opens the instance at its URL', async () => {
  const { id } = await newRestaurant();
  const HOTPASS_TOKEN = (await hotpass(['token', ...SHARED_DATA])).stdout;

  const { code, stdout } = await hotpass(['reconcile', '--location', id, '--json', ...SHARED_URL], {
    HOTPASS_TOKEN,
  });

  expect(code).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ location: id, balanced: true, problems: [] });
});

test('each problem is printed, and the command fails', async () => {
  const problems = [
    { kind: 'payment_still_held', detail: 'A hold was left.', orderId: 'o-7' },
    { kind: 'stock_balance', detail: 'Buns are short.', ingredient: 'bun' },
  ];
  const books = {
    day: '2024-03-01',
    balanced: false,
    orders: 9,
    currency: 'GBP',
    cashExpected: 1250,
    problems,
  };
  const { url } = await standInApi(() => [200, books]);

  expect(
    await hotpass(['reconcile', '--location', 'cafe', '--url', url], { HOTPASS_TOKEN: 't' }),
  ).toEqual({
    code: 1,
    stdout: [
      'Checked 9 orders of 2024-03-01 at cafe: 2 problems.',
      'Cash expected, without the float: £12.50.',
      '  payment_still_held: A hold was left. (order o-7)',
      '  stock_balance: Buns are short.\n',
    ].join('\n'),
    stderr: 'The books of cafe do not balance on 2024-03-01.\n',
  });
});

test('each way of not reaching a location gets its own sentence', async () => {
  const reconcile = ['reconcile', '--location', 'nowhere'];
  const { url } = await standInApi(() => 'hang up');
  const env = { HOTPASS_TOKEN: 'forged' };

  expectFailure(await hotpass([...reconcile, ...SHARED_DATA]), 'nowhere');
  expectFailure(await hotpass([...reconcile, ...SHARED_URL]), 'set HOTPASS_TOKEN');
  expectFailure(await hotpass([...reconcile, ...SHARED_URL], env), /token/);
  expectFailure(await hotpass([...reconcile, '--url', url], env), `Cannot reach Hotpass at ${url}`);
  expectFailure(
    await hotpass([...reconcile, '--data', await newFolder()]),
    'No Hotpass is running',
  );
});
