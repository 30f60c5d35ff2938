import fc from 'fast-check';
import { sum } from '../../../domain/money.js';
import { priceOrder, sumByRate, taxesOn } from '../../../domain/orders/pricing/price-order.js';
import { shareOut, sharesWith, TIP } from '../../../domain/payments/refund-shares.js';

const saleOf = (items, { tip = 0, taxIncluded = true, fees = [] } = {}) =>
  priceOrder(
    items.map(([unitPrice, taxPercent, quantity = 1], at) => ({
      id: `l${at + 1}`,
      unitPrice,
      taxPercent,
      quantity,
      discountable: false,
    })),
    { taxIncluded, discount: null, fees, tip },
  );
const part = (amount, status = 'succeeded', tenderId = 'p1') => ({
  tenderId,
  method: 'card',
  amount,
  status,
});
const refundOf = (parts, lines = []) => ({
  amount: sum(parts.map(({ amount }) => amount)),
  lines,
  parts,
});
const givenBack = (sale, ...refunds) => {
  const shares = shareOut(sale, refunds).flatMap((refund) => sharesWith(refund, 'succeeded'));
  const tip = sum(shares.map(({ of, net }) => (of === TIP ? net : 0)));
  return { taxes: sumByRate(shares.filter(({ of }) => of !== TIP)), tip };
};
const FIRST_LINE = [{ id: 'l1', quantity: 1 }];

test('a line gives back its own tax, also over two tenders', () => {
  const sale = saleOf([
    [17_500, 10],
    [18_500, 10],
    [600, 20],
  ]);
  const taxes = [{ percent: 10, net: 15_909, tax: 1591 }];
  expect(givenBack(sale, refundOf([part(17_500)], FIRST_LINE))).toEqual({ taxes, tip: 0 });
  expect(
    givenBack(sale, refundOf([part(9999), part(7501, 'succeeded', 'p2')], FIRST_LINE)),
  ).toEqual({ taxes, tip: 0 });
});

test('an amount gives back each rate in proportion, and the tip only when nothing else is left', () => {
  const sale = saleOf(
    [
      [1100, 10],
      [600, 20],
    ],
    { tip: 1000 },
  );
  expect(givenBack(sale, refundOf([part(850)]))).toEqual({
    taxes: [
      { percent: 10, net: 500, tax: 50 },
      { percent: 20, net: 250, tax: 50 },
    ],
    tip: 0,
  });
  expect(givenBack(sale, refundOf([part(1900)])).tip).toBe(200);
});

test('after one line, an amount comes from the others; a part that failed is still to be had', () => {
  const sale = saleOf([
    [1100, 10],
    [600, 20],
  ]);
  const halfFailed = refundOf([part(550), part(550, 'failed', 'p2')], FIRST_LINE);
  const again = refundOf([part(550, 'succeeded', 'p2')], FIRST_LINE);
  expect(givenBack(sale, halfFailed, again, refundOf([part(300)])).taxes).toEqual([
    { percent: 10, net: 1000, tax: 100 },
    { percent: 20, net: 250, tax: 50 },
  ]);
});

test('however an order is refunded bit by bit, exactly its tax and tip go back', () => {
  const item = fc.tuple(
    fc.integer({ min: 1, max: 5000 }),
    fc.constantFrom(0, 5.5, 10, 20),
    fc.integer({ min: 1, max: 3 }),
  );
  const step = fc.record({
    share: fc.integer({ min: 1, max: 60 }),
    split: fc.nat(100),
    line: fc.nat(6),
  });
  fc.assert(
    fc.property(
      fc.array(item, { minLength: 1, maxLength: 5 }),
      fc.nat(500),
      fc.boolean(),
      fc.array(step, { maxLength: 6 }),
      (items, tip, taxIncluded, steps) => {
        const fees = [{ kind: 'service', amount: 99, percent: 0, taxPercent: 10 }];
        const sale = saleOf(items, { tip, taxIncluded, fees });
        let left = sale.totals.total;
        const refunds = [...steps, { share: 100, split: 50, line: 0 }].map(
          ({ share, split, line }) => {
            const amount = Math.floor((left * share) / 100);
            const first = Math.floor((amount * split) / 100);
            left -= amount;
            return refundOf(
              [part(first), part(amount - first, 'succeeded', 'p2')],
              [{ id: `l${line}`, quantity: 1 }],
            );
          },
        );

        for (const { parts, shares } of shareOut(sale, refunds))
          for (const { tenderId, amount } of parts)
            expect(
              sum(shares.map((each) => (each.tenderId === tenderId ? each.net + each.tax : 0))),
            ).toBe(amount);
        expect(givenBack(sale, ...refunds)).toEqual({
          taxes: sumByRate([...sale.lines, ...sale.fees].flatMap(taxesOn)),
          tip,
        });
      },
    ),
    { seed: 1, numRuns: 2000 },
  );
});
