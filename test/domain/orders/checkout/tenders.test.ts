import fc from 'fast-check';
import { cardTokensOf, planTenders } from '../../../../domain/orders/checkout/tenders.js';
import { sum } from '../../../../domain/money.js';
import { GUEST, MANAGER } from '../../fixtures.js';

const card = (amount?, token = 'sandbox_ok') => ({ method: 'card', token, amount });
const cash = (amount?) => ({ method: 'cash', amount });
const plan = (payments, total, terms = {}) =>
  planTenders(payments, total, { by: GUEST, provider: 'sandbox', currency: 'USD', ...terms });

test.each([
  ['one card pays it all', [card()], ['p1 card 3000']],
  ['two cards share it', [card(1000), card(2000)], ['p1 card 1000', 'p2 card 2000']],
  ['the entry with no amount pays the rest', [cash(), card(1)], ['p1 cash 2999', 'p2 card 1']],
  ['a card with nothing left to pay is not used', [card(), cash(3000)], ['p2 cash 3000']],
])('of 30.00, %s', (_, payments, tenders) => {
  const planned = plan(payments, 3000);
  expect(planned.map(({ id, method, amount }) => `${id} ${method} ${amount}`)).toEqual(tenders);
});

test('a free order asks nothing of the card', () => {
  expect(plan([card()], 0)).toEqual([]);
});

test.each([
  ['nothing is offered', []],
  ['a cent is missing', [card(2999)]],
  ['a cent too much is offered', [card(1001), cash(2000)]],
  ['the rest would be negative', [card(3001), cash()]],
  ['two entries both pay the rest', [card(), cash()]],
])('payments for 30.00 are refused when %s', (_, payments) => {
  expect(plan(payments, 3000).refusal).toMatchObject({
    code: 'invalid_request',
    field: 'payments',
  });
});

test('each tender finds its own token, also when an entry before it pays nothing', () => {
  const payments = [card(undefined, 'unused'), cash(1000), card(2000, 'visa')];
  const tokens = cardTokensOf(payments);
  expect(plan(payments, 3000).map(({ id }) => tokens[id])).toEqual([undefined, 'visa']);
});

test('tenders always cover the total exactly', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(5000)), fc.nat(5000), (amounts, rest) => {
      const total = sum(amounts) + rest;
      const tenders = plan([cash(), ...amounts.map((amount) => card(amount))], total);
      expect(sum(tenders.map((tender) => tender.amount))).toBe(total);
    }),
    { seed: 1 },
  );
});

test("a card's share under its provider's minimum is refused, and cash has none", () => {
  const stripe = { provider: 'stripe' };
  expect(plan([card(49), card()], 3000, stripe).refusal).toMatchObject({
    code: 'below_card_minimum',
    detail: expect.stringContaining('$0.50'),
  });
  expect(plan([card(50), cash(1), card()], 3000, stripe)).toHaveLength(3);
  expect(plan([card()], 0, stripe)).toEqual([]);
});

test.each([
  ['a guest', GUEST, {}, true],
  ['a guest who claims otherwise', GUEST, { later: false }, true],
  ['a kiosk', { role: 'kiosk' }, {}, true],
  ['staff', MANAGER, {}, false],
  ['staff who say so', MANAGER, { later: true }, true],
])('whether the cash of %s comes later', (_, by, more, isLater) => {
  expect(plan([{ ...cash(), ...more }], 3000, { by })).toMatchObject([{ isLater }]);
});
