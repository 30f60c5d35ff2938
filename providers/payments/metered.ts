import { Counter } from 'prom-client';
import type { ProviderPayment } from '../../domain/payments/payments.js';
import { registry } from '../../platform/telemetry/metrics.js';
import type { PaymentProvider } from './provider.js';

const OUTCOMES = {
  authorize: ['ok', 'declined', 'needs_guest', 'fault'],
  capture: ['ok', 'declined', 'fault'],
  refund: ['ok', 'declined', 'fault'],
  void: ['ok', 'fault'],
  find: ['ok', 'fault'],
} as const;
type Call = keyof typeof OUTCOMES;

const calls = new Counter({
  name: 'hotpass_payment_calls_total',
  help: 'Calls to payment providers. A decline is an answer, and a fault is none',
  labelNames: ['provider', 'call', 'outcome'],
  registers: [registry],
});

/** The same provider, with the calls that an order depends on counted. */
export function metered(name: string, provider: PaymentProvider): PaymentProvider {
  for (const [call, outcomes] of Object.entries(OUTCOMES))
    for (const outcome of outcomes) calls.inc({ provider: name, call, outcome }, 0);

  async function count<T, C extends Call>(
    call: C,
    answer: Promise<T>,
    outcomeOf?: (answer: T) => (typeof OUTCOMES)[C][number],
  ): Promise<T> {
    let outcome = 'fault';
    try {
      const answered = await answer;
      outcome = outcomeOf?.(answered) ?? 'ok';
      return answered;
    } finally {
      calls.inc({ provider: name, call, outcome });
    }
  }

  return {
    authorize: (...args) => count('authorize', provider.authorize(...args), outcomeOfHold),
    capture: (...args) =>
      count('capture', provider.capture(...args), ({ captured }) =>
        captured > 0 ? 'ok' : 'declined',
      ),
    refund: (...args) =>
      count('refund', provider.refund(...args), (status) =>
        status === 'failed' ? 'declined' : 'ok',
      ),
    void: (...args) => count('void', provider.void(...args)),
    find: (...args) => count('find', provider.find(...args)),
    findRefund: (...args) => count('find', provider.findRefund(...args)),
    list: provider.list.bind(provider),
    saveCard: provider.saveCard.bind(provider),
    forgetCard: provider.forgetCard.bind(provider),
    readWebhook: provider.readWebhook.bind(provider),
    findDispute: provider.findDispute.bind(provider),
    readers: provider.readers,
  };
}

function outcomeOfHold({ status }: ProviderPayment): 'ok' | 'declined' | 'needs_guest' {
  if (status === 'action_needed') return 'needs_guest';
  return status === 'declined' ? 'declined' : 'ok';
}
