import { createHmac } from 'node:crypto';
import { newId, serve } from './server.js';
import { stripeApi } from './stripe-api.js';
import { get, now, StripeBooks } from './stripe-books.js';
import { webhookSender } from './webhooks.js';
import { listen } from './listen.js';

const STATUSES = {
  requires_action: 'action_needed',
  requires_capture: 'held',
  requires_payment_method: 'declined',
  succeeded: 'captured',
  canceled: 'voided',
};
const AUTHENTICATION_FAILED = {
  type: 'invalid_request_error',
  code: 'payment_intent_authentication_failure',
};

const isUntried = ({ status, last_payment_error }) =>
  status === 'requires_payment_method' && !last_payment_error;

/** A Stripe account on loopback, for the real SDK to talk to. */
export async function startStripe() {
  const [secret, webhookSecret] = [newId('sk_test_'), newId('whsec_')];
  const stopping = new AbortController();
  const webhooks = webhookSender((body) => {
    const time = now();
    const signature = createHmac('sha256', webhookSecret).update(`${time}.${body}`).digest('hex');
    return { 'stripe-signature': `t=${time},v1=${signature}` };
  }, stopping.signal);
  const books = new StripeBooks((type, object) =>
    webhooks.send({ id: newId('evt_'), object: 'event', type, created: now(), data: { object } }),
  );
  const { answer, controls } = stripeApi(books);
  const server = await serve({ secret, errorBody, answer }, stopping);
  const intents = () => [...books.intents.values()];

  return Object.assign(server, webhooks.controls, controls, {
    env: {
      STRIPE_SECRET_KEY: secret,
      STRIPE_PUBLISHABLE_KEY: newId('pk_test_'),
      STRIPE_WEBHOOK_SECRET: webhookSecret,
      STRIPE_API_BASE: server.url,
    },
    tokens: {
      ok: () => books.addMethod('ok'),
      declined: () => books.addMethod('declined'),
      wrongCvc: () => books.addMethod('wrongCvc'),
      expired: () => books.addMethod('expired'),
      slowBank: () => books.addMethod('slowBank'),
      threeDSecure: () => books.addMethod('threeDSecure'),
    },
    /** Amounts are in Stripe's units, and statuses in Hotpass's words. */
    ledger: () =>
      intents().map((intent) => ({
        reference: intent.id,
        key: intent.metadata.hotpass_key ?? null,
        status: isUntried(intent) ? 'action_needed' : STATUSES[intent.status],
        amount: intent.amount,
        captured: intent.amount_received,
        refunded: books.charges.get(intent.latest_charge)?.amount_refunded ?? 0,
      })),
    customers: () => [...books.customers.values()],
    secrets: () => [
      ...[secret, webhookSecret, ...books.methods.keys()],
      ...intents().map((intent) => intent.client_secret),
    ],

    /** The guest answers their bank. False if the payment no longer waits for that. */
    authenticate(clientSecretOrReference: string, succeeds = true) {
      const intent = get(books.intents, clientSecretOrReference.split('_secret_')[0]);
      if (intent.status !== 'requires_action') return false;
      if (succeeds) books.approve(intent);
      else books.decline(intent, AUTHENTICATION_FAILED);
      return true;
    },
    expireHold(reference: string) {
      books.cancel(get(books.intents, reference), 'expired');
    },
    nextRefundIs(status: 'pending' | 'failed') {
      books.nextRefund = status;
    },
    /** Settles the payment's latest pending refund or, with none, its latest that succeeded. */
    settleRefund(reference: string, status: 'succeeded' | 'failed') {
      const own = [...books.refunds.values()].filter((each) => each.payment_intent === reference);
      const latest = (wanted) => own.findLast((each) => each.status === wanted);
      const refund = latest('pending') ?? latest('succeeded');
      if (!refund) throw new Error(`${reference} has no refund to settle.`);
      books.settleRefund(refund, status);
    },
    dispute: (reference: string) => books.dispute(get(books.intents, reference)),
    closeDispute: (id: string, outcome: 'won' | 'lost') =>
      books.closeDispute(get(books.disputes, id), outcome),
    /** Money taken without Hotpass, as from the dashboard. Gives its reference. */
    addOutsidePayment(amount: number, currency = 'USD') {
      const card = { payment_method: 'pm_card_visa', capture_method: 'automatic' };
      return books.pay({ amount, currency: currency.toLowerCase(), ...card }).id;
    },
  });
}

/** Any number of accounts at one address, as at Stripe itself: the secret key says whose a call is. */
export async function startStripeAccounts() {
  const byKey = new Map();
  const front = await listen(async ({ url, method, headers }, body) => {
    const account = byKey.get(headers.authorization?.replace('Bearer ', ''));
    if (!account) return [401, errorBody(401, { headers })];
    const { host, connection, ...sent } = headers;
    const answer = await fetch(account.url + url, {
      method,
      headers: { ...sent, authorization: `Bearer ${account.env.STRIPE_SECRET_KEY}` },
      body: body.length > 0 ? body : undefined,
      signal: AbortSignal.timeout(30_000),
    });
    const isReplayed = answer.headers.get('idempotent-replayed');
    return [
      answer.status,
      await answer.json(),
      isReplayed && { 'idempotent-replayed': isReplayed },
    ];
  });
  return {
    url: front.url,
    async open() {
      const account = await startStripe();
      byKey.set(account.env.STRIPE_SECRET_KEY, account);
      return account;
    },
    /** Gives the account a new secret key, and ends its first. */
    rollKey(account) {
      const key = newId('sk_test_');
      byKey.set(key, account).delete(account.env.STRIPE_SECRET_KEY);
      return key;
    },
    stop: () => Promise.all([front, ...byKey.values()].map((each) => each.stop())),
  };
}

function errorBody(status: number, { headers }) {
  const errors = {
    401: { type: 'invalid_request_error', message: `Invalid API Key: ${headers.authorization}` },
    429: { type: 'invalid_request_error', code: 'rate_limit', message: 'Too many requests.' },
    503: { type: 'api_error', message: 'Stripe is unavailable.' },
  };
  return { error: errors[status] };
}
