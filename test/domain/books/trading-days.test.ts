import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { countEntry, floatEntry, movementEntries } from '../../../domain/books/drawers/shift.js';
import {
  entriesBetween,
  entriesBetweenRefunds,
} from '../../../domain/books/journal/order-entries.js';
import { sum } from '../../../domain/money.js';
import { evolve } from '../../../domain/orders/evolve.js';
import { cashDueOn, owedOn } from '../../../domain/orders/owed.js';
import { decideCash, planHeldTender } from '../../../domain/orders/pay.js';
import { isClosed, isSold } from '../../../domain/orders/status.js';
import { planRefund } from '../../../domain/payments/plan-refund.js';
import { afterRefund, cashRefundedBy, withParts } from '../../../domain/payments/refunds.js';
import { isRefused } from '../../../domain/refusal.js';
import { Random } from '../../../simulator/random.js';
import {
  answer,
  cancel,
  CARD,
  edited,
  MANAGER as by,
  NOON,
  payment,
  routed,
  shop,
  signal,
} from '../fixtures.js';
import { shareOut } from '../../../domain/payments/refund-shares.js';

const DAYS = 10_000;
const DRAWERS = ['front', 'back'];
const LATER = { method: 'cash', later: true };
const TAXES = [
  { percent: 8.875, included: false },
  { percent: 20, included: true },
];
const PLACES = TAXES.flatMap((tax) => [1, 5].map((smallestCoin) => shop({ tax, smallestCoin })));

/** One day's journal, and beside it the coins as a cashier would count them in and out. */
class Day {
  entries = new Map();
  coins = { front: 0, back: 0 };

  constructor(
    readonly random,
    readonly seen,
  ) {
    this.at = random.pick(PLACES);
  }

  post(entries) {
    for (const entry of entries) {
      assert.equal(sum(entry.postings.map(({ amount }) => amount)), 0);
      assert(entry.postings.every(({ amount }) => Number.isInteger(amount)));
      const earlier = this.entries.get(entry.id);
      assert(!earlier || isDeepStrictEqual(earlier.postings, entry.postings), 'a repeat differs');
      this.entries.set(entry.id, entry);
    }
  }

  balanceOf(name) {
    const postings = [...this.entries.values()].flatMap((entry) => entry.postings);
    return sum(postings.map(({ account, amount }) => (account === name ? amount : 0)));
  }
}

class Sale {
  /** What this guest has handed over, less what they got back: as billed, and in coins. */
  billed = 0;
  paid = 0;
  handed = [];
  refunds = [];

  constructor(
    readonly day,
    id,
  ) {
    const { random, at } = day;
    const lines = random
      .sample(['burger', 'fries', 'double'], 2)
      .map((item) => ({ item, quantity: random.between(1, 3) }));
    const payments = random.pick([[LATER], [LATER], [CARD], [{ ...CARD, amount: 300 }, LATER]]);
    Object.assign(this, {
      random,
      order: { ...routed({ lines, payments }, at), id },
      drawer: random.pick(DRAWERS),
    });
  }

  /** A save is sometimes repeated, as a retried activity repeats it. */
  save(next) {
    if (isRefused(next)) return false;
    const entries = entriesBetween(this.order, next, NOON);
    this.day.post(this.random.chance(0.2) ? [...entries, ...entries] : entries);
    this.order = next;
    return true;
  }

  happen(facts) {
    return this.save(
      isRefused(facts)
        ? facts
        : facts
            .map((fact) => ({ at: NOON + this.order.sequence, ...fact }))
            .reduce(evolve, this.order),
    );
  }

  run = (command) => this.happen(answer(this.order, command));

  /** `amount` is as billed, and below 0 where it goes back. */
  count(amount, isRounded = true) {
    const coin = this.day.at.location.smallestCoin;
    const nearest = Math.floor(Math.abs(amount) / coin + 0.5) * coin;
    const back = -amount >= this.billed ? this.paid : Math.min(nearest, this.paid);
    const coins = amount < 0 ? -back : isRounded ? nearest : amount;
    this.move(amount, coins);
    return coins;
  }

  move(amount, coins) {
    this.billed += amount;
    this.paid += coins;
    this.day.coins[this.drawer] += coins;
    assert(this.paid >= 0, 'a guest got back more than they paid');
  }

  cash() {
    const { random, drawer } = this;
    const due = cashDueOn(this.order);
    const amount = due > 500 && random.chance(0.3) ? 200 : due;
    const tip = due > 0 && random.chance(0.3) ? random.between(1, 300) : 0;
    if (
      !this.happen(
        decideCash(this.order, { by, drawer, amount, tip }, cashRefundedBy(this.refunds)),
      )
    )
      return false;
    const coins = this.count(amount + tip, amount === due);
    if (amount > 0) this.handed.push([amount + tip, coins]);
    return true;
  }

  voucher() {
    const request = {
      by,
      payment: { method: 'external', tender: 'voucher', amount: 250, tip: 50 },
    };
    const tenders = planHeldTender({ ...this.order, edits: this.order.tenders }, request);
    if (isRefused(tenders)) return false;
    const tenderId = `v${this.order.tenders.length}`;
    this.run({ type: 'AddTenders', tenders: [{ ...tenders[0], id: tenderId }] });
    this.run(payment('held', { tenderId }));
    return this.run({ type: 'TakeTender', tenderId, by, tip: 50 });
  }

  undo() {
    const before = this.order.cash;
    if (!this.run({ type: 'UndoPayment', request: { by, undo: { reason: 'A slip' } } }))
      return false;
    const place = this.order.cash.findIndex(
      (entry, index) => entry.isUndone && !before[index].isUndone,
    );
    if (place < 0) return true;
    const [amount, coins] =
      this.handed[before.slice(0, place).filter((entry) => entry.amount > 0).length];
    this.move(-amount, -coins);
    return true;
  }

