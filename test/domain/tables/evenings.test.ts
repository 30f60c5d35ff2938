import assert from 'node:assert/strict';
import { entriesBetween } from '../../../domain/books/journal/order-entries.js';
import { countOrder } from '../../../domain/books/roll-ups/count.js';
import { Tally } from '../../../domain/books/roll-ups/tally.js';
import { sum } from '../../../domain/money.js';
import { cookedBetween, cookedOf } from '../../../domain/orders/compensations.js';
import { decide } from '../../../domain/orders/decide.js';
import { evolve } from '../../../domain/orders/evolve.js';
import { cashDueOn, owedOn } from '../../../domain/orders/owed.js';
import { planHeldTender, takingOf, withPartPriced } from '../../../domain/orders/pay.js';
import { priceOrder } from '../../../domain/orders/pricing/price-order.js';
import { partOfReceipt } from '../../../domain/orders/receipts/receipt.js';
import { isClosed, isSold } from '../../../domain/orders/status.js';
import { isRefused } from '../../../domain/refusal.js';
import { needsOf } from '../../../domain/stock/recipe.js';
import { decideStock } from '../../../domain/stock/reservation.js';
import { dishesOn } from '../../../domain/tables/check.js';
import { dishesLeaving } from '../../../domain/tables/dishes.js';
import { paymentsOn } from '../../../domain/tables/parts.js';
import { asRound, messagesBetween, newsOf, removalFor } from '../../../domain/tables/round.js';
import { Random } from '../../../simulator/random.js';
import { CARD, COOK, MANAGER as by, NOON, payment, shop, signal } from '../fixtures.js';
import { emptyCheck, roundOf } from './tables.js';

const EVENINGS = 10_000;
const PATTIES = { burger: 1, double: 2, fries: 0 };
const PLACES = [
  { percent: 8.875, included: false },
  { percent: 20, included: true },
].flatMap((tax) =>
  [1, 5].map((smallestCoin) =>
    shop({
      tax,
      smallestCoin,
      stock: { patty: 999, bun: 999, potato: 999_999 },
      tableService: { serviceCharge: { percent: 12.5, fromGuests: 4 } },
    }),
  ),
);
const pattiesIn = (portions) =>
  sum(portions.map((each) => (each.ingredient === 'patty' ? each.quantity : 0)));

/** Two tables and their kitchen, with the rules applied in the order in which the workflows apply them. */
class Evening {
  orders = new Map();
  rounds = [];
  reservations = new Map();
  patties = { onHand: 0, reserved: 0, wasted: 0 };
  books = {};
  posted = new Set();
  /** What the guests of each table have handed over, by their own count. */
  paid = { a: 0, b: 0 };
  steps = 0;

  constructor(readonly random) {
    this.at = random.pick(PLACES);
    for (const id of ['a', 'b'])
      this.orders.set(id, emptyCheck(id, this.at, { guests: random.between(1, 5) }));
  }

  request = (more) => ({ key: `k${++this.steps}`, fingerprint: '', by, ...more });

  run(id, command) {
    const before = this.orders.get(id);
    const events = decide(before, command, NOON + ++this.steps);
    if (isRefused(events)) return false;
    const after = events.reduce(evolve, before);
    this.orders.set(id, after);
    for (const entry of after.check ? entriesBetween(before, after, NOON) : []) {
      assert(!this.posted.has(entry.id), 'an entry is posted once');
      this.posted.add(entry.id);
      for (const { account, amount } of entry.postings)
        this.books[account] = (this.books[account] ?? 0) + amount;
    }
    return true;
  }

  stock(id, request) {
    const { reservation, movements } = decideStock(
      this.reservations.get(id),
      request,
      this.at.available,
    );
    this.reservations.set(id, reservation);
    for (const { change } of movements.filter(({ ingredient }) => ingredient === 'patty'))
      for (const balance of Object.keys(this.patties)) this.patties[balance] += change[balance];
  }

