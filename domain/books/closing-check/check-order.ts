import { formatMoney } from '../../currency.js';
import type { Routing } from '../../kitchen/routing.js';
import { sum } from '../../money.js';
import { cookedOf } from '../../orders/compensations.js';
import type { Order } from '../../orders/order.js';
import { cashDueOn, isCashOwedBack, keptOn, paymentOf } from '../../orders/owed.js';
import { isClosed, isSold } from '../../orders/status.js';
import type { ProviderPayment } from '../../payments/payments.js';
import { priceOrder } from '../../orders/pricing/price-order.js';
import type { Movement } from '../../stock/movements.js';
import { needsOf } from '../../stock/recipe.js';
import { MINUTE } from '../../time.js';
import { inEnglish, phrase, type Phrase, type Translate } from '../../language/phrase.js';
import type { Problem } from './problems.js';
import { isCooked } from '../../kitchen/schedule.js';
import { hasProvider } from '../../payments/tender-kinds.js';

/** How long a closed order may take to settle before that is a problem. */
const SETTLING_TIME = 10 * MINUTE;

/** The records kept outside an order, against which the closing check compares it. */
export interface Evidence {
  payments: ProviderPayment[];
  routing: Routing | undefined;
  movements: Movement[];
}

type Finding = [Problem['kind'], Phrase];

export function checkOrder(
  order: Order,
  evidence: Evidence,
  now: number,
  t: Translate = inEnglish,
): Problem[] {
  return findingsFor(order, evidence, now).map(([kind, finding]) => ({
    kind,
    detail: t(finding),
    orderId: order.id,
  }));
}

function findingsFor(order: Order, evidence: Evidence, now: number): Finding[] {
  if (!isClosed(order)) return order.check ? [leftOpen(order)] : [];
  if (order.settledAt === null) {
    const isOverdue = now - (order.history.at(-1)?.at ?? 0) > SETTLING_TIME;
    const finding = phrase('Order {number}: it closed, but its money is not settled yet.', {
      number: order.number,
    });
    return isOverdue ? [['order_unsettled', finding]] : [];
  }
  return [
    ...checkTotals(order),
    ...checkMoney(order, evidence.payments),
    ...checkCash(order),
    // A check's tickets and stock are those of its rounds.
    ...(order.check ? [] : checkTickets(order, evidence.routing)),
    ...(order.check ? [] : checkStock(order, evidence.movements)),
  ];
}

function leftOpen(check: Order): Finding {
  const finding = phrase('Check {number} ({name}) is still open, with {amount} to pay.', {
    number: check.number,
    name: check.table ?? check.check?.name ?? '–',
    amount: money(check, Math.max(0, cashDueOn(check))),
  });
  return ['check_left_open', finding];
}

function* checkTotals(order: Order): Generator<Finding> {
  const { totals } = priceOrder(order.lines, order.terms);
  for (const part of ['subtotal', 'discount', 'fees', 'tax', 'tip', 'total'] as const) {
    if (totals[part] === order.totals[part]) continue;
    const [stated, derived] = [money(order, order.totals[part]), money(order, totals[part])];
    const finding = phrase(
      'Order {number}: its {part, select, subtotal {subtotal} discount {discount} fees {fees} tax {tax} tip {tip} other {total}} is {stated}, but its lines give {derived}.',
      { number: order.number, part, stated, derived },
    );
    yield ['order_totals', finding];
  }
}

function* checkMoney(order: Order, payments: ProviderPayment[]): Generator<Finding> {
  const { number } = order;
  const held = sum(payments.map((payment) => (payment.status === 'held' ? payment.amount : 0)));
  if (held > 0) {
    const amount = money(order, held);
    yield [
      'payment_still_held',
      phrase('Order {number}: {amount} is still held on a card.', { number, amount }),
    ];
  }

  const cards = paymentOf(order.tenders.filter(hasProvider));
  for (const kind of ['captured', 'refunded'] as const) {
    const theirs = sum(payments.map((payment) => payment[kind]));
    if (theirs === cards[kind]) continue;
    const finding = phrase(
      kind === 'captured'
        ? 'Order {number}: the provider captured {theirs}, but the order says {ours}.'
        : 'Order {number}: the provider refunded {theirs}, but the order says {ours}.',
      { number, theirs: money(order, theirs), ours: money(order, cards[kind]) },
    );
    yield ['payment_mismatch', finding];
  }

  const { captured, refunded } = paymentOf(order.tenders);
  const [paid, owed] = isSold(order)
    ? [sum(order.tenders.map(keptOn)), order.totals.total]
    : [captured - refunded, 0];
  if (paid !== owed) {
    const finding = phrase('Order {number}: the guest paid {paid} and owed {owed}.', {
      number,
      paid: money(order, paid),
      owed: money(order, owed),
    });
    yield ['payment_mismatch', finding];
  }
}

function* checkCash(order: Order): Generator<Finding> {
  if (!isCashOwedBack(order)) return;
  const finding = phrase(
    'Order {number}: {amount} in cash has not been handed back to its guest.',
    {
      number: order.number,
      amount: money(order, -cashDueOn(order)),
    },
  );
  yield ['cash_not_returned', finding];
}

function* checkTickets(order: Order, routing: Routing | undefined): Generator<Finding> {
  const { number } = order;
  const expected = isSold(order) ? 'served' : 'withdrawn';
  if (routing?.status !== expected) {
    const finding = phrase(
      'Order {number}: its tickets are {status, select, open {open} served {served} withdrawn {withdrawn} other {missing}}, not {expected, select, served {served} other {withdrawn}}.',
      { number, status: routing?.status ?? 'missing', expected },
    );
    yield ['ticket_mismatch', finding];
    return;
  }
  if (!isSold(order)) return;
  const ticketed = routing.tickets.flatMap((ticket) => ticket.lineIds);
  for (const line of order.lines.filter(isCooked)) {
    const count = ticketed.filter((id) => id === line.id).length;
    if (count !== 1)
      yield [
        'ticket_mismatch',
        phrase('Order {number}: {dish} is on {count} tickets.', { number, dish: line.name, count }),
      ];
  }
}

function* checkStock(order: Order, movements: Movement[]): Generator<Finding> {
  const { number } = order;
  const used = isSold(order) ? needsOf(order.lines) : cookedOf(order);
  for (const name of new Set([...used, ...movements].map((entry) => entry.ingredient))) {
    const changes = movements.filter((moved) => moved.ingredient === name).map((m) => m.change);
    const taken = sum(changes.map((change) => -change.onHand));
    const reserved = sum(changes.map((change) => change.reserved));
    const needed = used.find((portion) => portion.ingredient === name)?.quantity ?? 0;
    if (taken !== needed) {
      yield [
        'stock_mismatch',
        phrase('Order {number}: it used {needed} of {name}, but the ledger took {taken}.', {
          number,
          needed,
          name,
          taken,
        }),
      ];
    }
    if (reserved !== 0)
      yield [
        'stock_mismatch',
        phrase('Order {number}: {reserved} of {name} is still reserved.', {
          number,
          reserved,
          name,
        }),
      ];
  }
}

function money(order: Order, amount: number): string {
  return formatMoney(amount, order.currency);
}