  edit() {
    const wish = this.random.pick([
      { add: { fries: 1 } },
      { remove: { l1: 1 } },
      { remove: { l2: 1 } },
    ]);
    return this.save(edited(this.order, { ...wish, by, payments: [LATER] }, this.day.at));
  }

  adjust() {
    const { random } = this;
    const adjustment = {
      ...random.pick([
        { kind: 'comp' },
        { kind: 'discount', percentOff: 12.5 },
        { kind: 'discount', amountOff: 133 },
      ]),
      lines: random.pick([undefined, [{ id: 'l1', quantity: 1 }], [{ id: 'l2', quantity: 1 }]]),
      reason: 'A regular',
    };
    return this.run({ type: 'Adjust', request: { by, adjustment } });
  }

  cook() {
    this.run(signal('ready'));
    this.capture();
    return true;
  }

  held = () => this.order.tenders.filter(({ method, isSpare }) => method !== 'cash' && !isSpare);

  capture() {
    for (const tender of this.held().filter(({ captured }) => captured === 0))
      this.run(payment('captured', { tenderId: tender.id, captured: owedOn(this.order, tender) }));
  }

  /** Closes the order, and settles it as its workflow would. */
  close() {
    if (this.random.chance(0.2)) this.run(cancel());
    while (cashDueOn(this.order) > 0) this.cash();
    this.run(signal('hand_over'));
    assert(isClosed(this.order));
    if (isSold(this.order)) this.capture();
    for (const tender of this.order.tenders.filter(({ isSpare }) => !isSpare)) {
      const [{ id: tenderId, captured }, owed] = [tender, owedOn(this.order, tender)];
      if (!isSold(this.order))
        this.run(payment('released', { tenderId, captured, refunded: captured }));
      else if (tender.method === 'cash')
        this.run(payment('captured', { tenderId, captured: owed }));
      else if (captured > owed)
        this.run({ type: 'RecordSurplus', tenderId, amount: captured - owed });
    }
  }

  refund() {
    const { random, order, refunds, drawer } = this;
    const plan = planRefund(
      order,
      refunds,
      random.pick([{}, { amount: 333 }, { lines: [{ id: 'l2', quantity: 1 }] }]),
    );
    if (isRefused(plan)) return false;
    const { id: orderId, locationId } = order;
    const planned = {
      ...plan,
      id: `${orderId}-r${refunds.length}`,
      rulesVersion: 2,
      orderId,
      locationId,
      by,
      drawer,
      reason: null,
    };
    const asked = shareOut(order, [...refunds, planned]).at(-1);
    const made = withParts(
      asked,
      plan.parts.map((part) => ({ ...part, status: 'succeeded' })),
      NOON,
    );
    refunds.push(made);
    this.save(afterRefund(order, asked, made, NOON));
    for (const before of [asked, made])
      this.day.post(entriesBetweenRefunds(before, made, order, NOON));
    for (const part of plan.parts) if (part.method === 'cash') this.count(-part.amount);
    return true;
  }
}

function trade(day) {
  const { random, seen } = day;
  const attempt = (sale, action) =>
    void (sale[action]() && (seen[action] = (seen[action] ?? 0) + 1));
  const shifts = DRAWERS.map((drawer) => ({
    id: drawer,
    drawer,
    float: random.between(0, 200) * 100,
    count: null,
  }));
  for (const shift of shifts) {
    day.post([floatEntry(shift)]);
    day.coins[shift.drawer] += shift.float;
  }

  let owedBack = 0;
  for (let number = 0; number < 3; number++) {
    const sale = new Sale(day, `o${number}`);
    for (let step = random.between(0, 5); step > 0; step--)
      attempt(sale, random.pick(['cash', 'cash', 'voucher', 'undo', 'edit', 'adjust', 'cook']));
    sale.close();
    for (let step = random.between(0, 3); step > 0; step--)
      attempt(sale, random.pick(['cash', 'refund']));
    owedBack -= cashDueOn(sale.order);

    const [shift, kind, amount] = [
      random.pick(shifts),
      random.pick(['paid_in', 'paid_out', 'drop']),
      random.between(1, 5000),
    ];
    const moved = movementEntries(shift, day.balanceOf(`cash:${shift.drawer}`), {
      id: `m${number}`,
      kind,
      amount,
      by,
    });
    assert.equal(isRefused(moved), kind !== 'paid_in' && amount > day.coins[shift.drawer]);
    if (isRefused(moved)) continue;
    day.post(moved);
    day.coins[shift.drawer] += kind === 'paid_in' ? amount : -amount;
  }

  assert.equal(day.balanceOf('guests') + owedBack, 0);
  for (const shift of shifts) {
    const expected = day.balanceOf(`cash:${shift.drawer}`);
    assert.equal(expected, day.coins[shift.drawer]);
    const difference = random.between(-50, 50);
    day.post([countEntry(shift, { by, expected, counted: expected + difference, difference })]);
    assert.equal(day.balanceOf(`cash:${shift.drawer}`), 0);
  }
}

test(`over ${DAYS} days of trade, every entry balances and every drawer equals its coins`, () => {
  const seen = {};
  for (let number = 0; number < DAYS; number++) {
    try {
      trade(new Day(new Random(`day ${number}`), seen));
    } catch (cause) {
      throw new Error(`Day ${number}: ${cause.stack}`, { cause });
    }
  }

  expect(Object.keys(seen).sort()).toEqual([
    'adjust',
    'cash',
    'cook',
    'edit',
    'refund',
    'undo',
    'voucher',
  ]);
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(1000);
});
