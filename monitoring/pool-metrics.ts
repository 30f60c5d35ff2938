import type mongoose from 'mongoose';
import { Counter, Gauge } from 'prom-client';
import { registry } from '../platform/telemetry/metrics.js';

const options = { labelNames: ['role'], registers: [registry] };

/** By role. They are read when metrics are asked for, since the pool changes with every call. */
const pools = new Map<string, () => { usage: number; waiting: number }>();

new Gauge({
  name: 'hotpass_mongo_pool_usage_ratio',
  help: 'The share of its connections that the fullest MongoDB pool has lent out',
  ...options,
  collect() {
    for (const [role, read] of pools) this.set({ role }, read().usage);
  },
});
new Gauge({
  name: 'hotpass_mongo_pool_waiting',
  help: 'Calls that wait for a connection to MongoDB',
  ...options,
  collect() {
    for (const [role, read] of pools) this.set({ role }, read().waiting);
  },
});
const timeouts = new Counter({
  name: 'hotpass_mongo_pool_timeouts_total',
  help: 'Calls that gave up waiting for a connection to MongoDB',
  ...options,
});

/** The driver keeps a pool for each member of the replica set, and any one can run out. */
export function watchPool(client: mongoose.mongo.MongoClient, role: string): void {
  const lent = new Map<string, Set<number>>();
  let waiting = 0;
  // Never below 0: a call may have started waiting before these listeners were added.
  const endWait = (): number => (waiting = Math.max(0, waiting - 1));

  client.on('connectionCheckOutStarted', () => (waiting += 1));
  client.on('connectionCheckedOut', ({ address, connectionId }) => {
    lent.set(address, (lent.get(address) ?? new Set<number>()).add(Number(connectionId)));
    endWait();
  });
  client.on('connectionCheckOutFailed', ({ reason }) => {
    if (reason === 'timeout') timeouts.inc({ role });
    endWait();
  });
  client.on('connectionCheckedIn', ({ address, connectionId }) =>
    lent.get(address)?.delete(Number(connectionId)),
  );
  timeouts.inc({ role }, 0);
  pools.set(role, () => {
    const most = Math.max(0, ...[...lent.values()].map(({ size }) => size));
    // A size of 0 means no limit.
    return { usage: most / (client.options.maxPoolSize || Infinity), waiting };
  });
}
