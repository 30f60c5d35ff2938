import { newId, Refusal } from './server.js';

export const MAIN_LOCATION = 'LMAIN';

const CURRENCIES = ['AUD', 'CAD', 'EUR', 'GBP', 'JPY', 'USD'];
const CARD = { card_brand: 'VISA', last_4: '4242', exp_month: 12, exp_year: 2034 };
const DECLINE = { category: 'PAYMENT_METHOD_ERROR', code: 'GENERIC_DECLINE', detail: 'Declined.' };
const DECLINES = {
  declined: DECLINE,
  wrongCvc: { ...DECLINE, code: 'CVV_FAILURE' },
  expired: { ...DECLINE, code: 'CARD_EXPIRED' },
};
const UNVERIFIED = { ...DECLINE, code: 'CARD_DECLINED_VERIFICATION_REQUIRED' };
const HOLD_HOURS = { online: 7 * 24, present: 36 };
const MAX_REFUNDS = 20;
const REFUND_TAKES_MS = 50;

export const timestamp = (inMs = 0) => new Date(Date.now() + inMs).toISOString();

export const invalid = (code: string, detail: string, field?: string, status = 400) =>
  new Refusal(status, { errors: [{ category: 'INVALID_REQUEST_ERROR', code, detail, field }] });

export function get(things: Map<string, object>, id: string) {
  if (things.has(id)) return things.get(id);
  throw invalid('NOT_FOUND', `Could not find ${id}.`, undefined, 404);
}

/** A Square account's objects, in Square's shapes, and the rules by which they change. */
export class SquareBooks {
  payments = new Map();
  refunds = new Map();
  disputes = new Map();
  customers = new Map();
  /** One-use tokens and saved cards. */
  sources = new Map();
  nextRefund = 'succeeded';
  /** Verification tokens, each with the source that it is for. */
  verifications = new Map();
  /** As banks in Europe do. */
  demandsVerification = false;

  constructor(private emit: (type: string, object: { id: string }) => void) {}

  addToken(behaviour: string) {
    const id = newId('cnon:');
    this.sources.set(id, { id, behaviour, isSpent: false });
    return id;
  }

  pay({ source_id, customer_id, amount_money, tip_money, autocomplete = true, ...labels }) {
    const { location_id = MAIN_LOCATION, reference_id, note } = labels;
    checkMoney(amount_money);
    if (reference_id?.length > 40) throw invalid('VALUE_TOO_LONG', 'Over 40.', 'reference_id');
    const source = this.spend(source_id, customer_id);
    const needsProof =
      this.demandsVerification && (source.behaviour === 'wallet' || source.customer_id);
    const isUnverified =
      needsProof && this.verifications.get(labels.verification_token) !== source_id;
    const decline = isUnverified ? UNVERIFIED : DECLINES[source.behaviour];
    const isDeclined = decline !== undefined;
    const total_money = { ...amount_money, amount: amount_money.amount + (tip_money?.amount ?? 0) };
    const payment = {
      ...{ id: newId('P'), created_at: timestamp(), version_token: newId('') },
      ...{ amount_money, tip_money, total_money, location_id, reference_id, note, customer_id },
      approved_money: { ...total_money, amount: isDeclined ? 0 : total_money.amount },
      ...{ source_type: 'CARD', card_details: { card: CARD } },
      delayed_until: timestamp(HOLD_HOURS[labels.isPresent ? 'present' : 'online'] * 3_600_000),
      capabilities:
        source.behaviour === 'fixed' ? [] : ['EDIT_AMOUNT_DOWN', 'EDIT_TIP_AMOUNT_DOWN'],
      status: isDeclined ? 'FAILED' : 'APPROVED',
    };
    this.payments.set(payment.id, payment);
    this.emit('payment.created', payment);
    if (isDeclined) throw new Refusal(400, { errors: [decline], payment });
    return autocomplete ? this.end(payment, 'COMPLETED') : payment;
  }

  lower(payment, { amount_money, tip_money = payment.tip_money }) {
    expectApproved(payment);
    checkMoney(amount_money);
    if (!payment.capabilities.includes('EDIT_AMOUNT_DOWN'))
      throw invalid('BAD_REQUEST', 'This payment cannot be lowered.', 'amount_money');
    const total_money = { ...amount_money, amount: amount_money.amount + (tip_money?.amount ?? 0) };
    if (total_money.amount > payment.approved_money.amount) {
      throw invalid('AMOUNT_TOO_HIGH', 'That is more than was approved.', 'amount_money');
    }
    return this.change(payment, { amount_money, tip_money, total_money });
  }

