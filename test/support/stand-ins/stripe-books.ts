import { newId, Refusal } from './server.js';

const MINIMUMS = { usd: 50, eur: 50, cad: 50, aud: 50, chf: 50, gbp: 30, jpy: 50, huf: 17_500 };
const WHOLE_UNITS_ONLY = ['isk', 'ugx'];
const CARD = { brand: 'visa', last4: '4242', exp_month: 12, exp_year: 2034 };
export const DECLINE = {
  type: 'card_error',
  code: 'card_declined',
  message: 'Your card was declined.',
};
const DECLINES = {
  declined: DECLINE,
  wrongCvc: {
    type: 'card_error',
    code: 'incorrect_cvc',
    message: 'The security code is incorrect.',
  },
  expired: { type: 'card_error', code: 'expired_card', message: 'Your card has expired.' },
};
const THREE_DECIMALS = ['bhd', 'jod', 'kwd', 'omr', 'tnd'];
const HOLD_DAYS = { card: 7, card_present: 2 };
const TEST_CARDS = {
  pm_card_visa: 'ok',
  pm_card_chargeDeclined: 'declined',
  pm_card_threeDSecure2Required: 'threeDSecure',
};

export const now = () => Math.floor(Date.now() / 1000);

export const invalid = (message: string, details = {}, status = 400) =>
  new Refusal(status, { error: { type: 'invalid_request_error', message, ...details } });

export function get(things: Map<string, object>, id: string, param = 'id') {
  if (things.has(id)) return things.get(id);
  const details = { code: 'resource_missing', param };
  throw invalid(`No such object: '${id}'`, details, param === 'id' ? 404 : 400);
}

/** A Stripe account's objects, in Stripe's shapes, and the rules by which they change. */
export class StripeBooks {
  intents = new Map();
  charges = new Map();
  refunds = new Map();
  disputes = new Map();
  customers = new Map();
  methods = new Map();
  nextRefund = 'succeeded';

  constructor(private emit: (type: string, object: object) => void) {}

  addMethod(behaviour: string) {
    const method = { id: newId('pm_'), object: 'payment_method', type: 'card', card: CARD };
    this.methods.set(method.id, { ...method, customer: null, behaviour, isSpent: false });
    return method.id;
  }

  /** Each use of a documented test id makes a new payment method. */
  method(id: string, param?: string) {
    const isTestCard = Object.hasOwn(TEST_CARDS, id);
    return get(this.methods, isTestCard ? this.addMethod(TEST_CARDS[id]) : id, param);
  }

  pay({ payment_method: token, ...details }) {
    const { amount, currency, customer = null } = details;
    checkAmount(amount, currency, 'amount');
    const method = this.method(token, 'payment_method');
    if (method.isSpent) throw invalid(`The PaymentMethod ${token} may not be used again.`);
    if (method.customer && method.customer !== customer) {
      throw invalid(`${token} belongs to another Customer.`, { param: 'payment_method' });
    }
    method.isSpent = !method.customer;

    const intent = this.create({ ...details, payment_method: method.id });
    const decline = DECLINES[method.behaviour];
    if (decline) {
      this.decline(intent, decline);
      throw new Refusal(402, { error: { ...decline, payment_intent: intent } });
    }
    // The intent is listed while its bank is still being asked.
    if (method.behaviour === 'slowBank') throw new Refusal(500, { error: { type: 'api_error' } });
    if (method.behaviour === 'ok') return this.approve(intent);
    const next_action = { type: 'use_stripe_sdk', use_stripe_sdk: {} };
    return this.change(intent, 'requires_action', { status: 'requires_action', next_action });
  }

  /** Unconfirmed. */
  create({ amount, currency, capture_method, customer = null, metadata = {}, ...rest }) {
    checkAmount(amount, currency, 'amount');
    const id = newId('pi_');
    const intent = {
      ...{ id, object: 'payment_intent', created: now(), client_secret: newId(`${id}_secret_`) },
      ...{ amount, amount_capturable: 0, amount_received: 0, currency, capture_method },
      ...{ customer, metadata, payment_method: rest.payment_method ?? null, latest_charge: null },
      payment_method_types: Object.values(rest.allowed_payment_method_types ?? ['card']),
      ...{ status: 'requires_payment_method', last_payment_error: null },
    };
    this.intents.set(id, intent);
    this.emit('payment_intent.created', intent);
    return intent;
  }

  approve(intent, type = 'card') {
    const card = { ...CARD, capture_before: now() + HOLD_DAYS[type] * 24 * 3600 };
    const { id: payment_intent, amount, currency } = intent;
    const charge = {
      ...{ id: newId('ch_'), object: 'charge', payment_intent, amount, currency },
      ...{ amount_captured: 0, amount_refunded: 0, payment_method_details: { type, [type]: card } },
    };
    this.charges.set(charge.id, charge);
    const held = { status: 'requires_capture', amount_capturable: amount, next_action: null };
    Object.assign(intent, held, { latest_charge: charge.id, last_payment_error: null });
    if (intent.capture_method !== 'manual') return this.capture(intent);
    return this.change(intent, 'amount_capturable_updated', {});
  }

