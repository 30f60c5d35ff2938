// Checks the five promises from what the clients were told and from the provider's ledger. It
// imports nothing of Hotpass, and works out every price and portion by itself.
import { badgesAddUp } from './badges.mjs';
import { DELIVERY_FEE, DISHES, FLOAT } from './menu.mjs';

const sum = (items, of) => items.reduce((total, item) => total + of(item), 0);
const unitsIn = (lines, ingredient) =>
  sum(lines, ({ item, quantity }) => (DISHES[item].needs[ingredient] ?? 0) * quantity);
const isSold = ({ final }) => final.status === 'COMPLETED' || final.status === 'REFUNDED';
const kept = (payments) => sum(payments, ({ captured, refunded }) => captured - refunded);

/** Gives each violation as `{promise, detail}`. */
export function audit(evidence) {
  const { records, shown, deliveries, stock, report, closings } = evidence;
  const paymentsOf = (id) => evidence.ledger.filter(({ key }) => key.startsWith(id));
  const placed = records
    .filter(({ id }) => id)
    .map((record) => ({ ...record, payments: paymentsOf(record.id) }));
  const orders = placed
    .filter(({ loads }) => !loads)
    .map((order) => ({ ...order, ...wanted(order, records) }));
  // Top-ups are no sales, so their payments are checked apart.
  const loads = placed.filter((order) => order.loads);
  const ledger = evidence.ledger.filter(
    (payment) => !loads.some(({ payments }) => payments.includes(payment)),
  );
  // A table's food is in its rounds, and its money on its check.
  const cooked = orders.filter(({ isCheck }) => !isCheck);
  const sales = orders.filter(({ checkId }) => !checkId);
  const checks = [
    reachesTheKitchen(orders, ledger, shown),
    [...happensOnce(records, orders, ledger, shown), ...roundsCountOnce(records)],
    isThere(cooked, deliveries, stock),
    knowsWhatWasCooked(cooked, stock),
    [
      ...addsUp(sales, ledger, report, closings),
      ...cashAddsUp(sales, evidence),
      ...badgesAddUp(sales, loads, evidence),
    ],
  ];
  return checks.flatMap((details, index) =>
    [...details].map((detail) => ({ promise: index + 1, detail })),
  );
}

const priceOf = (dishes) => sum(dishes, ({ item, quantity }) => DISHES[item].price * quantity);
const refundedOn = ({ finalRefunds }) =>
  sum(finalRefunds, ({ status, amount }) => (status === 'succeeded' ? amount : 0));
const roundsOf = ({ id }, records) => records.filter(({ checkId }) => checkId === id);

/** The dishes and the price that the guest has agreed to, and how much of that is cash. */
function wanted(record, records) {
  const { lines, edit, isDelivery, isCash } = record;
  if (record.checkId) return { dishes: record.final.lines, total: 0, cash: 0 };
  if (record.isCheck) {
    const served = roundsOf(record, records).filter(isSold);
    return { total: priceOf(served.flatMap(({ final }) => final.lines)) };
  }
  const changes = edit?.answers[0].status === 200 ? [...edit.add, ...edit.removed] : [];
  const dishes = [...lines, ...changes];
  const total = priceOf(dishes) + (isDelivery ? DELIVERY_FEE : 0);
  const onBadge = record.badge && isSold(record) ? total - refundedOn(record) : 0;
  return { dishes, total, cash: isCash ? total : 0, onBadge };
}

/** A check's orders hold exactly the dishes of the rounds that its waiters were told had been taken. */
function* roundsCountOnce(records) {
  const listOf = (lines) =>
    lines
      .map(({ seat, course, item, quantity }) => [seat, course, item, quantity].join())
      .sort()
      .join(' ');
  for (const check of records.filter(({ isCheck }) => isCheck)) {
    const sent = listOf(roundsOf(check, records).flatMap(({ final }) => final.lines));
    if (sent !== listOf(check.taken))
      yield `${check.id} took ${listOf(check.taken)}, and sent ${sent}`;
  }
}

