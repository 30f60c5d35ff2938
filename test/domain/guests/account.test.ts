import { ERASED, withoutGuest } from '../../../domain/guests/account.js';
import { after, cancel, GUEST, routed } from '../fixtures.js';

const placed = {
  ...routed({ note: 'Ask for Ada', lines: [{ item: 'burger', quantity: 2, note: 'For Ada' }] }),
  accountId: 'account-of-Ada',
};

test('erasing takes the account and every typed word, and leaves the figures', () => {
  const why = { code: 'cancelled', detail: 'Ada is ill' };
  const order = after(placed, { ...cancel(GUEST), why });

  const erased = withoutGuest(order);

  expect(JSON.stringify(erased)).not.toContain('Ada');
  expect(erased.history.slice(0, -1)).toEqual(order.history.slice(0, -1));
  expect(erased.history.at(-1)).toEqual({ ...order.history.at(-1), reason: ERASED });
  expect(erased).toMatchObject({ totals: order.totals, tenders: order.tenders, accountId: null });
  expect(withoutGuest(erased)).toEqual(erased);
});
