import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect } from 'node:net';
import path from 'node:path';
import { pipeline } from 'node:stream';
import { createServer } from 'node:tls';
import { Redis } from 'ioredis';
import mongoose from 'mongoose';
import { Ports } from '../../cli/local/ports.js';
import { findProgram } from '../../cli/local/programs/programs.js';
import { startServers } from '../../cli/local/servers.js';
import { serve } from '../support/account.js';
import { client, must } from '../support/http.js';
import { restaurant } from '../support/restaurant.js';
import { eventually } from '../support/wait.js';
import { expectFailure, hotpass, launch } from './hotpass.js';
import { afterTest, cleanUp, newFolder } from './local/machine.js';

afterEach(cleanUp);

async function ownServers() {
  const dataDir = await newFolder();
  const servers = await startServers({ dataDir, env: process.env });
  afterTest(servers.stop);
  const ports = new Ports(await newFolder());
  const settings = { HOTPASS_SECRET: randomUUID(), HOTPASS_PORT: `${await ports.choose('api')}` };
  return { env: { ...servers.env, ...settings }, ports };
}

async function startRoles(env) {
  const site = { url: `http://127.0.0.1:${env.HOTPASS_PORT}`, secret: env.HOTPASS_SECRET };
  launch(['api', '--with-gateway'], env);
  await launch(['worker'], env).printed(/taking orders/);
  await eventually(() => must(client(undefined, site).get('/readyz')));
  return restaurant({ site });
}

/** Its own authority, for the servers and their clients alike. */
async function newCertificate() {
  const folder = await newFolder();
  const [cert, key] = ['cert.pem', 'key.pem'].map((name) => path.join(folder, name));
  const args = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1 -subj /CN=localhost
    -addext subjectAltName=DNS:localhost,IP:127.0.0.1 -addext basicConstraints=critical,CA:FALSE`;
  execFileSync('openssl', [...args.split(/\s+/), '-out', cert, '-keyout', key], {
    stdio: 'ignore',
  });
  return { cert, key };
}

/** Ends TLS in front of a server that has none, and gives the address to use in its place. */
async function behindTls(address, { cert, key }, options = {}) {
  const [, port] = /127\.0\.0\.1:(\d+)/.exec(address);
  const pem = { cert: readFileSync(cert), key: readFileSync(key), ca: readFileSync(cert) };
  const front = createServer({ ...pem, ...options }, (socket) =>
    pipeline(socket, connect(Number(port), '127.0.0.1'), socket, () => undefined),
  );
  await once(front.listen(0, '127.0.0.1'), 'listening');
  afterTest(() => front.close());
  return address.replace(`:${port}`, `:${front.address().port}`);
}

test('an order is served over mutual TLS to Temporal, and TLS with passwords to MongoDB and Redis', async () => {
  const [{ env }, files] = [await ownServers(), await newCertificate()];
  const mongo = new mongoose.mongo.MongoClient(env.MONGODB_URI);
  await mongo.db().command({ createUser: 'hotpass', pwd: 'mongo-word', roles: ['readWrite'] });
  await mongo.close();
  const redis = new Redis(env.REDIS_URL);
  afterTest(() => redis.disconnect());
  await redis.config('SET', 'requirepass', 'redis-word');
  const mutual = { requestCert: true, ALPNProtocols: ['h2'] };
  const anonymous = {
    ...env,
    TEMPORAL_ADDRESS: await behindTls(env.TEMPORAL_ADDRESS, files, mutual),
    TEMPORAL_TLS_SERVER_CA_CERT_PATH: files.cert,
    TEMPORAL_TLS_SERVER_NAME: 'localhost',
    MONGODB_URI: `${(await behindTls(env.MONGODB_URI, files)).replace('//', '//hotpass:mongo-word@')}&tls=true`,
    REDIS_URL: (await behindTls(env.REDIS_URL, files)).replace('redis://', 'rediss://:redis-word@'),
    NODE_EXTRA_CA_CERTS: files.cert,
  };
  // On a busy machine it would log its progress with the new database first.
  const refused = hotpass(['worker'], { ...anonymous, HOTPASS_LOG_LEVEL: 'warn' });

  const grill = await startRoles({
    ...anonymous,
    TEMPORAL_TLS_CLIENT_CERT_PATH: files.cert,
    TEMPORAL_TLS_CLIENT_KEY_PATH: files.key,
  });
  await serve(grill, await grill.place({ burger: 1 }));

  expect(await grill.problems()).toEqual([]);
  await eventually(async () => expect(await redis.xlen('orders-stream')).toBeGreaterThan(0));
  expectFailure(await refused, /Cannot reach Temporal.*TLS settings/);
});

test('reports can read from a secondary', async () => {
  const { env, ports } = await ownServers();
  const port = await ports.choose('secondary');
  const args = ['--port', `${port}`, '--replSet', 'hotpass', '--nounixsocket', '--oplogSize', '64'];
  const mongod = spawn(
    await findProgram('mongod', { env: process.env }),
    [...args, '--dbpath', await newFolder()],
    { stdio: 'ignore' },
  );
  afterTest(() => mongod.kill('SIGKILL') && once(mongod, 'exit'));
  const [primary, secondary] = [
    env.MONGODB_URI,
    `mongodb://127.0.0.1:${port}/hotpass?directConnection=true`,
  ].map((uri) => new mongoose.mongo.MongoClient(uri));
  afterTest(() => Promise.all([primary.close(), secondary.close()]));
  const { config } = await primary.db('admin').command({ replSetGetConfig: 1 });
  const members = [...config.members, { _id: 1, host: `127.0.0.1:${port}`, priority: 0, votes: 0 }];
  await primary
    .db('admin')
    .command({ replSetReconfig: { ...config, members, version: config.version + 1 } });
  await eventually(async () =>
    expect(await secondary.db().command({ hello: 1 })).toMatchObject({ secondary: true }),
  );
  const grill = await startRoles({
    ...env,
    MONGODB_URI: env.MONGODB_URI.replace('directConnection=true', 'replicaSet=hotpass'),
    HOTPASS_REPORTS_FROM_SECONDARY: 'true',
  });
  await secondary.db().command({ profile: 2 });

  const order = await grill.place({ burger: 2 });
  await serve(grill, order);

  const path = `${grill.path}/reports/summary?from=${order.day}&to=${order.day}`;
  await eventually(async () =>
    expect(await must(grill.admin.get(path))).toMatchObject({ orders: 1, sales: 2000 }),
  );
  const read = await secondary.db().collection('system.profile').distinct('command.find');
  expect(read).toContain('roll_ups');
  expect(read).not.toContain('orders');
});