  end(payment, status: 'COMPLETED' | 'CANCELED') {
    if (payment.status === status) return payment;
    expectApproved(payment);
    return this.change(payment, { status });
  }

  /** It starts as pending, and completes by itself unless the test has asked to settle it. */
  refund(payment, amount_money, reason) {
    const { id: payment_id, location_id, refund_ids = [] } = payment;
    checkMoney(amount_money);
    if (payment.status !== 'COMPLETED' || refund_ids.length >= MAX_REFUNDS) {
      throw invalid('PAYMENT_NOT_REFUNDABLE', 'The payment cannot be refunded.');
    }
    if (amount_money.amount > payment.total_money.amount - this.refunded(payment)) {
      throw invalid('REFUND_AMOUNT_INVALID', 'That is more than is left to refund.');
    }
    const status = this.nextRefund === 'failed' ? 'REJECTED' : 'PENDING';
    const refund = { id: newId('R'), status, payment_id, location_id, amount_money, reason };
    this.refunds.set(refund.id, refund);
    this.emit('refund.created', refund);
    this.countRefunds(payment, [...refund_ids, refund.id]);

    const complete = () => refund.status === 'PENDING' && this.settleRefund(refund, 'COMPLETED');
    if (this.nextRefund === 'succeeded') setTimeout(complete, REFUND_TAKES_MS).unref();
    this.nextRefund = 'succeeded';
    return refund;
  }

  settleRefund(refund, status: 'COMPLETED' | 'FAILED') {
    refund.status = status;
    this.emit('refund.updated', refund);
    const payment = this.payments.get(refund.payment_id);
    if (status === 'FAILED') this.countRefunds(payment, payment.refund_ids);
  }

  refunded({ refund_ids = [] }) {
    return refund_ids
      .map((id) => this.refunds.get(id))
      .filter(({ status }) => status === 'PENDING' || status === 'COMPLETED')
      .reduce((total, refund) => total + refund.amount_money.amount, 0);
  }

  dispute({ id: payment_id, total_money: amount_money, status }) {
    if (status !== 'COMPLETED') throw new Error(`${payment_id} took no money to dispute.`);
    const dispute = {
      ...{ id: newId('D'), amount_money, disputed_payment: { payment_id } },
      ...{ state: 'EVIDENCE_REQUIRED', reason: 'NOT_RECEIVED', due_at: timestamp(7 * 86_400_000) },
    };
    this.disputes.set(dispute.id, dispute);
    this.emit('dispute.created', dispute);
    return dispute.id;
  }

  closeDispute(dispute, state: string) {
    this.emit('dispute.state.updated', Object.assign(dispute, { state }));
  }

  saveCard(token: string, customer) {
    const { behaviour } = this.spend(token, customer.id);
    if (behaviour === 'declined') throw new Refusal(400, { errors: [DECLINE] });
    const card = { id: newId('ccof:'), ...CARD, customer_id: customer.id, enabled: true };
    this.sources.set(card.id, card);
    return card;
  }

  private spend(id: string, customerId?: string) {
    const source = this.sources.get(id);
    if (!source) throw invalid('INVALID_CARD_DATA', `${id} is not a card.`, 'source_id');
    if (source.isSpent) throw invalid('CARD_TOKEN_USED', `${id} was used.`, 'source_id');
    if (!source.customer_id) return Object.assign(source, { isSpent: true });
    if (source.enabled && source.customer_id === customerId) return source;
    throw invalid('INVALID_CARD', `${id} is not on file for this customer.`, 'source_id');
  }

  private countRefunds(payment, refund_ids: string[]) {
    const refunded_money = { ...payment.total_money, amount: this.refunded({ refund_ids }) };
    this.change(payment, { refund_ids, refunded_money });
  }

  private change(payment, changes: object) {
    this.emit('payment.updated', Object.assign(payment, changes, { version_token: newId('') }));
    return payment;
  }
}

function checkMoney({ amount, currency }) {
  if (!CURRENCIES.includes(currency)) throw invalid('UNSUPPORTED_CURRENCY', `Not ${currency}.`);
  if (!Number.isInteger(amount)) throw invalid('EXPECTED_INTEGER', 'No integer.', 'amount');
  if (amount < 1) throw invalid('VALUE_TOO_LOW', 'Under the minimum.', 'amount_money.amount');
}

function expectApproved({ status }) {
  if (status !== 'APPROVED') throw invalid('BAD_REQUEST', `The payment is ${status}.`);
}