  decline(intent, last_payment_error) {
    const failed = { status: 'requires_payment_method', payment_method: null, next_action: null };
    return this.change(intent, 'payment_failed', { ...failed, last_payment_error });
  }

  capture(intent, amount = intent.amount) {
    expectStatus(intent, ['requires_capture']);
    if (amount > intent.amount_capturable) {
      throw invalid('That is more than can be captured.', { code: 'amount_too_large' });
    }
    checkAmount(amount, intent.currency, 'amount_to_capture');
    this.charges.get(intent.latest_charge).amount_captured = amount;
    const captured = { status: 'succeeded', amount_received: amount, amount_capturable: 0 };
    return this.change(intent, 'succeeded', captured);
  }

  cancel(intent, cancellation_reason = null) {
    expectStatus(intent, ['requires_capture', 'requires_action', 'requires_payment_method']);
    const ended = { status: 'canceled', amount_capturable: 0, next_action: null };
    return this.change(intent, 'canceled', { ...ended, cancellation_reason });
  }

  refund(intent, amount: number, metadata = {}) {
    expectStatus(intent, ['succeeded']);
    const charge = this.charges.get(intent.latest_charge);
    if (charge.disputed) throw invalid('The charge is disputed.', { code: 'charge_disputed' });
    if (!(amount >= 1) || amount > charge.amount_captured - charge.amount_refunded) {
      throw invalid('That is not within the unrefunded amount.', { param: 'amount' });
    }
    const refund = {
      ...{ id: newId('re_'), object: 'refund', created: now(), status: this.nextRefund, metadata },
      ...{ amount, currency: intent.currency, payment_intent: intent.id, charge: charge.id },
    };
    this.nextRefund = 'succeeded';
    this.refunds.set(refund.id, refund);
    if (refund.status !== 'failed') charge.amount_refunded += amount;
    this.emit('refund.created', refund);
    this.emit('charge.refunded', charge);
    return refund;
  }

  settleRefund(refund, status: string) {
    refund.status = status;
    if (status === 'failed') this.charges.get(refund.charge).amount_refunded -= refund.amount;
    this.emit(status === 'failed' ? 'refund.failed' : 'refund.updated', refund);
  }

  dispute(intent) {
    expectStatus(intent, ['succeeded']);
    const { id: payment_intent, latest_charge: charge, amount_received: amount, currency } = intent;
    const dispute = {
      ...{ id: newId('du_'), object: 'dispute', payment_intent, charge, amount, currency },
      ...{ status: 'needs_response', reason: 'product_not_received' },
      evidence_details: { due_by: now() + 7 * 24 * 3600 },
    };
    this.disputes.set(dispute.id, dispute);
    this.charges.get(charge).disputed = true;
    this.emit('charge.dispute.created', dispute);
    return dispute.id;
  }

  closeDispute(dispute, status: string) {
    dispute.status = status;
    this.charges.get(dispute.charge).disputed = status === 'lost';
    this.emit('charge.dispute.closed', dispute);
  }

  /** Only a SetupIntent asks the bank. */
  setUp(method, customer) {
    if (DECLINES[method.behaviour]) throw new Refusal(402, { error: DECLINES[method.behaviour] });
    const setup = { id: newId('seti_'), object: 'setup_intent', payment_method: method };
    if (method.behaviour === 'threeDSecure') return { ...setup, status: 'requires_action' };
    this.attach(method, customer);
    return { ...setup, status: 'succeeded' };
  }

  attach(method, customer) {
    if (method.isSpent || (method.customer && method.customer !== customer.id)) {
      throw invalid(`The PaymentMethod ${method.id} may not be used again.`);
    }
    return Object.assign(method, { customer: customer.id });
  }

  detach(method) {
    if (!method.customer) throw invalid(`${method.id} is not attached to a customer.`);
    return Object.assign(method, { customer: null, isSpent: true });
  }

  private change(intent, event: string, changes: object) {
    this.emit(`payment_intent.${event}`, Object.assign(intent, changes));
    return intent;
  }
}

function checkAmount(amount: number, currency: string, param: string) {
  if (!/^[a-z]{3}$/.test(currency)) throw invalid('Invalid currency.', { param: 'currency' });
  if (!Number.isInteger(amount) || (WHOLE_UNITS_ONLY.includes(currency) && amount % 100 !== 0)) {
    throw invalid('Invalid amount.', { code: 'parameter_invalid_integer', param });
  }
  if (THREE_DECIMALS.includes(currency) && amount % 10 !== 0)
    throw invalid('The amount must end in 0.', { param });
  if (amount < (MINIMUMS[currency] ?? 1)) {
    throw invalid('The amount is under the minimum.', { code: 'amount_too_small', param });
  }
}

function expectStatus(intent, allowed: string[]) {
  if (allowed.includes(intent.status)) return;
  const details = { code: 'payment_intent_unexpected_state', payment_intent: intent };
  throw invalid(`This PaymentIntent has a status of ${intent.status}.`, details);
}
