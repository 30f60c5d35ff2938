import { isAtLeast } from '../local/programs/versions.js';
import { failed, ok, warning, type Finding } from './check.js';

const LEAST_NODE = '20.19';
const GB = 1e9;
const [TOO_LITTLE_GB, LITTLE_GB] = [1, 5];
const MAX_SKEW_SECONDS = 5;

export function judgeNode(version: string): Finding {
  if (isAtLeast(version, LEAST_NODE)) return ok(`Node ${version}.`);
  return failed(`Node ${version} is too old.`, `Install Node ${LEAST_NODE} or newer.`);
}

export function judgeDisk(freeBytes: number, where: string): Finding {
  const detail = `${(freeBytes / GB).toFixed(1)} GB are free ${where}.`;
  if (freeBytes >= LITTLE_GB * GB) return ok(detail);
  const fix = 'Free some space or enlarge the disk: on a full one, no order can be placed.';
  return freeBytes < TOO_LITTLE_GB * GB ? failed(detail, fix) : warning(detail, fix);
}

/** The other clock was read at some time between `askedAt` and `answeredAt`. */
export function judgeClock(
  whose: string,
  time: number,
  askedAt: number,
  answeredAt: number,
): Finding {
  const skewSeconds = Math.max(askedAt - time, time - answeredAt) / 1000;
  if (skewSeconds <= MAX_SKEW_SECONDS)
    return ok(`It is within ${MAX_SKEW_SECONDS} seconds of ${whose}'s.`);
  return failed(
    `It is ${Math.round(skewSeconds)} seconds ${time > answeredAt ? 'behind' : 'ahead of'} ${whose}'s.`,
    'Turn on time synchronisation (NTP) on both machines.',
  );
}
