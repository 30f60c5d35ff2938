import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';

export const registry = new Registry();
collectDefaultMetrics({ register: registry });

export const requestSeconds = new Histogram({
  name: 'hotpass_http_request_duration_seconds',
  help: 'How long requests took to answer',
  labelNames: ['method', 'route', 'status'],
  registers: [registry],
});

export const openSockets = new Gauge({
  name: 'hotpass_websocket_connections',
  help: 'Open WebSocket connections',
  registers: [registry],
});
