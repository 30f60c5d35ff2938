import type { Settings } from '../../platform/config.js';
import { check, failed, skipped, type Check } from './check.js';
import { checkLostOrders } from './lost-orders.js';
import { checkMongo } from './mongo.js';
import { checkMail, checkPayments, checkRedis } from './services.js';
import { checkTemporal } from './temporal.js';
import { checkOpenWorkflows, checkStoredData, type Probes } from './upgrade.js';

type Variable = 'TEMPORAL_ADDRESS' | 'MONGODB_URI' | 'REDIS_URL';

export interface Scope {
  /** The servers that `hotpass start` runs. */
  local: Variable[];
  /** If not, then neither its servers nor a worker can be expected to answer. */
  isRunning: boolean;
}

/** Asks every server and provider that the settings name. */
export async function checkDependencies(
  settings: Settings,
  { local, isRunning }: Scope,
): Promise<Check[]> {
  // The worker's native code is the one part of Hotpass that does not load everywhere.
  const probes = (await import('../../workers/main.js').catch(() => undefined))?.probes;
  if (!probes) {
    const fix =
      'Install Hotpass again on this machine; on Linux it needs glibc, which Alpine lacks.';
    return [{ name: 'worker', ...failed("The worker's code does not load.", fix) }];
  }
  const ask = async (
    variable: Variable,
    look: (isLocal: boolean) => Promise<Check[]>,
  ): Promise<Check[]> =>
    isRunning || !local.includes(variable) ? look(local.includes(variable)) : [];

  const groups = await Promise.all([
    ask('TEMPORAL_ADDRESS', (isLocal) => checkTemporal(settings, probes.FIRST_TASK_QUEUE, isLocal)),
    ask('MONGODB_URI', async (isLocal) => {
      const checks = await checkMongo(settings.MONGODB_URI, isLocal);
      if (checks[0]?.status === 'failed') return checks;
      return [...checks, await checkStoredData(settings, probes)];
    }),
    ask('REDIS_URL', async (isLocal) => [
      await check('redis', () => checkRedis(settings.REDIS_URL, isLocal)),
    ]),
  ]);
  const servers = groups.flat().filter(({ name }) => isRunning || name !== 'worker');
  // Histories are encrypted with the stored data's keys, so a wrong key would fail every one.
  const canReplay = ['temporal-namespace', 'stored-data'].every((name) =>
    servers.some((each) => each.name === name && each.status !== 'failed'),
  );
  const workflows = canReplay
    ? await checkOpenWorkflows(settings, probes, isRunning)
    : {
        name: 'open-workflows',
        ...skipped('To replay them, Temporal and MongoDB must be running.'),
      };
  const lost = canReplay ? [await check('open-orders', () => checkLostOrders(settings))] : [];
  return [...servers, workflows, ...lost, ...(await checkProviders(settings, probes))];
}

/** In turn: loading an SDK holds up this process, which would time out any check beside it. */
async function checkProviders(settings: Settings, probes: Probes): Promise<Check[]> {
  const {
    SMTP_URL: mailUrl,
    STRIPE_SECRET_KEY: stripeKey,
    SQUARE_ACCESS_TOKEN: squareKey,
  } = settings;
  const unset = (...names: (keyof Settings)[]): string[] => names.filter((name) => !settings[name]);
  const checks = [];
  if (mailUrl) checks.push(await check('smtp', () => checkMail(mailUrl)));
  if (stripeKey) {
    const missing = unset('STRIPE_PUBLISHABLE_KEY', 'STRIPE_WEBHOOK_SECRET');
    const probe = (): Promise<void> => probes.stripe(stripeKey, settings);
    checks.push(
      await check('stripe', () => checkPayments('Stripe', 'STRIPE_SECRET_KEY', missing, probe)),
    );
  }
  if (squareKey) {
    const missing = unset('SQUARE_APPLICATION_ID', 'SQUARE_WEBHOOK_SIGNATURE_KEY');
    const probe = (): Promise<void> => probes.square(squareKey, settings);
    checks.push(
      await check('square', () => checkPayments('Square', 'SQUARE_ACCESS_TOKEN', missing, probe)),
    );
  }
  return checks;
}
