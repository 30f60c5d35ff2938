// Not translated, in this whole file: metrics are for operators.
import { Histogram } from 'prom-client';
import type { StoredOrder } from '../domain/orders/order.js';
import { cardAwaitingGuest } from '../domain/orders/status.js';
import { isRefused, type Refused } from '../domain/refusal.js';
import { registry } from '../platform/telemetry/metrics.js';

const OUTCOMES = ['placed', 'needs_guest', 'declined', 'refused', 'undecided', 'failed'] as const;
const CHECKOUT_ROUTE = '/v1/locations/{location}/orders';

const requestSeconds = new Histogram({
  name: 'hotpass_http_request_duration_seconds',
  help: 'How long requests took to answer',
  labelNames: ['method', 'route', 'status'],
  registers: [registry],
});

const checkoutSeconds = new Histogram({
  name: 'hotpass_checkout_duration_seconds',
  help: "How long a checkout's first try took. Only undecided and failed are faults",
  labelNames: ['outcome'],
  buckets: [0.05, 0.1, 0.25, 0.5, 1, 2, 4, 8, 12],
  registers: [registry],
});
for (const outcome of OUTCOMES) checkoutSeconds.zero({ outcome });

export function countRequest(
  request: { method: string; route: string; status: number },
  seconds: number,
): void {
  requestSeconds.observe(request, seconds);
  // Counted here because, with MongoDB down, a checkout fails before it reaches its handler.
  if (request.method === 'POST' && request.route === CHECKOUT_ROUTE && request.status >= 500)
    checkoutSeconds.observe({ outcome: 'failed' }, seconds);
}

/** For a first try only: a browser that asks again and again is still one order. */
export function countCheckout(answer: StoredOrder | Refused, seconds: number): void {
  // This refusal becomes a 503, which `countRequest` counts.
  if (isRefused(answer) && answer.refusal.code === 'unavailable') return;
  checkoutSeconds.observe({ outcome: outcomeOf(answer) }, seconds);
}

function outcomeOf(answer: StoredOrder | Refused): (typeof OUTCOMES)[number] {
  if (isRefused(answer)) {
    const { code } = answer.refusal;
    // On a first try no guest has had the time to walk away, so it was Hotpass that gave up.
    if (code === 'checkout_abandoned') return 'failed';
    return code === 'payment_declined' ? 'declined' : 'refused';
  }
  if (cardAwaitingGuest(answer)) return 'needs_guest';
  return answer.status === 'PAYMENT_PENDING' ? 'undecided' : 'placed';
}