  change(id, change) {
    const [before, request] = [this.orders.get(id), this.request({ change })];
    if (!this.run(id, { type: 'ChangeCheck', request })) return false;
    for (const { orderId, kind, message } of messagesBetween(
      before,
      this.orders.get(id),
      request,
      NOON,
    )) {
      if (kind === 'fire') this.run(orderId, { type: 'FireCourse', plan: null });
      if (kind === 'void') this.takeOut(orderId, removalFor(this.orders.get(orderId), message), by);
    }
    return true;
  }

  takeOut(id, remove, who) {
    if (remove === 'all')
      return this.run(id, { type: 'Stop', by: who, why: { code: 'cancelled', detail: '' } });
    const before = this.orders.get(id);
    const edit = this.request({ by: who, remove, add: [], payments: [] });
    if (remove.length === 0 || !this.run(id, { type: 'Edit', edit, round: null })) return false;
    const after = this.orders.get(id);
    const wasted = pattiesIn(cookedBetween(before, after));
    this.patties.onHand -= wasted;
    this.patties.wasted += wasted;
    this.stock(id, { action: 'adjust', needs: needsOf(after.lines), step: this.steps });
    return true;
  }

  look(id) {
    for (const round of this.orders.get(id).check.rounds)
      this.run(id, { type: 'FollowRound', news: newsOf(this.orders.get(round)) });
  }

  someUnits(id) {
    const dish = this.random.pick(dishesOn(this.orders.get(id)));
    return [{ id: dish?.id ?? 'none', quantity: this.random.between(1, dish?.quantity ?? 1) }];
  }

  order(id) {
    const { random } = this;
    const lines = random.sample(Object.keys(PATTIES), 2).map((item) => ({
      item,
      quantity: random.between(1, 3),
      seat: random.pick([undefined, 1, 2]),
      course: random.pick([undefined, 2]),
    }));
    const check = this.orders.get(id);
    const change = roundOf(check, this.at, lines, `r${++this.steps}`);
    if (!this.change(id, change)) return false;
    for (const round of change.orders.map((priced) => asRound(check, priced))) {
      this.orders.set(round.id, round);
      this.rounds.push(round.id);
      this.stock(round.id, { action: 'reserve', needs: needsOf(round.lines), isLate: false });
      this.run(round.id, { type: 'RecordStock', stock: 'reserved' });
      this.run(round.id, { type: 'Place' });
      this.run(round.id, { type: 'Route', round: round.plannedRound });
    }
    return true;
  }

  fire = (id) => this.change(id, { kind: 'fire', course: 2 });
  seat = (id) =>
    this.change(id, { kind: 'seat', seat: this.random.between(1, 3), lines: this.someUnits(id) });
  void = (id) => this.change(id, { kind: 'void', lines: this.someUnits(id), reason: 'A slip' });
  cook = () =>
    this.run(this.random.pick(this.rounds), signal(this.random.pick(['start', 'hand_over'])));

  /** The kitchen drops a dish or a whole round. Its checks may hear of it only much later. */
  lose(id) {
    const round = this.orders.get(this.random.pick(this.rounds));
    const remove = this.random.pick(['all', [{ id: round.lines[0].id, quantity: 1 }]]);
    const isLost = !isClosed(round) && this.takeOut(round.id, remove, COOK);
    if (this.random.chance(0.5)) this.look(id);
    return isLost;
  }

  adjust(id) {
    const off = this.random.pick([
      { kind: 'comp' },
      { kind: 'discount', amountOff: 133 },
      { kind: 'discount', percentOff: 12.5 },
    ]);
    const adjustment = {
      ...off,
      lines: this.random.pick([undefined, this.someUnits(id)]),
      reason: 'A regular',
    };
    return this.run(id, { type: 'Adjust', request: this.request({ adjustment }) });
  }

