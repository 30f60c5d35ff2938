import { randomUUID } from 'node:crypto';
import { Connection } from '@temporalio/client';
import { Redis } from 'ioredis';
import { HOTPASS } from '../cli/hotpass.js';
import { newFolder, start } from '../cli/local/machine.js';
import { SHARED } from '../support/http.js';
import { eventually } from '../support/wait.js';

/** The settings of a Hotpass on the shared servers, whose work the shared worker does not see. */
export async function ownSettings(redisDatabase: number) {
  const namespace = `test-${randomUUID()}`;
  const connection = await Connection.connect({ address: process.env.TEST_TEMPORAL_ADDRESS });
  const { workflowService, operatorService } = connection;
  await workflowService.registerNamespace({
    namespace,
    workflowExecutionRetentionPeriod: { seconds: 86_400 },
  });
  await eventually(() => operatorService.listSearchAttributes({ namespace }));
  await connection.close();

  const REDIS_URL = `${process.env.TEST_REDIS_URL}/${redisDatabase}`;
  const redis = new Redis(REDIS_URL);
  await redis.flushdb().finally(() => redis.disconnect());
  return {
    TEMPORAL_ADDRESS: process.env.TEST_TEMPORAL_ADDRESS,
    TEMPORAL_NAMESPACE: namespace,
    MONGODB_URI: `${process.env.TEST_MONGODB_URI}`.replace('/hotpass', `/${namespace}`),
    REDIS_URL,
    HOTPASS_SECRET: SHARED.secret,
  };
}

/** The real roles, as `hotpass start` runs them. `cleanUp` stops them. */
export async function startRoles(settings, port = 0) {
  const env = { ...process.env, ...settings };
  return start(await newFolder(), { env, port, roleScript: HOTPASS });
}
