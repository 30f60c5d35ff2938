import fc from 'fast-check';
import { sum } from '../../../domain/money.js';
import { fundsOf } from '../../../domain/value-accounts/account.js';
import { accountAfter, decideHold, totalOf } from '../../../domain/value-accounts/hold.js';

const badge = (per) => ({
  balance: 1000,
  held: 0,
  allowanceUsed: [],
  terms: { creditLimit: 300, isBlocked: false, allowance: { amount: 500, per } },
});
// A Sunday, and the Monday and Tuesday after it, on which a month begins.
const DAYS = ['2027-05-30', '2027-05-31', '2027-06-01'];

test.each([
  ['day', [500, 100, 500]],
  ['week', [500, 100, 100]],
  ['month', [100, 100, 500]],
])('an allowance for a %s starts afresh with its period', (per, left) => {
  const hold = decideHold(badge(per), null, { action: 'hold', amount: 400 }, DAYS[1]);
  const after = accountAfter(badge(per), null, hold, DAYS[1]);
  expect(DAYS.map((day) => fundsOf(after, day).allowanceLeft)).toEqual(left);
});

test('no order or repeat of holds, captures, refunds and releases overspends or loses money', () => {
  const step = fc.record({
    tender: fc.nat(5),
    action: fc.constantFrom('hold', 'hold', 'capture', 'refund', 'release'),
    amount: fc.integer({ min: 1, max: 900 }),
    key: fc.constantFrom('a', 'b', 'c'),
  });
  fc.assert(
    fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
      let account = badge('day');
      const holds = new Map();
      for (const { tender, ...asked } of steps) {
        const [before, day] = [holds.get(tender) ?? null, DAYS[tender % 2]];
        const amount =
          asked.action === 'capture' && before
            ? Math.min(asked.amount, totalOf(before.held))
            : asked.amount;
        const after = decideHold(account, before, { ...asked, amount }, day);
        account = accountAfter(account, before, after, day);
        holds.set(tender, after);
        expect(decideHold(account, after, { ...asked, amount }, day)).toBe(after);

        const all = [...holds.values()];
        const ofDay = [...holds]
          .filter(([other]) => other % 2 === tender % 2)
          .map(([, hold]) => hold);
        const allowance = sum(
          ofDay.map(
            ({ held, captured, refunded }) =>
              held.allowance + captured.allowance - refunded.allowance,
          ),
        );
        expect(account.balance).toBe(
          1000 - sum(all.map(({ captured, refunded }) => captured.own - refunded.own)),
        );
        expect(account.held).toBe(sum(all.map(({ held }) => held.own)));
        expect(account.balance - account.held).toBeGreaterThanOrEqual(-300);
        expect(allowance + fundsOf(account, day).allowanceLeft).toBe(500);
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});
