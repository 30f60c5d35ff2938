import { collectDefaultMetrics, Gauge, Registry } from 'prom-client';

/** What this process counts itself. Each metric is declared beside the code that it measures. */
export const registry = new Registry();
collectDefaultMetrics({ register: registry });

const roles = new Gauge({
  name: 'hotpass_role_info',
  help: 'Always 1, for each role that this process runs',
  labelNames: ['role'],
  registers: [registry],
});

export function announceRole(role: 'api' | 'gateway' | 'worker'): void {
  roles.set({ role }, 1);
}

/** This process's metrics, and those of other sources, in Prometheus's text format. */
export async function metricsWith(...others: Promise<string>[]): Promise<string> {
  return (await Promise.all([registry.metrics(), ...others])).join('\n');
}
