import fc from 'fast-check';
import { formatMoney } from '../../../domain/currency.js';
import { amountReader } from '../../../importers/table/amounts.js';
import type { Cell } from '../../../importers/table/sheet.js';

function read(currency: string, ...column: Cell[]) {
  return column.map(amountReader(column, { currency }));
}

test.each([
  ['GBP', '£19.99', 1999],
  ['GBP', '0', 0],
  ['GBP', '1.1500', 115],
  ['GBP', '5E-01', 50],
  ['USD', '$.50', 50],
  ['USD', 'usd 1,234.5', 123450],
  ['EUR', '1.234,56 €', 123456],
  ['EUR', '1 234,5', 123450],
  ['EUR', '7,- €', 700],
  ['EUR', '3 euros', 300],
  ['BRL', 'R$ 12,00', 1200],
  ['CHF', "Fr. 1'200.50", 120050],
  ['INR', 'Rs.1,00,000', 10000000],
  ['JPY', '１,２００円', 1200],
  ['CLP', '$12.000', 12000],
  ['KWD', '1.250', 1250],
])('in %s, %s is %i', (currency, text, amount) => {
  expect(read(currency, text)).toEqual([amount]);
});

test.each([
  ['1.234', /decimals or thousands/],
  ['1,200', /decimals or thousands/],
  ['$4/$5', /not a single number/],
  ['4-5', /not a single number/],
  ['4 5', /not a single number/],
  ['1.2.3', /not a single number/],
  ['from 4', /not a single number/],
  ['50¢', /not in USD/],
  ['variable', /not a single number/],
  ['-$4', /negative/],
  ['(4.00)', /negative/],
  ['€4', /not in USD/],
  ['0.125', /more decimals/],
  ['99999999999999999999', /limit/],
  ['', /missing/],
])('%j is reported', (text, reason) => {
  expect(read('USD', text)).toEqual([{ reason: expect.stringMatching(reason) }]);
});

test('the rest of the column settles an ambiguous amount, unless it disagrees', () => {
  expect(read('EUR', '1.200', '4,50')).toEqual([120000, 450]);
  expect(read('EUR', '1.200', '4.50')).toEqual([120, 450]);
  expect(read('EUR', '1.200', '4,50', '4.50')).toEqual([{ reason: expect.any(String) }, 450, 450]);
});

test('a stated decimal mark settles it too', () => {
  expect(amountReader([], { currency: 'EUR', decimalMark: ',' })('1.200')).toBe(120000);
});

test("a workbook's number has a decimal point, whatever was typed around it", () => {
  expect(read('KWD', { type: 'number', text: '1.234' }, '4,5')).toEqual([1234, 4500]);
});

test('any amount survives being formatted in any of the six languages', () => {
  fc.assert(
    fc.property(
      fc.nat(1_000_000_000),
      fc.constantFrom('JPY', 'EUR', 'USD', 'KWD'),
      fc.constantFrom('en', 'es', 'pt', 'fr', 'de', 'it'),
      (amount, currency, locale) => {
        const column = [amount, 5].map((each) =>
          formatMoney(each, currency, locale).replace(/\s/g, ' '),
        );
        expect(read(currency, ...column)).toEqual([amount, 5]);
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});
