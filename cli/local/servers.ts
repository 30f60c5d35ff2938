import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { keepTrying } from './deadline.js';
import type { LocalServer, ServerPlan } from './local-server.js';
import { mongo } from './mongo.js';
import { Ports } from './ports.js';
import { findProgram, type ProgramOptions } from './programs/programs.js';
import { redis } from './redis.js';
import { StartFailure } from './service.js';
import { Supervisor } from './supervisor.js';
import { temporal } from './temporal.js';

export interface ServersOptions extends ProgramOptions {
  dataDir: string;
}

export interface ServerAddresses {
  env: Record<LocalServer['variable'], string>;
  /** Undefined where Temporal is the user's own. */
  temporalUiUrl: string | undefined;
  /** The program behind each server that runs here. */
  programs: Partial<Record<LocalServer['variable'], string>>;
}

export interface Servers extends ServerAddresses {
  stop: () => Promise<void>;
}

type Provided = Pick<ServerPlan, 'address' | 'uiUrl'> & { program?: string };

export const LOCAL_SERVERS = [temporal, mongo, redis];

const PORT_ATTEMPTS = 3;
const PORT_TAKEN = /address already in use/i;
// The rest holds Hotpass's secrets, and settings such as a locale that can stop a server.
const INHERITED = ['PATH', 'HOME', 'TMPDIR', 'LD_LIBRARY_PATH'];

/** Runs Temporal, MongoDB and Redis on loopback, except those that `env` gives an address for. */
export async function startServers(options: ServersOptions): Promise<Servers> {
  const supervisor = await Supervisor.open(options.dataDir, options.onProgress);
  try {
    const addresses = await superviseServers(supervisor, new Ports(supervisor.dataDir), options);
    return { ...addresses, stop: () => supervisor.stop() };
  } catch (error) {
    await supervisor.stop();
    throw error;
  }
}

export async function superviseServers(
  supervisor: Supervisor,
  ports: Ports,
  options: ProgramOptions,
): Promise<ServerAddresses> {
  const provide = async (server: LocalServer): Promise<Provided> => {
    const address = options.env[server.variable];
    return address ? { address } : runLocally(server, supervisor, ports, options);
  };
  const [workflows, documents, events] = await Promise.all([
    provide(temporal),
    provide(mongo),
    provide(redis),
  ]);
  return {
    env: {
      TEMPORAL_ADDRESS: workflows.address,
      MONGODB_URI: documents.address,
      REDIS_URL: events.address,
    },
    temporalUiUrl: workflows.uiUrl,
    programs: {
      TEMPORAL_ADDRESS: workflows.program,
      MONGODB_URI: documents.program,
      REDIS_URL: events.program,
    },
  };
}

export async function runLocally(
  server: LocalServer,
  supervisor: Supervisor,
  ports: Ports,
  options: ProgramOptions,
): Promise<Provided> {
  const folder = path.join(supervisor.dataDir, server.name);
  await mkdir(folder, { recursive: true, mode: 0o700 });
  const program = await findProgram(server.program, { ...options, signal: supervisor.stopping });
  const env = Object.fromEntries(INHERITED.map((name) => [name, options.env[name]]));

  options.onProgress?.(`Starting ${server.name}`);
  for (let attempt = 1; ; attempt++) {
    const plan = await server.plan(folder, ports, program);
    try {
      await supervisor.start('server', {
        name: server.name,
        program,
        args: plan.args,
        env: { ...env, ...plan.env },
        ready: (_child, signal) => keepTrying(signal, plan.setUp),
      });
      return { ...plan, program };
    } catch (error) {
      // Instances that start together can each find the same port free.
      const lostPort = error instanceof StartFailure && PORT_TAKEN.test(error.child.recentOutput);
      if (!lostPort || attempt === PORT_ATTEMPTS) throw error;
    }
  }
}
