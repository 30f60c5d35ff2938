import { randomUUID } from 'node:crypto';
import { Client } from '@temporalio/client';
import { HOUR } from '../../domain/time.js';
import { ensureSchedules } from '../../workers/schedules.js';
import { sharedTemporal } from '../support/servers/servers.js';
import { eventually } from '../support/wait.js';

const { connection } = sharedTemporal();

const schedule = (name, hours, workflowType = 'sweepWorkflow') => ({
  name,
  every: hours * HOUR,
  workflowType,
  staticSummary: name,
});

test("Schedules follow the code, and keep an operator's pause and own Schedules", async () => {
  const namespace = randomUUID();
  const retention = { workflowExecutionRetentionPeriod: { seconds: 86_400 } };
  await connection.workflowService.registerNamespace({ namespace, ...retention });
  const temporal = new Client({ connection, namespace });
  const ids = async () => {
    const found = [];
    for await (const { scheduleId } of temporal.schedule.list()) found.push(scheduleId);
    return found.sort();
  };
  await eventually(() => ensureSchedules(temporal, [schedule('kept', 24), schedule('gone', 24)]));
  await temporal.schedule.getHandle('hotpass-kept').pause('For the stocktake');
  await temporal.schedule.create({
    scheduleId: 'hotpass-backup',
    spec: {},
    action: { type: 'startWorkflow', workflowType: 'backUp', taskQueue: 'operations' },
  });
  await eventually(async () => expect(await ids()).toHaveLength(3));

  await ensureSchedules(temporal, [schedule('kept', 48, 'nightlyWorkflow'), schedule('new', 24)]);

  await eventually(async () =>
    expect(await ids()).toEqual(['hotpass-backup', 'hotpass-kept', 'hotpass-new']),
  );
  expect(await temporal.schedule.getHandle('hotpass-kept').describe()).toMatchObject({
    spec: { intervals: [{ every: 48 * HOUR }] },
    action: { workflowType: 'nightlyWorkflow' },
    state: { paused: true, note: 'For the stocktake' },
  });
});
