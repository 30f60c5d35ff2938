// Each fault ends by itself. Only this run's own processes are touched, by the ids in its folder.
import { setTimeout as delay } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { until } from './clients.mjs';

const PROCESSES = ['worker', 'api', 'temporal', 'mongo', 'redis'];

/** Gives the process's id, once the supervisor has it running. */
function send(signal, name, { pidOf }) {
  return until(`${name} to run`, 100, () => {
    try {
      const pid = pidOf(name);
      return pid > 0 && process.kill(pid, signal) && pid;
    } catch {
      return null;
    }
  });
}

const kill = (name) => (world) => send('SIGKILL', name, world);

const freeze = (name) => async (world, ms) => {
  const pid = await send('SIGSTOP', name, world);
  await delay(ms);
  try {
    process.kill(pid, 'SIGCONT');
  } catch (error) {
    // Another fault has killed it meanwhile.
    if (error.code !== 'ESRCH') throw error;
  }
};

export const FAULTS = {
  ...Object.fromEntries(PROCESSES.map((name) => [`kill ${name}`, kill(name)])),
  ...Object.fromEntries(PROCESSES.map((name) => [`freeze ${name}`, freeze(name)])),
  async 'empty redis'({ instance }) {
    const redis = new Redis(instance.env.REDIS_URL, { maxRetriesPerRequest: 100 });
    redis.on('error', () => undefined);
    await redis.flushall().finally(() => redis.disconnect());
  },
  'cut the tablet off': ({ tablet }, ms) => tablet.cutOff(ms),
  async 'fail payments'({ stripe }, ms, seed) {
    stripe.misbehave({ rate: 0.5, seed });
    await delay(ms);
    stripe.heal();
  },
  async 'lose the answers of payments'({ stripe }, ms, seed) {
    stripe.misbehave({ rate: 0.7, seed, kinds: ['lost_answer'] });
    await delay(ms);
    stripe.heal();
  },
};

/** Every kind comes up once before any comes again. */
export function planFaults(count, random) {
  const names = Object.keys(FAULTS);
  const rounds = Array.from({ length: Math.ceil(count / names.length) }, () =>
    random.sample(names, names.length),
  );
  return rounds
    .flat()
    .slice(0, count)
    .map((name) => ({ name, ms: random.between(1000, 12_000), seed: random.between(1, 1e6) }));
}
