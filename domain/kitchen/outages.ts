import { sum } from '../money.js';
import { MINUTE, SECOND } from '../time.js';

/** When kitchen screens could last be served, and the latest spells in which they could not. */
export interface UptimeRecord {
  upAt: number;
  outages: { from: number; to: number }[];
}

export const NOTE_UPTIME_EVERY = 5 * SECOND;
/** Three missed uptime heartbeats count as an outage. */
export const OUTAGE_AFTER = 3 * NOTE_UPTIME_EVERY;
/** After an outage, tablets and the Wi-Fi take a while to come back too. */
const RECONNECTING = MINUTE;

/** How much of the time from `since` until `now` no screen could be served in. */
export function outageSince({ upAt, outages }: UptimeRecord, since: number, now: number): number {
  const ongoing = now - upAt > OUTAGE_AFTER ? [{ from: upAt, to: now }] : [];
  let counted = since;
  const spells = [...outages, ...ongoing]
    // An outage that ended before the order arrived did not hide the order from any screen.
    .filter(({ to }) => to > since)
    .map(({ from, to }) => {
      const length = Math.max(0, to + RECONNECTING - Math.max(from, counted));
      counted = Math.max(counted, to + RECONNECTING);
      return length;
    });
  return sum(spells);
}
