import { sum } from '../money.js';

export interface StationTimes {
  station: string;
  tickets: number;
  meanSeconds: number;
  p95Seconds: number;
  /** The share that were ready within their estimate, from 0 to 1. */
  onTime: number;
}

/** How many of a station's tickets took so many whole seconds from firing to their last bump. */
export interface TimeCount {
  station: string;
  seconds: number;
  tickets: number;
  onTime: number;
}

export function stationTimes(counts: TimeCount[]): StationTimes[] {
  return [...new Set(counts.map(({ station }) => station))].sort().map((station) => {
    const own = counts
      .filter((count) => count.station === station)
      .sort((a, b) => a.seconds - b.seconds);
    const tickets = sum(own.map((count) => count.tickets));
    let passed = 0;
    return {
      station,
      tickets,
      meanSeconds: Math.round(sum(own.map((count) => count.seconds * count.tickets)) / tickets),
      p95Seconds: own.find((count) => (passed += count.tickets) >= 0.95 * tickets)?.seconds ?? 0,
      onTime: sum(own.map((count) => count.onTime)) / tickets,
    };
  });
}
