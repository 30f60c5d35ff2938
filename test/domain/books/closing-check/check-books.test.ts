import {
  checkBalance,
  checkStrayPayment,
} from '../../../../domain/books/closing-check/check-books.js';

const LEDGER = { onHand: 8, reserved: 2, wasted: 0 };
const PATTY = { id: 'patty', name: 'Patty', unit: 'each', ...LEDGER };

test('stock that agrees with its ledger balances, as does none with no ledger', () => {
  expect(checkBalance(PATTY, LEDGER)).toEqual([]);
  expect(checkBalance({ ...PATTY, onHand: 0, reserved: 0 }, undefined)).toEqual([]);
});

test.each([
  [{ onHand: 9 }, LEDGER, 'Patty shows 9 on hand, but its ledger sums to 8.'],
  [{ reserved: 0 }, LEDGER, 'Patty shows 0 reserved, but its ledger sums to 2.'],
  [{ wasted: 1 }, LEDGER, 'Patty shows 1 wasted, but its ledger sums to 0.'],
  [{ reserved: 0 }, undefined, 'Patty shows 8 on hand, but its ledger sums to 0.'],
])('stock changed to %j beside the ledger %j is reported', (tampering, ledger, detail) => {
  expect(checkBalance({ ...PATTY, ...tampering }, ledger)).toEqual([
    { kind: 'stock_balance', ingredient: 'patty', detail },
  ]);
});

describe('a payment of 9.00 that belongs to no order', () => {
  const stray = (state) =>
    checkStrayPayment(
      { reference: 'pi_1', key: null, amount: 900, captured: 0, refunded: 0, ...state },
      'GBP',
    );

  test.each([
    [{ status: 'held' }, '£9.00'],
    [{ status: 'captured', captured: 900, refunded: 300 }, '£6.00'],
  ])('is reported while it is %j', (state, amount) => {
    expect(stray(state)).toEqual([
      { kind: 'payment_without_order', detail: expect.stringContaining(amount) },
    ]);
  });

  test.each([
    { status: 'declined' },
    { status: 'voided' },
    { status: 'captured', captured: 900, refunded: 900 },
  ])('costs nobody anything once it is %j', (state) => {
    expect(stray(state)).toEqual([]);
  });
});
