import type { Settings } from '../config.js';
import type { Log } from '../log.js';
import type { Tracing } from './open-telemetry.js';

/** Null with no collector set, and then nothing of OpenTelemetry is loaded. */
export async function startTracing(
  role: string,
  { OTEL_EXPORTER_OTLP_ENDPOINT: endpoint }: Settings,
  log: Log,
): Promise<Tracing | null> {
  if (!endpoint) return null;
  const { openTelemetry } = await import('./open-telemetry.js');
  return openTelemetry(`hotpass-${role}`, endpoint, log);
}
