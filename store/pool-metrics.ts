import type mongoose from 'mongoose';
import { Counter, Gauge } from 'prom-client';
import { registry } from '../platform/metrics.js';

const options = { labelNames: ['role'], registers: [registry] };

const usage = new Gauge({
  name: 'hotpass_mongo_pool_usage_ratio',
  help: 'The share of its connections that the fullest MongoDB pool has lent out',
  ...options,
});
const waiting = new Gauge({
  name: 'hotpass_mongo_pool_waiting',
  help: 'Calls that wait for a connection to MongoDB',
  ...options,
});
const timeouts = new Counter({
  name: 'hotpass_mongo_pool_timeouts_total',
  help: 'Calls that gave up waiting for a connection to MongoDB',
  ...options,
});

/** The driver keeps a pool for each member of the replica set, and any one can run out. */
export function watchPool(client: mongoose.mongo.MongoClient, role: string): void {
  const lent = new Map<string, Set<number>>();
  let waiters = 0;
  const report = (change: number): void => {
    // A call may have begun to wait before this began to watch.
    waiters = Math.max(0, waiters + change);
    waiting.set({ role }, waiters);
    const most = Math.max(0, ...[...lent.values()].map(({ size }) => size));
    // A size of 0 means no limit.
    usage.set({ role }, most / (client.options.maxPoolSize || Infinity));
  };

  client.on('connectionCheckOutStarted', () => report(1));
  client.on('connectionCheckedOut', ({ address, connectionId }) => {
    lent.set(address, (lent.get(address) ?? new Set<number>()).add(Number(connectionId)));
    report(-1);
  });
  client.on('connectionCheckOutFailed', ({ reason }) => {
    if (reason === 'timeout') timeouts.inc({ role });
    report(-1);
  });
  client.on('connectionCheckedIn', ({ address, connectionId }) => {
    lent.get(address)?.delete(Number(connectionId));
    report(0);
  });
  timeouts.inc({ role }, 0);
  report(0);
}
