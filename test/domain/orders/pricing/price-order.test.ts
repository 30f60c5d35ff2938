import fc from 'fast-check';
import { sum } from '../../../../domain/money.js';
import { priceOrder } from '../../../../domain/orders/pricing/price-order.js';

const line = (unitPrice, rest = {}) => ({
  unitPrice,
  quantity: 1,
  taxPercent: 0,
  discountable: true,
  ...rest,
});
const fee = (rest) => ({ kind: 'delivery', amount: 0, percent: 0, taxPercent: 0, ...rest });
const each = (parts, field) => parts.map((part) => part[field]);

/** Every test prices through here, so every test also checks that the totals add up. */
function price(items, { taxIncluded = true, discount = null, fees = [], tip = 0 } = {}) {
  const priced = priceOrder(items, { taxIncluded, discount, fees, tip });
  expectTotalsToAddUp(priced, taxIncluded);
  return priced;
}

function expectTotalsToAddUp({ lines, fees, totals }, taxIncluded) {
  const parts = [...lines, ...fees];
  const addedTax = taxIncluded ? 0 : totals.tax;
  expect(totals.total).toBe(
    totals.subtotal - totals.discount + totals.fees + totals.tip + addedTax,
  );
  expect(totals).toMatchObject({
    subtotal: sum(lines.map(({ unitPrice, quantity }) => unitPrice * quantity)),
    discount: sum(each(lines, 'discount')),
    fees: sum(each(fees, 'subtotal')),
    tax: sum(each(parts, 'tax')),
    total: sum(each(parts, 'total')) + totals.tip,
  });
}

test('10 × 23.90 with 20% tax included and 25% off comes to 179.25', () => {
  const { totals } = price([line(2390, { quantity: 10, taxPercent: 20 })], {
    discount: { percentOff: 25 },
  });
  expect(totals).toMatchObject({ subtotal: 23900, discount: 5975, tax: 2988, total: 17925 });
});

test.each([
  { taxIncluded: true, tax: 5000, total: 30000 },
  { taxIncluded: false, tax: 6000, total: 36000 },
])(
  'a fifth in tax on 300.00 is $tax when included is $taxIncluded',
  ({ taxIncluded, tax, total }) => {
    const { totals } = price([line(30000, { taxPercent: 20 })], { taxIncluded });
    expect(totals).toMatchObject({ tax, total });
  },
);

test('10.25 and a 2.00 delivery fee with 9% included hold 1.01 of tax', () => {
  const fees = [fee({ amount: 200, taxPercent: 9 })];
  const { totals } = price([line(1025, { taxPercent: 9 })], { fees });
  expect(totals).toMatchObject({ fees: 200, tax: 101, total: 1225 });
});

test('10% off three lines of 1.05 is rounded once, not three times', () => {
  const { lines, totals } = price(
    [105, 105, 105].map((unit) => line(unit)),
    { discount: { percentOff: 10 } },
  );
  expect(totals).toMatchObject({ discount: 32, total: 283 });
  expect(each(lines, 'total')).toEqual([94, 94, 95]);
});

test('tax is rounded once for each rate', () => {
  const items = [10, 10, 20].map((taxPercent) => line(105, { taxPercent }));
  const { lines } = price(items, { taxIncluded: false });
  expect(each(lines, 'tax')).toEqual([11, 10, 21]);
});

test.each([
  [8.875, 400, 36],
  [1.15, 1000, 12],
  [0.0001, 500_000, 1],
])('a rate of %d per cent on %i rounds its exact half up to %i', (taxPercent, amount, tax) => {
  expect(price([line(amount, { taxPercent })], { taxIncluded: false }).totals.tax).toBe(tax);
});

test('a tip is neither taxed nor discounted', () => {
  const terms = { taxIncluded: false, discount: { percentOff: 50 }, tip: 300 };
  const { totals } = price([line(1000, { taxPercent: 10 })], terms);
  expect(totals).toEqual({ subtotal: 1000, discount: 500, fees: 0, tax: 50, tip: 300, total: 850 });
});

test('a voucher worth more than its dishes pays for nothing else', () => {
  const items = [line(400), line(600, { discountable: false })];
  const { lines, totals } = price(items, {
    discount: { amountOff: 5000 },
    fees: [fee({ amount: 200 })],
  });
  expect(each(lines, 'total')).toEqual([0, 600]);
  expect(totals.total).toBe(800);
});

test('a service charge is a share of the discounted food', () => {
  const fees = [fee({ kind: 'service', percent: 12.5 })];
  expect(price([line(2500)], { discount: { amountOff: 500 }, fees }).totals.fees).toBe(250);
});

describe('for any basket', () => {
  const amount = fc.oneof(fc.nat(300), fc.nat(1_000_000_000));
  const percent = fc.constantFrom(0, 5.5, 8.875, 20, 100);
  const quantity = fc.integer({ min: 1, max: 999 });
  const baskets = fc.array(
    fc.record({ unitPrice: amount, quantity, taxPercent: percent, discountable: fc.boolean() }),
    { minLength: 1, maxLength: 20 },
  );
  const anyTerms = fc.record({
    taxIncluded: fc.boolean(),
    discount: fc.option(
      fc.oneof(fc.record({ percentOff: percent }), fc.record({ amountOff: amount })),
    ),
    fees: fc.array(fc.record({ amount, percent, taxPercent: percent }).map(fee), { maxLength: 2 }),
    tip: amount,
  });

  test('the parts sum to the whole, and each is whole cents and never negative', () => {
    fc.assert(
      fc.property(baskets, anyTerms, (items, terms) => {
        const { lines, fees } = price(items, terms);
        const amounts = [...lines, ...fees].flatMap(({ discount, tax, total }) => [
          discount,
          tax,
          total,
        ]);
        expect(amounts.filter((cents) => cents < 0 || !Number.isSafeInteger(cents))).toEqual([]);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test('neither the order of the lines nor pricing them again changes the price', () => {
    fc.assert(
      fc.property(baskets, anyTerms, percent, (items, terms, taxPercent) => {
        const atOneRate = items.map((item) => ({ ...item, taxPercent }));
        const first = price(atOneRate, terms);
        expect(price(atOneRate.toReversed(), terms).totals).toEqual(first.totals);
        expect(price(first.lines, terms)).toEqual(first);
      }),
      { seed: 1 },
    );
  });
});
