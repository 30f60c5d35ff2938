import { readFileSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { register } from 'node:module';
import { cpus, tmpdir } from 'node:os';
import path from 'node:path';
import { accessTo } from '../dist/cli/connect.js';
import { startInstance } from '../dist/cli/local/instance.js';
import { ApiClient } from '../dist/simulator/api-client.js';

/** Runs the work against a fresh Hotpass on loopback, which is gone again afterwards. */
export async function withHotpass(work, { settings, roleScript } = {}) {
  const dataDir = await mkdtemp(path.join(tmpdir(), 'hotpass-bench-'));
  const { PATH, HOME, XDG_CACHE_HOME } = process.env;
  const instance = await startInstance({
    dataDir,
    host: '127.0.0.1',
    port: 0,
    env: { PATH, HOME, XDG_CACHE_HOME, ...settings },
    roleScript,
  });
  const pidOf = (name) => Number(readFileSync(path.join(dataDir, 'run', `${name}.pid`), 'utf8'));
  try {
    const access = await accessTo(instance);
    return await work({ ...access, instance, dataDir, pidOf, api: new ApiClient(access) });
  } finally {
    await instance.stop();
    await rm(dataDir, { recursive: true, force: true });
  }
}

/** The same, with the keys of a stand-in for Stripe that keeps a ledger. */
export async function withStripe(work, options = {}) {
  register('./typescript-hooks.mjs', import.meta.url);
  const { startStripe } = await import('../test/support/stand-ins/stripe.ts');
  const stripe = await startStripe();
  try {
    return await withHotpass(
      (hotpass) => {
        stripe.sendWebhooksTo(`${hotpass.url}/v1/webhooks/stripe`);
        return work({ ...hotpass, stripe });
      },
      { ...options, settings: stripe.env },
    );
  } finally {
    await stripe.stop();
  }
}

/** The same, with a mail server. */
export async function withMail(work) {
  register('./typescript-hooks.mjs', import.meta.url);
  const { mailServer } = await import('../test/support/stand-ins/mail-server.ts');
  const mail = await mailServer();
  const settings = { ...mail.settings, HOTPASS_PUBLIC_URL: 'https://order.example.com' };
  return withHotpass((hotpass) => work({ ...hotpass, mail }), { settings }).finally(mail.stop);
}

/** Resident memory now or, with `VmHWM`, at its peak. The API's process is the gateway's too. */
export function megabytesOf({ pidOf }, field = 'VmRSS') {
  const of = (name) => {
    const status = readFileSync(`/proc/${pidOf(name)}/status`, 'utf8');
    return Math.round(new RegExp(`${field}:\\s*(\\d+)`).exec(status)[1] / 1024);
  };
  return { worker: of('worker'), api: of('api') };
}

/** Processor time so far. Linux counts it in hundredths of a second. */
export function cpuMsOf({ pidOf }) {
  const of = (name) => {
    const fields = readFileSync(`/proc/${pidOf(name)}/stat`, 'utf8').split(' ');
    return [name, 10 * (Number(fields[13]) + Number(fields[14]))];
  };
  const { user, system } = process.cpuUsage();
  const load = (user + system) / 1000;
  return { ...Object.fromEntries(['worker', 'api', 'mongo', 'temporal'].map(of)), load };
}

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}

export const hardware = `${cpus().length} cores of ${cpus()[0].model}, Node ${process.versions.node}`;