  give(id) {
    const toCheck = id === 'a' ? 'b' : 'a';
    const discounts = () => sum(['a', 'b'].map((each) => this.orders.get(each).totals.discount));
    const before = discounts();
    const lines = this.random.chance(0.2) ? undefined : this.someUnits(id);
    if (!this.change(id, { kind: 'give', toCheck, lines })) return false;
    const wasTaken = this.change(toCheck, dishesLeaving(this.orders.get(id)));
    this.run(id, { type: 'FinishGiving', wasTaken });
    assert.equal(discounts(), before, 'a move changes no discount');
    return wasTaken;
  }

  pay(id, part = this.somePart(id)) {
    const { random } = this;
    const check = this.orders.get(id);
    const way = cashDueOn(check) > 0 ? random.pick([CARD, { method: 'cash' }]) : { method: 'cash' };
    const tip = cashDueOn(check) > 0 && random.chance(0.3) ? random.between(1, 300) : 0;
    const request = withPartPriced(check, this.request({ payment: { ...way, ...part, tip } }));
    if (isRefused(request)) return false;
    if (way.method === 'cash') {
      if (!this.run(id, { ...request.payment, by, type: 'TakeCash' })) return false;
      this.paid[id] += this.orders.get(id).cash.at(-1).amount;
      return true;
    }
    const planned = planHeldTender(check, request);
    if (isRefused(planned)) return false;
    const tenderId = request.key;
    this.run(id, { type: 'AddTenders', tenders: [{ ...planned[0], id: tenderId }] });
    this.run(id, payment('held', { tenderId }));
    this.paid[id] += planned[0].amount;
    return this.run(id, takingOf(request, tenderId));
  }

  somePart(id) {
    const { random } = this;
    const [units] = this.someUnits(id);
    return random.pick([
      { seat: random.between(1, 2) },
      { lines: [units] },
      { lines: [{ id: units.id, sharedBy: random.between(2, 3) }] },
      { amount: Math.ceil(cashDueOn(this.orders.get(id)) / 3) || 1 },
    ]);
  }

  walkOut(id) {
    this.look(id);
    const unstarted = this.rounds.filter((round) => !newsOf(this.orders.get(round)).isStarted);
    return this.change(id, { kind: 'walk_out', reason: 'Gone', unstarted });
  }

  close(id) {
    this.look(id);
    while (cashDueOn(this.orders.get(id)) !== 0)
      assert(this.pay(id, {}), 'what is due can be paid');
    assert(this.change(id, { kind: 'close' }));
    return true;
  }

  settle(id) {
    const order = this.orders.get(id);
    if (order.round)
      this.stock(
        id,
        isSold(order) ? { action: 'consume' } : { action: 'release', cooked: cookedOf(order) },
      );
    for (const tender of order.tenders) {
      const captured = isSold(order) ? owedOn(order, tender) : 0;
      this.run(
        id,
        payment(captured > 0 ? 'captured' : 'released', { tenderId: tender.id, captured }),
      );
    }
    while (cashDueOn(this.orders.get(id)) < 0) this.run(id, { type: 'TakeCash', by });
  }
}

const ACTIONS = [
  'order',
  'pay',
  'pay',
  'pay',
  'fire',
  'seat',
  'void',
  'cook',
  'lose',
  'adjust',
  'give',
];

