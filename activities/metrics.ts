// Not translated, in this whole file: metrics are for operators.
import { Counter } from 'prom-client';
import { registry } from '../platform/telemetry/metrics.js';

export const lostOrders = new Counter({
  name: 'hotpass_lost_orders_total',
  help: 'Placed orders that had to be cancelled because their workflow was gone',
  registers: [registry],
});
