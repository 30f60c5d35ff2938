import fc from 'fast-check';
import { readNumber, typedNumber } from '../../web/shared/format/typed-number.js';

test.each([
  ['1,250.00', 2, 'en-US', 125000],
  ['1,250.00', 2, 'de-DE', 125000],
  ['1.250,00', 2, 'en-US', 125000],
  ['1 250,5', 2, 'fr-FR', 125050],
  ['1\u202f250,5', 2, 'fr-FR', 125050],
  ['1’250.00', 2, 'de-CH', 125000],
  ['1,25,000', 0, 'en-IN', 125000],
  [' $12 ', 2, 'en-US', 1200],
  ['12,50 €', 2, 'en-US', 1250],
  ['.5', 2, 'en-US', 50],
  ['12.', 2, 'en-US', 1200],
  ['１２．５', 2, 'ja-JP', 1250],
  ['١٢٫٥', 2, 'ar-EG', 1250],
  ['1,000', 0, 'en-US', 1000],
  ['1.000', 0, 'de-DE', 1000],
  ['1,250', 3, 'de-DE', 1250],
  ['1,250', 3, 'en-US', 1250000],
  ['2.0', 0, 'en-US', 2],
  ['2.5', 0, 'en-US', 'too_precise'],
  ['1.000', 0, 'en-US', 'too_precise'],
  ['1,250', 2, 'de-DE', 'too_precise'],
  ['1,2,3', 2, 'en-US', 'not_a_number'],
  ['12 5', 2, 'en-US', 'not_a_number'],
  ['-5', 2, 'en-US', 'not_a_number'],
  ['1e3', 2, 'en-US', 'not_a_number'],
  ['8,875%', 4, 'en-US', 88750],
  ['7.125 %', 4, 'de-DE', 71250],
  ['$', 2, 'en-US', 'not_a_number'],
  ['99999999999999', 0, 'en-US', 'too_large'],
])('%j with %i decimals, in %s, reads as %s', (typed, decimals, locale, expected) => {
  expect(readNumber(typed, decimals, locale)).toBe(expected);
});

test('what a field shows, and what the locale itself writes, read back as the same number', () => {
  const locales = fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'es-MX', 'pt-BR');
  fc.assert(
    fc.property(fc.nat(1e9), fc.nat(3), locales, (parts, decimals, locale) => {
      const value = parts / 10 ** decimals;
      const shown = typedNumber(value, { max: decimals }, locale);
      const native = value.toLocaleString(locale, { maximumFractionDigits: decimals });
      expect([shown, native].map((text) => readNumber(text, decimals, locale))).toEqual([
        parts,
        parts,
      ]);
    }),
    { seed: 7, numRuns: 2000 },
  );
});
