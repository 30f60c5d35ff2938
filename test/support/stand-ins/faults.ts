import { setTimeout as delay } from 'node:timers/promises';

export const FAULT_KINDS = [
  'outage',
  'rate_limit',
  'error_before',
  'error_after',
  'slow',
  'lost_answer',
] as const;
export type FaultKind = (typeof FAULT_KINDS)[number];

/** How long a `slow` request takes: a time, or until the test lets it through. */
type Slowness = { slowMs?: number; until?: Promise<unknown> };
export type Fault = Slowness & { kind: FaultKind };

const SLOW_MS = 1_500;

/** Decides which requests go wrong. */
export function faultPlan() {
  const planned: (Fault & { pattern: RegExp })[] = [];
  const counts = Object.fromEntries(FAULT_KINDS.map((kind) => [kind, 0]));
  let byChance: (() => Fault | null) | null = null;

  return {
    draw(method: string, path: string): Fault | null {
      const index = planned.findIndex(
        ({ pattern }) => pattern.test(path) || pattern.test(`${method} ${path}`),
      );
      const fault = index >= 0 ? planned.splice(index, 1)[0] : (byChance?.() ?? null);
      if (fault) counts[fault.kind] += 1;
      return fault;
    },

    controls: {
      /** The pattern is tried on `/v1/refunds` and on `POST /v1/refunds`. */
      failNext(kind: FaultKind, pattern: RegExp | string = '', slowness: Slowness = {}) {
        planned.push({ kind, pattern: new RegExp(pattern), ...slowness });
      },
      misbehave({ rate, seed = 1, kinds = FAULT_KINDS, slowMs }: Misbehaviour) {
        const random = seeded(seed);
        byChance = () =>
          random() < rate ? { kind: kinds[Math.floor(random() * kinds.length)], slowMs } : null;
      },
      heal() {
        byChance = null;
        planned.length = 0;
      },
      faultCounts: () => ({ ...counts }),
    },
  };
}

interface Misbehaviour {
  rate: number;
  seed?: number;
  kinds?: readonly FaultKind[];
  slowMs?: number;
}

export async function dawdle(fault: Fault | null, signal: AbortSignal) {
  if (fault?.kind !== 'slow') return;
  await (fault.until ?? delay(fault.slowMs ?? SLOW_MS, undefined, { signal }));
}

/** The minimal standard generator, started away from the small values that small seeds give. */
function seeded(seed: number) {
  const MODULUS = 2 ** 31 - 1;
  let state = ((seed * 1_000_003) % (MODULUS - 1)) + 1;
  return () => (state = (state * 48_271) % MODULUS) / MODULUS;
}
