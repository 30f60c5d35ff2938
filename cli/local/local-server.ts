import type { Ports } from './ports.js';
import type { ProgramName } from './programs/wheels.js';

/** How to run one kind of server on this machine. */
export interface LocalServer {
  /** Names its folder, pid file and log. */
  name: string;
  program: ProgramName;
  /** The setting that replaces it with a server of the user's own. */
  variable: 'TEMPORAL_ADDRESS' | 'MONGODB_URI' | 'REDIS_URL';
  plan(folder: string, ports: Ports, program: string): Promise<ServerPlan>;
}

export interface ServerPlan {
  args: string[];
  env?: NodeJS.ProcessEnv;
  address: string;
  uiUrl?: string;
  /** One bounded try at making the running server usable. It throws until that is so. */
  setUp: () => Promise<void>;
}