function play(evening, seen) {
  const { random, orders, rounds, books, patties } = evening;
  const attempt = (action, id) => evening[action](id) && (seen[action] = (seen[action] ?? 0) + 1);
  for (const id of ['a', 'b']) attempt('order', id);
  for (let step = random.between(0, 8); step > 0; step--)
    attempt(random.pick(ACTIONS), random.pick(['a', 'b']));
  for (const id of ['a', 'b'])
    if (!isClosed(orders.get(id))) attempt(random.chance(0.1) ? 'walkOut' : 'close', id);
  for (const id of rounds) evening.run(id, signal('hand_over'));
  for (const id of orders.keys()) evening.settle(id);

  const checks = ['a', 'b'].map((id) => orders.get(id));
  const sold = checks.filter(isSold);
  for (const check of sold) expectPartsToSum(check, evening);

  // The journal and the reports have each check once, and no round.
  const balanceOf = (prefix) =>
    sum(
      Object.entries(books).map(([account, amount]) => (account.startsWith(prefix) ? amount : 0)),
    );
  const totalOf = (part) => sum(sold.map(({ totals }) => totals[part]));
  assert.equal(balanceOf('guests'), 0);
  assert.equal(balanceOf('tax') + totalOf('tax'), 0);
  assert.equal(balanceOf('tips') + totalOf('tip'), 0);
  assert.equal(sum(['cash', 'rounding', 'provider', 'external'].map(balanceOf)), totalOf('total'));
  const tally = new Tally();
  for (const order of orders.values()) countOrder(order, tally);
  assert.equal(tally.get('totals', 'orders'), sold.length);
  assert.equal(tally.get('totals', 'sales'), totalOf('total') - totalOf('tip'));

  // Every unit that was charged was served, and once. Only a void can leave served food unpaid.
  const charged = sold
    .flatMap(dishesOn)
    .flatMap(({ source }) =>
      source.units.map((unit) => `${source.orderId} ${source.lineId} ${unit}`),
    );
  assert.equal(new Set(charged).size, charged.length);
  const served = rounds
    .map((id) => orders.get(id))
    .filter(isSold)
    .flatMap(({ lines }) => lines);
  const pattiesOf = (lines) => sum(lines.map(({ item, quantity }) => PATTIES[item] * quantity));
  for (const dish of sold.flatMap(dishesOn)) {
    const { losses } = newsOf(orders.get(dish.source.orderId));
    const lost = losses.flatMap(({ lineId, units }) =>
      lineId === dish.source.lineId ? units : [],
    );
    assert(!dish.source.units.some((unit) => lost.includes(unit)), 'no lost dish is charged');
  }
  const hasVoid = checks.some(({ exceptions = [] }) =>
    exceptions.some(({ kind, by: who }) => who === by && ['void', 'removal'].includes(kind)),
  );
  if (!hasVoid) assert.equal(sum(served.map(({ quantity }) => quantity)), charged.length);
  assert.equal(patties.reserved, 0);
  assert.equal(-patties.onHand - patties.wasted + 0, pattiesOf(served));
}

function expectPartsToSum(check, { at, paid }) {
  const payments = paymentsOn(check);
  const { totals } = priceOrder(check.lines, check.terms);
  assert.deepEqual(check.totals, totals);
  // A card that was held before a comp or a loss is captured for less.
  const uncaptured = sum(
    check.tenders.map((each) => (each.method === 'card' ? each.amount - each.captured : 0)),
  );
  assert.equal(sum(payments.map(({ amount, tip }) => amount + tip)) - uncaptured, totals.total);
  if (payments.some(({ amount, tender }) => amount <= 0 || tender) || uncaptured > 0) return;
  const lowered = sum(check.tenders.map(({ amount, heldAmount = amount }) => heldAmount - amount));
  assert.equal(paid[check.id] - lowered, totals.total);
  const taxes = payments.flatMap(({ id }) => partOfReceipt(check, at.location, id).taxes);
  assert.equal(sum(taxes.map(({ tax }) => tax)), totals.tax);
}

test(`over ${EVENINGS} evenings, every check's parts, journal and stock agree`, () => {
  const seen = {};
  for (let number = 0; number < EVENINGS; number++) {
    try {
      play(new Evening(new Random(`evening ${number}`)), seen);
    } catch (cause) {
      throw new Error(`Evening ${number}: ${cause.stack}`, { cause });
    }
  }

  expect(Object.keys(seen).sort()).toEqual([...new Set([...ACTIONS, 'close', 'walkOut'])].sort());
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(1000);
});
