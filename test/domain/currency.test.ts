import { formatMoney, isCurrency } from '../../domain/currency.js';

test.each([
  [130605, 'GBP', '£1,306.05'],
  [5, 'USD', '$0.05'],
  [1000, 'JPY', '¥1,000'],
  [1250, 'KWD', 'KWD 1.250'],
  [150000, 'HUF', 'HUF 1,500.00'],
])('%i in %s reads %s', (amount, currency, text) => {
  expect(formatMoney(amount, currency).replace(/\s/, ' ')).toBe(text);
});

test('a currency is its ISO code, in capitals', () => {
  expect(['EUR', 'eur', '€', 'ABC', ''].filter(isCurrency)).toEqual(['EUR']);
});
