import { isOverForGuests } from '../../../domain/tables/check.js';
import { pricePart } from '../../../domain/tables/parts.js';
import { layOut } from '../../../domain/tables/table.js';
import { DAY, MINUTE } from '../../../domain/time.js';
import { after, answer, DISHES, dish, MANAGER, NOON, option, shop } from '../fixtures.js';
import { emptyCheck, roundOf } from './tables.js';

const change = (asked) => ({
  type: 'ChangeCheck',
  request: { key: 'k', fingerprint: '', by: MANAGER, change: asked },
});
const withRound = (check, at, lines) => after(check, change(roundOf(check, at, lines, 'r1')));

test.each([2, 3, 7, 19])(
  '%i shares of a bottle differ by at most a cent, and sum to it',
  (sharedBy) => {
    const bottle = { id: 'l1', name: 'Wine', quantity: 1, totalWithFees: 2503, paidQuantity: 0 };
    const payable = {
      currency: 'USD',
      due: 3503,
      lines: [bottle, { ...bottle, id: 'l2', totalWithFees: 1000 }],
    };
    const amounts = Array.from({ length: sharedBy }, () => {
      const { amount, covers } = pricePart(payable, { lines: [{ id: 'l1', sharedBy }] });
      bottle.paidQuantity += covers[0].quantity;
      payable.due -= amount;
      return amount;
    });

    expect(payable.due).toBe(1000);
    expect(Math.max(...amounts) - Math.min(...amounts)).toBeLessThanOrEqual(1);
    expect(pricePart(payable, { lines: [{ id: 'l1', sharedBy }] }).refusal.code).toBe('conflict');
  },
);

test('the service charge follows the party, and taking it off is recorded as a discount', () => {
  const at = shop({ tableService: { serviceCharge: { percent: 10, fromGuests: 6 } } });
  const five = withRound(emptyCheck('c', at, { guests: 5 }), at, [{ item: 'burger', quantity: 5 }]);
  const six = after(five, change({ kind: 'party', guests: 6 }));

  expect([five.totals.fees, six.totals.fees]).toEqual([0, 500]);
  expect(after(six, change({ kind: 'party', guests: 2 })).exceptions).toMatchObject([
    { kind: 'discount', amount: 500 },
  ]);
});

test("a meal's parts go to another seat with it", () => {
  const sides = {
    id: 'side',
    name: 'Side',
    min: 1,
    max: 1,
    options: [option('chips', 'Chips', 0, {}, { item: 'fries' })],
  };
  const at = shop({
    dishes: [...DISHES, dish('combo', 'Combo', 1500, {}, { modifierGroups: [sides] })],
  });
  const check = withRound(emptyCheck('c', at), at, [
    { item: 'combo', quantity: 3, modifiers: ['chips'], seat: 1 },
  ]);

  const moved = after(check, change({ kind: 'seat', seat: 2, lines: [{ id: 'l1', quantity: 1 }] }));

  expect(moved.lines.map(({ id, partOf, quantity, seat }) => [id, partOf, quantity, seat])).toEqual(
    [
      ['l1', null, 2, 1],
      ['l1-1', 'l1', 2, 1],
      ['l2', null, 1, 2],
      ['l2-1', 'l2', 1, 2],
    ],
  );
  expect(moved.totals).toEqual(check.totals);
  expect(answer(moved, change({ kind: 'void', lines: [{ id: 'l2-1' }] })).refusal.code).toBe(
    'invalid_request',
  );
});

test("a guest's link works just after the meal, and not the next day", () => {
  const open = emptyCheck('c', shop());
  const closed = after(open, change({ kind: 'close' }));

  expect(isOverForGuests(open, NOON + DAY)).toBe(false);
  expect(isOverForGuests(closed, NOON + 30 * MINUTE)).toBe(false);
  expect(isOverForGuests(closed, NOON + DAY / 2)).toBe(true);
});

test('tables with no place fill the plan around those that have one, in the order of their numbers', () => {
  const [{ tables }] = layOut([
    { id: 'a', name: '10' },
    { id: 'b', name: '9' },
    { id: 'c', name: 'Window', place: { row: 1, column: 2 } },
  ]);

  expect(tables.map(({ name, place }) => [name, place.column])).toEqual([
    ['9', 1],
    ['Window', 2],
    ['10', 3],
  ]);
});
