import mongoose from 'mongoose';
import { z } from 'zod';
import type { LocalServer } from './local-server.js';
import { LOOPBACK } from './ports.js';

const REPLICA_SET = 'hotpass';
const TIMEOUT_MS = 10_000;

const helloSchema = z.object({ isWritablePrimary: z.boolean() });
const optionsSchema = z.object({ parsed: z.object({ storage: z.object({ dbPath: z.string() }) }) });
const configSchema = z.object({ members: z.tuple([z.object({ host: z.string() })]) });

export const mongo: LocalServer = {
  name: 'mongo',
  program: 'mongod',
  variable: 'MONGODB_URI',

  async plan(folder, ports) {
    const port = await ports.choose('mongo');
    const host = `${LOOPBACK}:${port}`;
    const address = `mongodb://${host}/hotpass?directConnection=true`;
    return {
      address,
      args: [
        ...['--bind_ip', LOOPBACK, '--port', `${port}`, '--nounixsocket', '--quiet'],
        ...['--dbpath', folder, '--wiredTigerCacheSizeGB', '1'],
        ...['--replSet', REPLICA_SET, '--oplogSize', '256'],
        ...['--setParameter', 'diagnosticDataCollectionEnabled=false'],
        // A killed process leaves its transaction open, which by default blocks others for a minute.
        ...['--setParameter', 'transactionLifetimeLimitSeconds=8'],
        // By default it waits 15 seconds for another member to take over, and there is none.
        ...['--setParameter', 'shutdownTimeoutMillisForSignaledShutdown=0'],
      ],
      async setUp() {
        const client = new mongoose.mongo.MongoClient(address, {
          serverSelectionTimeoutMS: 250,
          socketTimeoutMS: TIMEOUT_MS,
        });
        try {
          await becomePrimary(client, host, folder);
        } finally {
          await client.close();
        }
      },
    };
  },
};

async function becomePrimary(
  client: mongoose.mongo.MongoClient,
  host: string,
  folder: string,
): Promise<void> {
  const admin = client.db('admin');
  // Another instance may have won the port, and its replica set is not ours to change.
  const options = optionsSchema.parse(await admin.command({ getCmdLineOpts: 1 }));
  if (options.parsed.storage.dbPath !== folder) throw new Error(`Another MongoDB has ${host}.`);

  const members = [{ _id: 0, host }];
  const saved = await client.db('local').collection('system.replset').findOne();
  if (!saved) {
    await admin.command({ replSetInitiate: { _id: REPLICA_SET, members } });
  } else if (configSchema.parse(saved).members[0].host !== host) {
    // A replica set remembers its port, and on any other one does not recognise itself.
    await admin.command({ replSetReconfig: { ...saved, members }, force: true });
  }

  const hello = helloSchema.parse(await admin.command({ hello: 1 }));
  if (!hello.isWritablePrimary) throw new Error('MongoDB is not the primary yet.');
}
