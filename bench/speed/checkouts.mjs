import { execFile, fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import path from 'node:path';
import { promisify } from 'node:util';
import { Client, Connection, WithStartWorkflowOperation } from '@temporalio/client';
import { cpuMsOf, withHotpass, withStripe } from '../support.mjs';
import { drive, openShop } from './shop.mjs';

export const [COUNT, WARM_UP] = [200, 30];
const GUESTS = [1, 8];

/** The same orders for each number of guests, after a warm-up with others. None is cooked. */
async function atEachLevel({ orders }, work, usedMs = () => ({})) {
  await drive(orders.slice(COUNT, COUNT + WARM_UP), 4, work);
  const figures = {};
  for (const guests of GUESTS) figures[guests] = await metered(orders, guests, work, usedMs);
  return figures;
}

/** With each process's processor time for one checkout. */
export async function metered(orders, guests, work, usedMs) {
  const before = usedMs();
  const figures = await drive(orders.slice(0, COUNT), guests, work);
  for (const [name, ms] of Object.entries(usedMs()))
    figures[`${name}CpuMs`] = Math.round((ms - before[name]) / COUNT);
  return figures;
}

export function checkouts(plan) {
  return withHotpass(async (hotpass) => ({
    hotpass: await atEachLevel(plan, (await openShop(hotpass, plan)).checkOut, () =>
      cpuMsOf(hotpass),
    ),
    sharing: await atEachLevel(plan, (await openShop(hotpass, plan, { sharing: true })).checkOut),
    floor: await floor(plan, hotpass.instance.env.TEMPORAL_ADDRESS),
  }));
}

async function floor(plan, address) {
  const worker = fork(new URL('floor-worker.mjs', import.meta.url), [address], { stdio: 'ignore' });
  const connection = await Connection.connect({ address });
  try {
    await once(worker, 'message', { signal: AbortSignal.timeout(120_000) });
    const { workflow } = new Client({ connection });
    const start = { taskQueue: 'floor', workflowIdConflictPolicy: 'FAIL' };
    return await atEachLevel(plan, () =>
      workflow.executeUpdateWithStart('answer', {
        startWorkflowOperation: new WithStartWorkflowOperation('floor', {
          ...start,
          workflowId: randomUUID(),
        }),
      }),
    );
  } finally {
    worker.kill('SIGKILL');
    await connection.close();
  }
}

/** The peer's own `run` prints a line of JSON for each number of guests. */
export async function peer(_plan, { peer: folder, menu, orders }) {
  if (!folder) return 'not given';
  const args = ['--menu', menu, '--orders', orders, '--count', COUNT, '--concurrency', ...GUESTS];
  const { stdout } = await promisify(execFile)(path.resolve(folder, 'run'), args.map(String), {
    timeout: 30 * 60_000,
  });
  return stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** The same `checkouts`, by the benchmark of another built checkout of Hotpass, such as a release. */
export async function other(_plan, { other: folder, menu, orders }) {
  if (!folder) return 'not given';
  const args = ['bench/speed/main.mjs', '--menu', menu, '--orders', orders, '--only', 'checkouts'];
  const { stdout } = await promisify(execFile)(process.execPath, args, {
    cwd: folder,
    timeout: 30 * 60_000,
  });
  return JSON.parse(stdout.trim().split('\n').at(-1)).checkouts;
}

export function stripe(plan) {
  return withStripe(async (hotpass) => {
    const shop = await openShop(hotpass, plan, { paymentProvider: 'stripe' });
    const pay = (order) => shop.checkOut(order, hotpass.stripe.tokens.ok());
    hotpass.stripe.latencyMs = 800;
    await drive(plan.orders.slice(COUNT, COUNT + WARM_UP), 4, pay);
    return metered(plan.orders, 20, pay, () => cpuMsOf(hotpass));
  });
}
