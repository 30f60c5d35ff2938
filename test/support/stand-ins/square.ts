import { createHmac, randomUUID } from 'node:crypto';
import { newId, serve } from './server.js';
import { squareApi } from './square-api.js';
import { get, MAIN_LOCATION, SquareBooks, timestamp } from './square-books.js';
import { webhookSender } from './webhooks.js';

const STATUSES = {
  APPROVED: 'held',
  FAILED: 'declined',
  COMPLETED: 'captured',
  CANCELED: 'voided',
};
const ERRORS = {
  401: { category: 'AUTHENTICATION_ERROR', code: 'UNAUTHORIZED' },
  429: { category: 'RATE_LIMIT_ERROR', code: 'RATE_LIMITED' },
  503: { category: 'API_ERROR', code: 'SERVICE_UNAVAILABLE' },
};

/** A Square account on loopback, for the real SDK to talk to. It takes any location id. */
export async function startSquare() {
  const [secret, signatureKey] = [newId('EAAA'), newId('')];
  const stopping = new AbortController();
  const webhooks = webhookSender((body, url) => {
    const hmac = createHmac('sha256', signatureKey).update(url + body);
    return { 'x-square-hmacsha256-signature': hmac.digest('base64') };
  }, stopping.signal);
  const books = new SquareBooks((type, object) => {
    const [kind] = type.split('.');
    const data = { type: kind, id: object.id, object: { [kind]: object } };
    webhooks.send({ event_id: randomUUID(), type, created_at: timestamp(), data });
  });
  const { answer, controls } = squareApi(books);
  const errorBody = (status) => ({ errors: [ERRORS[status]] });
  const server = await serve({ secret, errorBody, answer }, stopping);

  return Object.assign(server, webhooks.controls, controls, {
    env: {
      SQUARE_ACCESS_TOKEN: secret,
      SQUARE_APPLICATION_ID: newId('sandbox-sq0idb-'),
      SQUARE_WEBHOOK_SIGNATURE_KEY: signatureKey,
      SQUARE_API_BASE: server.url,
    },
    /** The account's main location. */
    locationId: MAIN_LOCATION,
    tokens: Object.fromEntries(
      ['ok', 'declined', 'wrongCvc', 'expired', 'wallet'].map((kind) => [
        kind,
        () => books.addToken(kind),
      ]),
    ),
    /** From now on, a saved card or a wallet is declined unless its buyer was verified. */
    demandVerification(isDemanded = true) {
      books.demandsVerification = isDemanded;
    },
    verifyBuyer(source: string) {
      const token = newId('verf:');
      books.verifications.set(token, source);
      return token;
    },
    /** Amounts are in Square's units, and statuses in Hotpass's words. */
    ledger: () =>
      [...books.payments.values()].map((payment) => ({
        reference: payment.id,
        key: payment.reference_id ?? null,
        status: STATUSES[payment.status],
        amount: payment.approved_money.amount || payment.total_money.amount,
        captured: payment.status === 'COMPLETED' ? payment.total_money.amount : 0,
        refunded: books.refunded(payment),
      })),
    customers: () => [...books.customers.values()],
    secrets: () => [secret, signatureKey, ...books.sources.keys()],

    expireHold(reference: string) {
      books.end(get(books.payments, reference), 'CANCELED');
    },
    /** Every refund starts as pending. After `pending`, the next stays so until it is settled. */
    nextRefundIs(status: 'pending' | 'failed') {
      books.nextRefund = status;
    },
    /** Settles the payment's latest pending refund or, with none, its latest that succeeded. */
    settleRefund(reference: string, status: 'succeeded' | 'failed') {
      const own = [...books.refunds.values()].filter((each) => each.payment_id === reference);
      const latest = (wanted) => own.findLast((each) => each.status === wanted);
      const refund = latest('PENDING') ?? latest('COMPLETED');
      if (!refund) throw new Error(`${reference} has no refund to settle.`);
      books.settleRefund(refund, status === 'succeeded' ? 'COMPLETED' : 'FAILED');
    },
    dispute: (reference: string) => books.dispute(get(books.payments, reference)),
    closeDispute: (id: string, outcome: 'won' | 'lost') =>
      books.closeDispute(get(books.disputes, id), outcome.toUpperCase()),
    /** Money taken without Hotpass, as at a Square till. Gives its reference. */
    addOutsidePayment(amount: number, currency = 'USD', details: object = {}) {
      const source_id = books.addToken('ok');
      return books.pay({ source_id, amount_money: { amount, currency }, ...details }).id;
    },
  });
}
