import { randomUUID } from 'node:crypto';
import { chmod, readdir, utimes } from 'node:fs/promises';
import { Client } from '@temporalio/client';
import { judgeClock, judgeDisk, judgeNode } from '../../cli/doctor/machine.js';
import { DAY } from '../../domain/time.js';
import { sharedDatabase, sharedTemporal } from '../support/servers/servers.js';
import { mailServer } from '../support/stand-ins/mail-server.js';
import { startSquare } from '../support/stand-ins/square.js';
import { startStripe } from '../support/stand-ins/stripe.js';
import { eventually } from '../support/wait.js';
import { hotpass, SHARED_DATA } from './hotpass.js';
import { afterTest, cleanUp, newFolder, occupyPort } from './local/machine.js';
import { keysIn, writeSetUp } from '../../cli/local/data-folder.js';
import { writePrivateFile } from '../../cli/local/state-file.js';

const START_TIMER = 3;
const ROLE = {
  TEMPORAL_ADDRESS: process.env.TEST_TEMPORAL_ADDRESS,
  MONGODB_URI: process.env.TEST_MONGODB_URI,
  REDIS_URL: process.env.TEST_REDIS_URL,
  HOTPASS_SECRET: process.env.TEST_SECRET,
};
const [database, temporal] = [sharedDatabase(), sharedTemporal()];

afterEach(cleanUp);

async function doctor(args, env = {}) {
  const { code, stdout, stderr } = await hotpass(['doctor', '--json', ...args], env);
  const { checks } = JSON.parse(stdout);
  return {
    code,
    said: stdout + stderr,
    statuses: Object.fromEntries(checks.map(({ name, status }) => [name, status])),
    failures: Object.fromEntries(
      checks
        .filter(({ status }) => status === 'failed')
        .map(({ name, detail, fix }) => [name, `${detail} ${fix}`]),
    ),
  };
}

test('a running install and its providers pass', async () => {
  const [mail, stripe, square] = [await mailServer(), await startStripe(), await startSquare()];
  afterTest(() => Promise.all([mail.stop(), stripe.stop(), square.stop()]));
  const env = {
    ...mail.settings,
    ...stripe.env,
    ...square.env,
    HOTPASS_PUBLIC_URL: process.env.TEST_URL,
  };

  const { code, statuses, failures } = await doctor(SHARED_DATA, env);

  expect({ code, failures }).toEqual({ code: 0, failures: {} });
  const asked =
    'keys api temporal-namespace worker mongodb-transactions stored-data open-workflows redis smtp stripe square';
  expect(statuses).toMatchObject(Object.fromEntries(asked.split(' ').map((name) => [name, 'ok'])));
});

test('each broken dependency of a role is named with its setting, and no secret is shown', async () => {
  const stripe = await startStripe();
  afterTest(() => stripe.stop());
  const [password, deaf] = [randomUUID(), `127.0.0.1:${await occupyPort()}`];

  const { code, failures, said } = await doctor([], {
    ...ROLE,
    TEMPORAL_NAMESPACE: 'nowhere',
    MONGODB_URI: ROLE.MONGODB_URI.replace('//', `//cook:${password}@`),
    REDIS_URL: ROLE.REDIS_URL.replace('//', `//cook:${password}@`),
    SMTP_URL: `smtp://cook:${password}@${deaf}`,
    MAIL_FROM: 'orders@example.com',
    ...stripe.env,
    STRIPE_SECRET_KEY: `sk_test_${password}`,
  });

  expect(code).toBe(1);
  expect(failures).toEqual({
    'temporal-namespace': expect.stringMatching(/no such namespace.*TEMPORAL_NAMESPACE/),
    mongodb: expect.stringMatching(/refuses.*MONGODB_URI/),
    redis: expect.stringMatching(/refuses.*REDIS_URL/),
    smtp: expect.stringMatching(/does not answer.*SMTP_URL/),
    stripe: expect.stringMatching(/refuses.*STRIPE_SECRET_KEY/),
  });
  expect(said).not.toContain(password);
  expect(said).not.toContain(ROLE.HOTPASS_SECRET);
});

test('a namespace without a worker fails, and an empty database stays empty', async () => {
  const name = `doctor-${randomUUID()}`;
  await temporal.workflowService.registerNamespace({
    namespace: name,
    workflowExecutionRetentionPeriod: { seconds: 86_400 },
  });
  const MONGODB_URI = ROLE.MONGODB_URI.replace('/hotpass', `/${name}`);

  const { failures, statuses } = await doctor([], {
    ...ROLE,
    MONGODB_URI,
    TEMPORAL_NAMESPACE: name,
  });

  expect(failures).toEqual({ worker: expect.stringMatching(/No worker.*hotpass worker/) });
  expect(statuses).toMatchObject({ 'stored-data': 'ok', 'mongodb-clock': 'ok' });
  expect(await database.client.db(name).collections()).toEqual([]);
});

