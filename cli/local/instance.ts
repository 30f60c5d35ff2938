import { randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { urlOf } from '../../platform/listen.js';
import { UserError } from '../../platform/user-error.js';
import { accessFile, type InstanceAccess } from './access-file.js';
import { serveControl } from './control.js';
import { assertWhole, keysIn, readSecret, secretFile, writeSetUp } from './data-folder.js';
import { Ports } from './ports.js';
import { superviseServers, type Servers, type ServersOptions } from './servers.js';
import { StartFailure } from './service.js';
import { writeJsonFile, writePrivateFile } from './state-file.js';
import { Supervisor } from './supervisor.js';

export interface InstanceOptions extends ServersOptions {
  host: string;
  /** 0 takes a free port. */
  port: number;
  /** The script that runs a role, if not the `hotpass` command. */
  roleScript?: string;
  /** Runs once the servers answer, with the roles' settings. If it throws, no role is started. */
  beforeRoles?: (env: NodeJS.ProcessEnv) => Promise<void>;
}

export type Instance = Servers & InstanceAccess;

// Relative to this file's place under dist/.
const HOTPASS_SCRIPT = fileURLToPath(new URL('../../../bin/hotpass.js', import.meta.url));

/** Runs all of Hotpass on this machine, and resolves once an order can be placed. */
export async function startInstance(options: InstanceOptions): Promise<Instance> {
  const supervisor = await Supervisor.open(options.dataDir, options.onProgress);
  const file = accessFile(supervisor.dataDir);
  const withdraw = (): void => rmSync(file, { force: true });
  let stopped: Promise<void> | undefined;
  const stop = (): Promise<void> => {
    // A second call must not remove the file of an instance that has started here since.
    if (!stopped) withdraw();
    return (stopped ??= supervisor.stop());
  };

  const { signal } = options;
  const giveUp = (): void => void stop();
  signal?.addEventListener('abort', giveUp);
  try {
    withdraw();
    signal?.throwIfAborted();
    assertWhole(supervisor.dataDir);
    const instance = await superviseInstance(supervisor, options);
    const keys = keysIn(options.env, instance.secret);
    writeSetUp(supervisor.dataDir, { programs: instance.programs, keys });
    await serveControl(supervisor, instance.env);
    signal?.throwIfAborted();
    writeJsonFile(file, { url: instance.url, secret: instance.secret });
    return { ...instance, stop };
  } catch (error) {
    await stop();
    signal?.throwIfAborted();
    throw error;
  } finally {
    signal?.removeEventListener('abort', giveUp);
  }
}

async function superviseInstance(
  supervisor: Supervisor,
  options: InstanceOptions,
): Promise<Omit<Instance, 'stop'>> {
  const { host, roleScript = HOTPASS_SCRIPT } = options;
  const ports = new Ports(supervisor.dataDir);
  const workerEnv = await metricsPortOfWorker(ports, options);
  const port = await (options.port === 0
    ? ports.choose('api', { host })
    : ports.insistOn(host, options.port));
  const secret = options.env.HOTPASS_SECRET || secretOf(supervisor.dataDir);
  const servers = await superviseServers(supervisor, ports, options);

  const env = {
    ...options.env,
    ...servers.env,
    ...(servers.temporalUiUrl && { HOTPASS_TEMPORAL_UI_URL: servers.temporalUiUrl }),
    HOTPASS_SECRET: secret,
    HOTPASS_HOST: host,
    HOTPASS_PORT: `${port}`,
  };
  await options.beforeRoles?.(env);
  options.onProgress?.('Starting the worker and the API');
  await Promise.all([
    startRole(supervisor, 'worker', [roleScript, 'worker'], { ...env, ...workerEnv }),
    startRole(supervisor, 'api', [roleScript, 'api', '--with-gateway'], env),
  ]);
  return { ...servers, url: urlOf(host, port), secret };
}

/** The API takes the metrics port that was asked for, and the worker the next one. */
async function metricsPortOfWorker(
  ports: Ports,
  { host, env }: InstanceOptions,
): Promise<NodeJS.ProcessEnv> {
  const port = Number(env.HOTPASS_METRICS_PORT);
  // Unset, there is none. With 0, each role takes a free one.
  if (!port) return {};
  if (port === 65_535)
    throw new UserError(
      'HOTPASS_METRICS_PORT must be below 65535: the worker takes the next port.',
    );
  for (const each of [port, port + 1]) await ports.insistOn(host, each, 'HOTPASS_METRICS_PORT');
  return { HOTPASS_METRICS_PORT: `${port + 1}` };
}

async function startRole(
  supervisor: Supervisor,
  name: string,
  args: string[],
  env: NodeJS.ProcessEnv,
): Promise<void> {
  try {
    await supervisor.start('role', {
      name,
      program: process.execPath,
      args,
      env,
      ipc: true,
      ready: (child) => child.saidReady,
    });
  } catch (error) {
    const lastLine = error instanceof StartFailure ? error.child.lastErrorLine : '';
    // A role that crashed ends on Node's version, and then only its log can tell why.
    if (lastLine === '' || lastLine.startsWith('Node.js v')) throw error;
    throw new UserError(lastLine, { cause: error });
  }
}

function secretOf(dataDir: string): string {
  const saved = readSecret(dataDir);
  if (saved) return saved;
  const secret = randomBytes(32).toString('base64url');
  writePrivateFile(secretFile(dataDir), secret);
  return secret;
}
