import { Gauge, Registry } from 'prom-client';
import { within } from '../deadline.js';
import type { Log } from '../log.js';

/** Gauges read from shared servers. Every worker reports the same value: use `max`, not `sum`. */
export const SHARED_GAUGES = {
  hotpass_station_on_time_ratio:
    "The share of today's tickets that were ready within their estimate",
  hotpass_kitchen_backlog_seconds:
    'The longest that a fired ticket has been open, less the time that its dishes take to cook',
  hotpass_stock_variance_minor_units: "What today's counts found less what the books had, at cost",
  hotpass_open_cases: 'Cases that wait for a person',
  hotpass_unbalanced_days:
    'Recent days that failed their closing check, and whose case is not resolved',
  hotpass_stalled_checkouts: 'Checkouts that are still undecided long after they expired',
  hotpass_outbox_lag_seconds: 'The age of the oldest event that Redis does not have yet',
  hotpass_stream_lag_seconds: 'The age of the oldest entry that a consumer group has not finished',
  hotpass_dead_letters: 'Events that a consumer group gave up on',
  hotpass_redis_memory_used_bytes: 'The memory that Redis uses',
  hotpass_redis_memory_limit_bytes: "Redis's maxmemory or, with none, its machine's memory",
  hotpass_task_queue_backlog: 'Workflow and activity tasks that wait for a worker',
  hotpass_task_queue_wait_seconds: 'The age of the oldest task that waits for a worker',
  hotpass_failing_workflows: 'Running workflows whose task keeps failing or timing out',
};

export interface Reading {
  gauge: keyof typeof SHARED_GAUGES;
  value: number;
  labels?: Record<string, string>;
}

export type Probe = () => Promise<Reading[]>;

/** Well inside the ten seconds that Prometheus gives a scrape. */
export const PROBE_WITHIN_MS = 3_000;

/** Reads gauges at each scrape. A failed probe's gauges are omitted, as zero would look healthy. */
export class Probes {
  private readonly underWay = new Map<string, Promise<Reading[]>>();
  private readonly failing = new Set<string>();

  constructor(
    private readonly probes: Record<string, Probe>,
    private readonly log: Log,
  ) {}

  /** In Prometheus's text format. */
  async scrape(): Promise<string> {
    const registry = new Registry();
    const success = new Gauge({
      name: 'hotpass_probe_success',
      help: 'Whether a group of gauges could be read for this scrape',
      labelNames: ['probe'],
      registers: [registry],
    });
    const gauges = new Map<string, Gauge>();
    await Promise.all(
      Object.entries(this.probes).map(async ([probe, read]) => {
        const readings = await this.read(probe, read);
        success.set({ probe }, readings ? 1 : 0);
        for (const { gauge: name, value, labels = {} } of readings ?? []) {
          const [help, labelNames] = [SHARED_GAUGES[name], Object.keys(labels)];
          const gauge =
            gauges.get(name) ?? new Gauge({ name, help, labelNames, registers: [registry] });
          gauges.set(name, gauge);
          gauge.set(labels, value);
        }
      }),
    );
    return registry.metrics();
  }

  private async read(name: string, probe: Probe): Promise<Reading[] | null> {
    // Scrapes share a read, so that a slow server is not asked again before it has answered.
    const reading = this.underWay.get(name) ?? probe().finally(() => this.underWay.delete(name));
    this.underWay.set(name, reading);
    try {
      const readings = await inTime(reading);
      this.failing.delete(name);
      return readings;
    } catch (error) {
      if (!this.failing.has(name)) this.log.warn({ err: error, probe: name }, 'A probe failed');
      this.failing.add(name);
      return null;
    }
  }
}

export function inTime<T>(work: Promise<T>): Promise<T> {
  return within(PROBE_WITHIN_MS, work);
}