function* reachesTheKitchen(orders, ledger, shown) {
  for (const order of orders) {
    const { id, final, payments, cancel, signals = [], isCheck } = order;
    if (!final.settledAt) yield `${id} is ${final.status}, and not settled`;
    if (final.status === 'REJECTED') yield `${id} was placed, and is now rejected`;
    if (isSold(order) && !isCheck && !shown.has(id))
      yield `${id} was sold, and never on the tablet`;
    if (!isSold(order) && kept(payments) !== 0) yield `${id} was not sold, but is charged`;
    if (cancel?.status === 200 && isSold(order)) yield `${id} was sold after its cancellation`;
    const wasHandedOver = signals.some(
      ({ action, isStored }) => action === 'hand_over' && isStored,
    );
    const wasTooLate = /did not accept/.test(final.history.at(-1).reason);
    if (wasHandedOver && !isSold(order) && cancel?.status !== 200 && !wasTooLate)
      yield `${id} was handed over, and is ${final.status}`;
  }
  const placed = new Set(orders.flatMap(({ payments }) => payments));
  for (const payment of ledger) {
    if (payment.status === 'held') yield `${payment.key} is still held`;
    if (!placed.has(payment) && kept([payment]) !== 0) yield `${payment.key} paid for no order`;
  }
}

function* happensOnce(records, orders, ledger, shown) {
  for (const { id, answers, edit, refunds, repeats: more = [] } of records) {
    const refunded = refunds.map((each) => each.answers);
    for (const repeats of [answers, edit?.answers ?? [], ...refunded, ...more]) {
      const outcomes = new Set(
        repeats.map(({ status, body }) => `${status} ${body.code ?? body.id}`),
      );
      if (outcomes.size > 1) yield `a repeat for ${id} was told ${[...outcomes].join(' and ')}`;
    }
  }
  if (new Set(ledger.map(({ key }) => key)).size < ledger.length) yield 'a tender was paid twice';
  const placed = new Set(orders.map(({ id }) => id));
  for (const [id, { tickets }] of shown) {
    if (!placed.has(id)) yield `the kitchen got ${id}, which no guest was told of`;
    const rounds = [...tickets.values()].map(({ station, revision }) => `${station} ${revision}`);
    if (new Set(rounds).size < rounds.length) yield `${id} had a ticket twice`;
  }
  for (const { id, payments, total, refunds, finalRefunds, isCash, cash, badge } of orders.filter(
    isSold,
  )) {
    const captured = sum(payments, (payment) => payment.captured);
    if (captured !== (badge ? 0 : total - cash))
      yield `${id} cost ${total}, and ${captured} was captured`;
    const promised = refunds.filter(({ answers }) => answers[0].status === 201);
    if (promised.length !== finalRefunds.length || promised.length > 1)
      yield `${id} was told of ${promised.length} refunds, and has ${finalRefunds.length}`;
    const amountOf = (...statuses) =>
      sum(finalRefunds, ({ status, amount }) => (statuses.includes(status) ? amount : 0));
    const back = sum(payments, ({ refunded }) => refunded);
    if (
      isCash || badge
        ? back > 0
        : back < amountOf('succeeded') || back > amountOf('succeeded', 'pending')
    )
      yield `${id} got ${back} back, and was told of ${amountOf('succeeded')}`;
  }
}

