// Not translated, in this whole file: metrics are for operators.
import { Counter, Gauge } from 'prom-client';
import { registry } from '../platform/telemetry/metrics.js';

export const openSockets = new Gauge({
  name: 'hotpass_websocket_connections',
  help: 'Open WebSocket connections',
  registers: [registry],
});

export const droppedSockets = new Counter({
  name: 'hotpass_websocket_drops_total',
  help: 'WebSocket connections that the gateway ended, or that broke',
  labelNames: ['reason'],
  registers: [registry],
});
for (const reason of ['silent', 'slow_reader', 'error']) droppedSockets.inc({ reason }, 0);

export function watchFeed(feed: { lagMs: number }): void {
  new Gauge({
    name: 'hotpass_websocket_feed_lag_seconds',
    help: 'How long ago the gateway last knew that it had every event',
    registers: [registry],
    collect() {
      this.set(feed.lagMs / 1000);
    },
  });
}