test('open workflows that this code would stall are named, and sound ones are not', async () => {
  const namespace = `doctor-${randomUUID()}`;
  const { connection, workflowService } = temporal;
  const retention = { workflowExecutionRetentionPeriod: { seconds: 86_400 } };
  await workflowService.registerNamespace({ namespace, ...retention });
  const { workflow } = new Client({ connection, namespace });
  const start = (type, workflowId, taskQueue = 'hotpass') =>
    workflow.start(type, { workflowId, taskQueue, args: ['cafe', Date.now() + DAY] });
  /** As a worker of some release, whose workflow begins by sleeping. */
  async function begin(type, workflowId) {
    await eventually(() => start(type, workflowId));
    const taskQueue = { name: 'hotpass' };
    const { taskToken } = await connection.withDeadline(Date.now() + 30_000, () =>
      workflowService.pollWorkflowTaskQueue({ namespace, taskQueue }),
    );
    const timer = { timerId: '1', startToFireTimeout: { seconds: 86_400 } };
    const commands = [{ commandType: START_TIMER, startTimerCommandAttributes: timer }];
    await workflowService.respondWorkflowTaskCompleted({ namespace, taskToken, commands });
  }
  await begin('menuTimerWorkflow', 'sound');
  await begin('restockWorkflow', 'changed');
  await begin('retiredWorkflow', 'retired');
  await start('menuTimerWorkflow', 'not-begun');
  await start('orderWorkflow', 'newer', 'hotpass-v999');
  await start('backUp', 'not-ours', 'operations');
  await eventually(async () => expect((await workflow.count()).count).toBe(6));

  const { failures } = await doctor([], { ...ROLE, TEMPORAL_NAMESPACE: namespace });

  expect(failures['open-workflows']).toMatch(/^3 open workflows would stall/);
  expect(failures['open-workflows'].match(/[\w-]+ \(.*?\)/g).sort()).toEqual([
    'changed (this code takes other steps)',
    'newer (a newer release began it)',
    'retired (this code fails on it)',
  ]);
});

test('data of a newer format fails, in the words that a role would use', async () => {
  const name = `doctor-${randomUUID()}`;
  const format = { _id: 'format', version: 999, keys: [] };
  await database.client.db(name).collection('format').insertOne(format);
  const MONGODB_URI = ROLE.MONGODB_URI.replace('/hotpass', `/${name}`);

  const { failures, statuses } = await doctor([], { ...ROLE, MONGODB_URI });

  expect(failures).toEqual({ 'stored-data': expect.stringContaining('has format 999') });
  expect(statuses['mongodb-disk']).toMatch(/ok|warning/);
});

test('a stopped folder is checked without being touched', async () => {
  const data = await newFolder();
  const secret = randomUUID();
  writePrivateFile(`${data}/secret`, secret);
  writeSetUp(data, { programs: {}, keys: keysIn({}, secret) });
  await chmod(`${data}/secret`, 0o644);
  await utimes(`${data}/set-up.json`, new Date('2099-01-01'), new Date('2099-01-01'));

  const { failures, statuses } = await doctor(['--data', data]);

  expect(failures).toEqual({
    keys: expect.stringContaining('chmod 600'),
    clock: expect.stringContaining('2099'),
  });
  expect(statuses).toMatchObject({ api: 'skipped', 'mongod-program': 'ok' });
  expect((await readdir(data)).sort()).toEqual(['secret', 'set-up.json']);
});

test('a person gets a table, and a missing setting by name', async () => {
  expect(await hotpass(['doctor'], { ...ROLE, HOTPASS_SECRET: '' })).toEqual({
    code: 1,
    stdout: expect.stringMatching(/^ok +node .*\nFAILED +settings +HOTPASS_SECRET must be set/),
    stderr: '1 check failed: settings.\n',
  });
});

test('the limits on Node, disk and clock', () => {
  const statuses = (...findings) => findings.map(({ status }) => status);

  expect(statuses(judgeNode('20.9.0'), judgeNode('20.19.0'), judgeNode('24.0.0'))).toEqual([
    'failed',
    'ok',
    'ok',
  ]);
  expect(statuses(...[0.9e9, 2e9, 5e9].map((bytes) => judgeDisk(bytes, 'here')))).toEqual([
    'failed',
    'warning',
    'ok',
  ]);
  expect(
    statuses(...[0, 12_000, 30_000].map((time) => judgeClock('MongoDB', time, 10_000, 20_000))),
  ).toEqual(['failed', 'ok', 'failed']);
});
