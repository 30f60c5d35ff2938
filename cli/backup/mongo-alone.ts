import { Ports } from '../local/ports.js';
import { mongo } from '../local/mongo.js';
import type { ProgramOptions } from '../local/programs/programs.js';
import { runLocally } from '../local/servers.js';
import { Supervisor } from '../local/supervisor.js';

/** Holds a data folder, with its MongoDB running and nothing else, until the work is done. */
export async function withMongoAlone<T>(
  dataDir: string,
  options: ProgramOptions,
  work: (uri: string) => Promise<T>,
): Promise<T> {
  const supervisor = await Supervisor.open(dataDir, options.onProgress);
  try {
    const { address } = await runLocally(mongo, supervisor, new Ports(dataDir), options);
    return await work(address);
  } finally {
    await supervisor.stop();
  }
}
