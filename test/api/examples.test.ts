import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { demoRestaurant } from '../support/demo.js';
import { SHARED, tokenFor } from '../support/http.js';

const page = readFileSync('docs/api.md', 'utf8');
const examples = [...page.matchAll(/^```(\w+)\n([^]*?)^```$/gm)];
const RUNNERS = { sh: ['sh', '-ec'], js: [process.execPath, '--input-type=module', '-e'] };

test("the manual's examples place, edit, hand over and refund an order", async () => {
  const demo = await demoRestaurant();
  const env = {
    PATH: process.env.PATH,
    URL: SHARED.url,
    LOCATION: demo.id,
    TOKEN: await tokenFor('admin'),
  };
  const run = async ([, language, code]) => {
    const [program, ...args] = RUNNERS[language];
    const { stdout } = await promisify(execFile)(program, [...args, code], {
      env,
      timeout: 30_000,
    });
    return stdout && JSON.parse(stdout);
  };
  const [checkOut, edit, handOver, refund, ...untried] = examples;
  expect(untried).toEqual([]);

  const order = await run(checkOut);
  expect(order).toMatchObject({ status: 'ORDER_PLACED', lines: [{ quantity: 2 }] });
  env.ID = order.id;

  expect((await run(edit)).lines).toMatchObject([
    { item: 'cheeseburger', quantity: 1 },
    { item: 'fries', quantity: 1 },
  ]);

  await run(handOver);
  expect(await demo.settled(order)).toMatchObject({ status: 'COMPLETED' });

  const { amount } = await run(refund);
  await demo.becomes(order, { payment: { refunded: amount } });
  expect(amount).toBeGreaterThanOrEqual(1250);
});
