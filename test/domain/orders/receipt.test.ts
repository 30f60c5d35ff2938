import fc from 'fast-check';
import { sum } from '../../../domain/money.js';
import { receiptOf } from '../../../domain/orders/receipts/receipt.js';
import { inEnglish } from '../../../domain/language/phrase.js';
import { receiptText } from '../../../domain/orders/receipts/receipt-text.js';
import { planRefund } from '../../../domain/payments/plan-refund.js';
import {
  after,
  cancel,
  CARD,
  CASH,
  dish,
  MANAGER,
  NOON,
  payment,
  promotion,
  routed,
  shop,
  signal,
} from '../fixtures.js';

const receipt = (order, refunds = []) => receiptOf(order, shop().location, refunds);
const charged = payment('captured', { captured: 2500 });
const takeCash = (amount) => ({ type: 'TakeCash', amount, by: MANAGER });
const rowsOf = (receipt) =>
  receiptText(receipt, inEnglish).sections.flatMap(({ rows }) =>
    rows.map(({ label, details = [], amount }) => [label, ...details, amount].join(' | ')),
  );

test('whatever the prices and rates, the printed rows add up to the total of the order', () => {
  const percent = fc.constantFrom(0, 5, 8.875, 20);
  const terms = fc.record({
    prices: fc.array(fc.integer({ min: 100, max: 9999 }), { minLength: 1, maxLength: 6 }),
    quantity: fc.integer({ min: 1, max: 7 }),
    percents: fc.tuple(percent, percent),
    included: fc.boolean(),
    percentOff: fc.integer({ min: 1, max: 40 }),
    tip: fc.nat(100),
  });
  const cents = ({ amount }) => Number(amount.replace(/[^\d-]/g, ''));
  fc.assert(
    fc.property(terms, ({ prices, quantity, percents, included, percentOff, tip }) => {
      const dishes = prices.map((price, index) =>
        dish(`d${index}`, 'Dish', price, {}, { taxClass: index % 2 ? 'drink' : null }),
      );
      const at = shop({
        dishes,
        tax: { percent: percents[0], included, rates: [{ class: 'drink', percent: percents[1] }] },
        serviceFee: { percent: 12.5, amount: 30, types: ['pickup'] },
        promotion: promotion({ discount: { percentOff } }),
      });
      const lines = dishes.map(({ id }) => ({ item: id, quantity }));
      const order = routed({ lines, tip, promoCode: 'SAVE' }, at);
      const { taxes } = receipt(order);
      const { rows } = receiptText(receipt(order), inEnglish).sections[0];

      expect(sum(rows.filter(({ isTotal }) => !isTotal).map(cents))).toBe(order.totals.total);
      expect(cents(rows.at(-1))).toBe(order.totals.total);
      expect(sum(taxes.map(({ tax }) => tax))).toBe(order.totals.tax);
      expect(sum(taxes.map(({ net, tax }) => net + tax)) + tip).toBe(order.totals.total);
      for (const { percent, net, tax } of taxes)
        expect(Math.abs((net * percent) / 100 - tax)).toBeLessThan(1);
    }),
    { seed: 7 },
  );
});

test('tax that prices include is shown by rate, apart from the sum', () => {
  const at = shop({
    dishes: [dish('pie', 'Pie', 1050), dish('ale', 'Ale', 600, {}, { taxClass: 'drink' })],
    tax: { percent: 5, included: true, rates: [{ class: 'drink', percent: 20 }] },
  });
  const lines = [
    { item: 'pie', quantity: 1 },
    { item: 'ale', quantity: 2 },
  ];

  expect(rowsOf(receipt(routed({ lines }, at)))).toEqual([
    'Pie | Tax 5% | £10.50',
    'Ale | £6.00 each · Tax 20% | £12.00',
    'Total | £22.50',
    'Tax 5% on £10.00 | £0.50',
    'Tax 20% on £10.00 | £2.00',
    'Card | Held, not charged | £22.50',
  ]);
});

const voided = payment('released');
const givenBack = payment('released', { captured: 2500, refunded: 2500 });

test.each([
  ['held', CARD, [], { state: 'prepaid', paid: 0, due: 0 }],
  ['charged when ready', CARD, [signal('ready'), charged], { state: 'prepaid', due: 0 }],
  ['handed over, not charged', CARD, [signal('hand_over')], { state: 'unpaid', due: 2500 }],
  ['handed over', CARD, [signal('hand_over'), charged], { state: 'paid', paid: 2500, due: 0 }],
  ['part paid in cash', CASH, [takeCash(1000)], { state: 'unpaid', paid: 1000, due: 1500 }],
  ['handed over for cash', CASH, [takeCash(2500), signal('hand_over')], { state: 'paid' }],
  ['cancelled, still held', CARD, [cancel()], { state: 'returning', due: 0 }],
  ['cancelled, cash in the till', CASH, [takeCash(1000), cancel()], { state: 'returning' }],
  ['cancelled', CARD, [cancel(), voided], { state: 'cancelled', tenders: [], paid: 0, due: 0 }],
  [
    'cancelled after the charge',
    CARD,
    [signal('ready'), charged, cancel(), givenBack],
    { state: 'cancelled', paid: 2500, refunded: 2500 },
  ],
])('an order that is %s says so', (_how, means, commands, expected) => {
  expect(receipt(after(routed({ payments: [means] }), ...commands))).toMatchObject(expected);
});

test('a refund counts once it has succeeded, a failed one is left out, and its reason is not told', () => {
  const sold = after(routed(), signal('hand_over'), charged);
  const card = { brand: 'AMERICAN_EXPRESS', last4: '0005' };
  const order = { ...sold, tenders: [{ ...sold.tenders[0], card }] };
  const refund = (status, asked) => {
    const plan = planRefund(order, [], asked);
    const parts = plan.parts.map((part) => ({ ...part, status }));
    return { ...plan, id: status, parts, status, reason: 'Rude guest', createdAt: NOON };
  };
  const made = receipt(order, [
    refund('succeeded', { lines: [{ id: 'l1', quantity: 1 }] }),
    refund('failed', { amount: 200 }),
    refund('pending', { amount: 300 }),
  ]);

  expect(rowsOf(made).slice(-3)).toEqual([
    expect.stringMatching(/^American Express •••• 0005 \| Mar 1.* \| 1 × Burger \| -£10\.00$/),
    expect.stringMatching(/On its way \| -£3\.00$/),
    'Paid after refunds | £15.00',
  ]);
  expect(JSON.stringify(made)).not.toContain('Rude');
});

test('the sandbox notice goes by the provider that the order had, not the one that the location has now', () => {
  const live = shop({ paymentProvider: 'stripe' });
  const order = routed();

  expect(receiptOf(order, live.location, []).isTest).toBe(true);
  for (const hasTestKeys of [true, false]) {
    const policy = { paymentProvider: 'stripe', hasTestKeys };
    expect(receipt({ ...order, policy }).isTest).toBe(hasTestKeys);
  }
});

test('the bill of an open order that a card covers says so, and asks for nothing', () => {
  const bill = receipt(routed());
  expect(receiptText(bill, inEnglish).state).toMatch(/^Paid by card/);
  expect(rowsOf(bill).join()).not.toContain('Still to pay');
});
