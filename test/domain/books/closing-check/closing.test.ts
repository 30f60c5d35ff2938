import { daysToClose } from '../../../../domain/books/closing-check/closing.js';

const inCopenhagen = (checked, time, dayEndsAt = '00:00') =>
  daysToClose(checked, Date.parse(time), { timeZone: 'Europe/Copenhagen', dayEndsAt });

test.each([
  ['before four, yesterday is left alone', ['2027-03-25'], '2027-03-27T02:59Z', []],
  ['at four it is due', ['2027-03-25'], '2027-03-27T03:00Z', ['2027-03-26']],
  [
    'four comes an hour sooner as the clocks change',
    ['2027-03-26'],
    '2027-03-28T02:00Z',
    ['2027-03-27'],
  ],
  ['a day is checked once', ['2027-03-26'], '2027-03-27T12:00Z', []],
  ['a new location starts with yesterday', [], '2027-03-27T12:00Z', ['2027-03-26']],
  [
    'missed nights are made up for',
    ['2027-03-25', '2027-03-23'],
    '2027-03-27T12:00Z',
    ['2027-03-24', '2027-03-26'],
  ],
])('%s', (_, checked, time, due) => {
  expect(inCopenhagen(checked, time)).toEqual(due);
});

test('after a long stop, only a week is made up for', () => {
  expect(inCopenhagen(['2026-01-01'], '2027-03-27T12:00Z')).toHaveLength(7);
});

test.each([
  ['02:00', '2027-03-27T02:59Z', []],
  ['02:00', '2027-03-27T03:00Z', ['2027-03-26']],
  ['06:00', '2027-03-27T03:00Z', []],
  ['06:00', '2027-03-27T05:59Z', []],
  ['06:00', '2027-03-27T06:00Z', ['2027-03-26']],
])('a day that ends at %s has, at %s, these to close: %j', (dayEndsAt, time, due) => {
  expect(inCopenhagen(['2027-03-25'], time, dayEndsAt)).toEqual(due);
});
