import { formatMoney } from '../../currency.js';
import type { Routing } from '../../kitchen/routing.js';
import { sum } from '../../money.js';
import { cookedOf } from '../../orders/compensations.js';
import type { Order } from '../../orders/order.js';
import { paymentOf } from '../../orders/owed.js';
import { isClosed, isSold } from '../../orders/status.js';
import type { ProviderPayment } from '../../payments/payments.js';
import { priceOrder } from '../../orders/pricing/price-order.js';
import type { Movement } from '../../stock/movements.js';
import { needsOf } from '../../stock/recipe.js';
import { MINUTE } from '../../time.js';
import type { Problem } from './problems.js';

/** How long a closed order may take to settle before that is a problem. */
const SETTLING_TIME = 10 * MINUTE;

/** What others recorded about one order. */
export interface Evidence {
  payments: ProviderPayment[];
  routing: Routing | undefined;
  movements: Movement[];
}

type Finding = [Problem['kind'], string];

export function checkOrder(order: Order, evidence: Evidence, now: number): Problem[] {
  return findingsFor(order, evidence, now).map(([kind, detail]) => ({
    kind,
    detail: `Order ${order.number}: ${detail}.`,
    orderId: order.id,
  }));
}

function findingsFor(order: Order, evidence: Evidence, now: number): Finding[] {
  if (!isClosed(order)) return [];
  if (order.settledAt === null) {
    const isOverdue = now - (order.history.at(-1)?.at ?? 0) > SETTLING_TIME;
    return isOverdue ? [['order_unsettled', 'it closed, but its money is not settled yet']] : [];
  }
  return [
    ...checkTotals(order),
    ...checkMoney(order, evidence.payments),
    ...checkTickets(order, evidence.routing),
    ...checkStock(order, evidence.movements),
  ];
}

function* checkTotals(order: Order): Generator<Finding> {
  const { totals } = priceOrder(order.lines, order.terms);
  for (const part of ['subtotal', 'discount', 'fees', 'tax', 'tip', 'total'] as const) {
    if (totals[part] === order.totals[part]) continue;
    const [stated, derived] = [money(order, order.totals[part]), money(order, totals[part])];
    yield ['order_totals', `its ${part} is ${stated}, but its lines give ${derived}`];
  }
}

function* checkMoney(order: Order, payments: ProviderPayment[]): Generator<Finding> {
  const held = sum(payments.map((payment) => (payment.status === 'held' ? payment.amount : 0)));
  if (held > 0) yield ['payment_still_held', `${money(order, held)} is still held on a card`];

  const cards = paymentOf(order.tenders.filter((tender) => tender.method === 'card'));
  for (const kind of ['captured', 'refunded'] as const) {
    const theirs = sum(payments.map((payment) => payment[kind]));
    if (theirs === cards[kind]) continue;
    const detail = `the provider ${kind} ${money(order, theirs)}, but the order says ${money(order, cards[kind])}`;
    yield ['payment_mismatch', detail];
  }

  const { captured, refunded } = paymentOf(order.tenders);
  const [paid, owed] = isSold(order) ? [captured, order.totals.total] : [captured - refunded, 0];
  if (paid !== owed) {
    yield [
      'payment_mismatch',
      `the guest paid ${money(order, paid)} and owed ${money(order, owed)}`,
    ];
  }
}

function* checkTickets(order: Order, routing: Routing | undefined): Generator<Finding> {
  const expected = isSold(order) ? 'served' : 'withdrawn';
  if (routing?.status !== expected) {
    yield ['ticket_mismatch', `its tickets are ${routing?.status ?? 'missing'}, not ${expected}`];
    return;
  }
  if (!isSold(order)) return;
  const ticketed = routing.tickets.flatMap((ticket) => ticket.lineIds);
  for (const line of order.lines) {
    const count = ticketed.filter((id) => id === line.id).length;
    if (count !== 1) yield ['ticket_mismatch', `${line.name} is on ${count} tickets`];
  }
}

function* checkStock(order: Order, movements: Movement[]): Generator<Finding> {
  const used = isSold(order) ? needsOf(order.lines) : cookedOf(order);
  for (const name of new Set([...used, ...movements].map((entry) => entry.ingredient))) {
    const changes = movements.filter((moved) => moved.ingredient === name).map((m) => m.change);
    const taken = sum(changes.map((change) => -change.onHand));
    const reserved = sum(changes.map((change) => change.reserved));
    const needed = used.find((portion) => portion.ingredient === name)?.quantity ?? 0;
    if (taken !== needed) {
      yield ['stock_mismatch', `it used ${needed} of ${name}, but the ledger took ${taken}`];
    }
    if (reserved !== 0) yield ['stock_mismatch', `${reserved} of ${name} is still reserved`];
  }
}

function money(order: Order, amount: number): string {
  return formatMoney(amount, order.currency);
}