function* isThere(orders, deliveries, stock) {
  const sold = orders.filter(isSold);
  for (const [ingredient, { onHand, reserved, wasted }] of Object.entries(stock)) {
    const deliveredBy = (time) =>
      sum(deliveries, (each) =>
        each.ingredient === ingredient && each.at <= time ? each.quantity : 0,
      );
    const left =
      deliveredBy(Infinity) - sum(sold, ({ dishes }) => unitsIn(dishes, ingredient)) - wasted;
    if (onHand !== left || left < 0) yield `${left} of ${ingredient} should be left, not ${onHand}`;
    if (reserved !== 0) yield `${reserved} of ${ingredient} are still reserved`;

    let promised = 0;
    const timeOf = ({ answers, edit }) => (edit?.answers ?? answers)[0].at;
    // Rounds have no answers of their own, and take nothing that is scarce.
    for (const order of sold
      .filter(({ checkId }) => !checkId)
      .toSorted((a, b) => timeOf(a) - timeOf(b))) {
      promised += unitsIn(order.dishes, ingredient);
      if (promised > deliveredBy(timeOf(order)))
        yield `${order.id} was sold ${ingredient} too soon`;
    }
  }
}

function* knowsWhatWasCooked(orders, stock) {
  const cancelled = orders.filter(({ final }) => final.status === 'CANCELLED');
  const cookedIn = ({ final }) => final.lines.filter(({ startedAt }) => startedAt);
  for (const order of cancelled) {
    const { id, final, signals, cancel } = order;
    const starts = signals.filter(({ action }) => action !== 'accept');
    const wasStarted = starts.some(({ isStored, at }) => isStored && at <= cancel?.sentAt);
    const wasTooLate = /did not accept/.test(final.history.at(-1).reason);
    if (starts.length === 0 && cookedIn(order).length > 0) yield `${id} wasted what nobody cooked`;
    if (wasStarted && !wasTooLate && cookedIn(order).length < final.lines.length)
      yield `${id} put cooked food back`;
  }
  for (const [ingredient, { wasted }] of Object.entries(stock)) {
    const cooked = unitsIn(cancelled.flatMap(cookedIn), ingredient);
    if (wasted !== cooked) yield `${cooked} of ${ingredient} were cooked in vain, not ${wasted}`;
  }
}

function* addsUp(orders, ledger, report, closings) {
  const sold = orders.filter(isSold);
  const sales = sum(sold, ({ total }) => total);
  if (report.orders !== sold.length) yield `${sold.length} orders were sold, not ${report.orders}`;
  if (report.sales !== sales) yield `sales were ${sales}, not ${report.sales}`;
  const pending = sum(
    sold.flatMap(({ finalRefunds }) => finalRefunds),
    ({ status, amount }) => (status === 'pending' ? amount : 0),
  );
  const byCard =
    report.sales - report.refunds - cashKept(orders) - sum(orders, ({ onBadge = 0 }) => onBadge);
  if (Math.abs(kept(ledger) - byCard) > pending)
    yield `the provider keeps ${kept(ledger)}, and the books say ${byCard}`;
  // A run that passes midnight has yesterday's shift still open.
  const problems = closings.flatMap((closing) => closing.problems);
  for (const problem of problems.filter(({ kind }) => kind !== 'shift_not_counted'))
    yield `the closing check says ${JSON.stringify(problem)}`;
}

/** What the cashier has taken and not handed back. A cancelled order's cash has all gone back. */
function cashKept(orders) {
  return sum(orders.filter(isSold), (order) =>
    order.isCash ? order.total - refundedOn(order) : order.cash,
  );
}

function* cashAddsUp(orders, { journal, drawer }) {
  const inDrawer = FLOAT + cashKept(orders);
  if (drawer !== inDrawer) yield `the drawer holds ${inDrawer}, and its shift expects ${drawer}`;
  for (const { id, postings } of journal)
    if (sum(postings, ({ amount }) => amount) !== 0) yield `the entry ${id} does not balance`;
  const postings = journal.flatMap((entry) => entry.postings);
  const balanceOf = (name) =>
    sum(postings, ({ account, amount }) => (account === name ? amount : 0));
  if (balanceOf('cash:till') !== inDrawer)
    yield `the drawer holds ${inDrawer}, and the journal says ${balanceOf('cash:till')}`;
  if (balanceOf('guests') !== 0)
    yield `the journal has ${balanceOf('guests')} unsettled with guests`;
}
