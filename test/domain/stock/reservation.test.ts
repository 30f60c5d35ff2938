import { addBalances, availableOf } from '../../../domain/stock/ingredient.js';
import { decideStock } from '../../../domain/stock/reservation.js';
import { portions } from '../fixtures.js';

const reserve = (patty, isLate = false) => ({
  action: 'reserve',
  needs: portions({ patty }),
  isLate,
});
const release = (patty = 0) => ({ action: 'release', cooked: portions({ patty }) });
const CONSUME = { action: 'consume' };

/** One order's requests, against ten patties. */
function afterRequests(requests) {
  let balance = { onHand: 10, reserved: 0, wasted: 0 };
  let known;
  for (const request of requests) {
    const { reservation, movements } = decideStock(
      known,
      request,
      new Map([['patty', availableOf(balance)]]),
    );
    known = reservation;
    balance = movements.map((movement) => movement.change).reduce(addBalances, balance);
  }
  return [known.status, balance.onHand, balance.reserved];
}

test.each([
  [
    'the last portions are held once, however often asked',
    [reserve(10), reserve(10)],
    ['held', 10, 10],
  ],
  ['one too many holds nothing', [reserve(11)], ['short', 10, 0]],
  ['a late checkout holds nothing', [reserve(2, true)], ['expired', 10, 0]],
  ['a late repeat learns of the hold', [reserve(2), reserve(2, true)], ['held', 10, 2]],
  ['a sale is deducted once', [reserve(2), CONSUME, CONSUME], ['consumed', 8, 0]],
  ['waste is deducted once', [reserve(2), release(1), release(1)], ['released', 9, 0]],
  ['what was sold cannot go back', [reserve(2), CONSUME, release()], ['consumed', 8, 0]],
  [
    'a reserve that arrives after its release holds nothing',
    [release(), reserve(2)],
    ['released', 10, 0],
  ],
])('%s', (_, requests, statusOnHandAndReserved) => {
  expect(afterRequests(requests)).toEqual(statusOnHandAndReserved);
});

test('one short ingredient keeps the others from being held', () => {
  const request = { action: 'reserve', needs: portions({ patty: 2, bun: 2 }), isLate: false };
  expect(decideStock(undefined, request, new Map([['patty', 10]]))).toEqual({
    reservation: { status: 'short', held: [], short: ['bun'] },
    movements: [],
  });
});

describe('an adjustment', () => {
  const known = { status: 'held', held: portions({ patty: 2, bun: 2 }), short: [] };
  const adjust = (reservation, needs, step) =>
    decideStock(
      reservation,
      { action: 'adjust', needs: portions(needs), step },
      new Map([['patty', 1]]),
    );

  test('moves only the difference, or nothing if the increase is not there', () => {
    expect(adjust(known, { patty: 3 }, 1).movements).toMatchObject([
      { ingredient: 'patty', change: { reserved: 1 } },
      { ingredient: 'bun', change: { reserved: -2 } },
    ]);
    expect(adjust(known, { patty: 4 }, 1)).toMatchObject({
      reservation: { held: known.held, short: ['patty'] },
      movements: [],
    });
  });

  test('that arrives after its undo, or after the release, changes nothing', () => {
    const undone = adjust(known, { patty: 2, bun: 2 }, 2).reservation;
    expect(adjust(undone, { patty: 3 }, 1)).toEqual({ reservation: undone, movements: [] });
    expect(adjust({ ...known, status: 'released' }, { patty: 3 }, 1).movements).toEqual([]);
  });
});
