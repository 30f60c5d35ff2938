import { randomUUID } from 'node:crypto';
import { Client, Connection } from '@temporalio/client';
import { Worker } from '@temporalio/worker';
import { Ports } from '../../cli/local/ports.js';
import { startServers } from '../../cli/local/servers.js';
import { dataConverterFor } from '../../platform/payload-codec.js';
import { afterTest, cleanUp, newFolder } from '../cli/local/machine.js';
import { purchase } from '../support/restaurant.js';
import { eventually } from '../support/wait.js';
import { RELEASED, TODAY } from './installs.js';
import { L, openRestaurant } from './restaurant.js';
import { actionsAt, beginService, expectSound } from './service.js';

/** Only the last release runs beside today's. */
const OLD = RELEASED.at(-1);
const CASH = { method: 'cash' };

afterEach(cleanUp);

/** Servers of their own, on which roles of either release come and go. The old ones run at first. */
async function cluster() {
  const servers = await startServers({ dataDir: await newFolder(), env: process.env });
  afterTest(servers.stop);
  const env = { ...servers.env, HOTPASS_SECRET: randomUUID(), HOTPASS_HOST: '127.0.0.1' };
  const ports = new Ports(await newFolder());
  const connection = Connection.lazy({ address: env.TEMPORAL_ADDRESS });
  afterTest(() => connection.close());

  async function startWorker(hotpass) {
    const worker = hotpass.start(['worker'], env);
    await worker.printed(/taking orders/);
    return worker;
  }
  async function startApi(hotpass) {
    const port = await ports.choose(randomUUID());
    const api = hotpass.start(['api', '--with-gateway'], { ...env, HOTPASS_PORT: `${port}` });
    await api.printed(/API is listening/);
    const url = `http://127.0.0.1:${port}`;
    return { ...api, url, isReady: async () => (await fetch(`${url}/readyz`)).ok };
  }
  const [oldWorker, oldApi] = await Promise.all([startWorker(OLD), startApi(OLD)]);
  const grill = await openRestaurant(oldApi.url, await OLD.run(['token'], env));
  const temporal = new Client({ connection, dataConverter: dataConverterFor(env) });
  return { env, temporal, grill, oldWorker, oldApi, startWorker, startApi };
}

test('both releases serve side by side, and the old one alone again after a rollback', async () => {
  const { env, temporal, grill, oldApi, startWorker, startApi } = await cluster();
  const finishService = await beginService(grill);
  await TODAY.run(['migrate'], env);
  const newApi = await startApi(TODAY);
  expect([await oldApi.isReady(), await newApi.isReady()]).toEqual([true, false]);
  const newWorker = await startWorker(TODAY);
  await eventually(async () => expect(await newApi.isReady()).toBe(true));

  grill.site.url = newApi.url;
  const books = await finishService();

  expectSound(books);
  const [firstQueue, newQueue] = await runsByQueue(temporal);
  expect(newQueue.map(({ type }) => type)).toContain('orderWorkflow');
  // Whichever worker took a turn in them, the old release can take the next.
  const options = {
    workflowBundle: { codePath: `${OLD.folder}/dist/workflow-bundle.js` },
    dataConverter: dataConverterFor(env),
  };
  for await (const { workflowId, error } of Worker.runReplayHistories(options, firstQueue))
    expect({ workflowId, error }).toEqual({ workflowId, error: undefined });

  await Promise.all([newApi.stop(), newWorker.stop()]);
  grill.site.url = (await startApi(OLD)).url;
  await actionsAt(grill).serve(await grill.anyone.post(`${L}/orders`, purchase({ burger: 1 })));
  expect(await grill.manager.get(`${L}/reconciliation`)).toMatchObject({ balanced: true });
});

test('each order keeps the rules that it began under, and only a new worker gets a new one', async () => {
  const { env, grill, oldWorker, oldApi, startWorker, startApi } = await cluster();
  const { serve, settled } = actionsAt(grill);
  const checkout = purchase({ burger: 1 }, { payments: [CASH] });
  const send = (order, what, body) =>
    grill.till.call('POST', `/v1/orders/${order.id}/${what}`, body, randomUUID());
  async function payAfterFiftyRefusals(order) {
    for (let count = 0; count < 50; count++) {
      const { body } = await send(order, 'edits', { remove: [{ id: 'l9', quantity: 1 }] });
      expect(body.code).toBe('invalid_request');
    }
    return (await send(order, 'payments', CASH)).status;
  }
  const oldOrder = await grill.anyone.post(`${L}/orders`, checkout);
  expect(await payAfterFiftyRefusals(oldOrder)).toBe(413);

  // A proxy that ignores readiness sends a checkout to a new API before any new worker runs.
  grill.site.url = (await startApi(TODAY)).url;
  const key = randomUUID();
  expect((await grill.anyone.call('POST', `${L}/orders`, checkout, key)).status).toBe(202);
  const { stdout } = await TODAY.start(['doctor'], env).ended;
  expect(stdout).toMatch(
    /FAILED +open-workflows +Open workflows wait for a worker: 1 on hotpass-v/,
  );
  await startWorker(TODAY);
  const newOrder = await grill.anyone.post(`${L}/orders`, checkout, key);
  expect(await payAfterFiftyRefusals(newOrder)).toBe(200);

  await oldWorker.stop();
  expect((await send(oldOrder, 'payments', CASH)).status).toBe(413);
  grill.site.url = oldApi.url;
  await grill.manager.post(`/v1/orders/${oldOrder.id}/cancel`);
  expect(await settled(oldOrder)).toMatchObject({ status: 'CANCELLED' });
  expect(await serve(newOrder)).toMatchObject({ payment: { captured: 1089 } });
  expect(await grill.manager.get(`${L}/reconciliation`)).toMatchObject({ balanced: true });
});

/** Those on the queue that both releases poll, with their histories, and the others. */
async function runsByQueue(temporal) {
  const [shared, others] = [[], []];
  for await (const { workflowId, runId, type, taskQueue } of temporal.workflow.list()) {
    const history = await temporal.workflow.getHandle(workflowId, runId).fetchHistory();
    if (history.events.some((event) => event.workflowTaskCompletedEventAttributes))
      (taskQueue === 'hotpass' ? shared : others).push({ workflowId, type, history });
  }
  return [shared, others];
}
