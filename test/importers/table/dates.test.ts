import { dayReader } from '../../../importers/table/dates.js';
import type { Cell } from '../../../importers/table/sheet.js';

const read = (...column: Cell[]) => column.map(dayReader(column));
const problem = (reason: RegExp) => ({ reason: expect.stringMatching(reason) });
const stored = (text: string): Cell => ({ type: 'date', text });

test.each([
  '2024-03-19',
  '2024-03-19T23:30:00.000-05:00',
  '2024-03-19 23:30:00 +0100',
  '2024/3/19',
  '20240319',
  '19/03/2024 20:25',
  '19.03.24, 20:25 Uhr',
  '19.03.2024 20.25',
  '3/19/24 8:25 PM',
  '3/19/2024 12:05:09 a.m.',
  '19-Mar-24',
  'Tuesday, March 19th, 2024 at 8pm',
  'Tue Mar 19 20:25:00 GMT 2024',
  'mar, 19 de marzo de 2024',
  'terça-feira, 19 de março de 2024',
  '19 mars 2024 à 20h25',
  '19. März 2024',
  '45370.85',
])('%s is 19 March 2024', (text) => {
  expect(read(text)).toEqual(['2024-03-19']);
});

test.each(['31/02/2024', '19/03', 'March 2024', '19 jui 2024', 'yesterday', '20:25', '7'])(
  '%s is no date',
  (text) => {
    expect(read(text)).toEqual([problem(/not a calendar date/)]);
  },
);

test('one telling date settles the column', () => {
  expect(read('03/04/2024', '19/04/2024')).toEqual(['2024-04-03', '2024-04-19']);
  expect(read('03/04/2024', '04/19/2024')).toEqual(['2024-03-04', '2024-04-19']);
});

test('an ambiguous column is asked about', () => {
  expect(read('04/04/2024', '03/04/2024')).toEqual(['2024-04-04', problem(/dmy or mdy/)]);
  expect(dayReader(['03/04/2024'], 'mdy')('03/04/2024')).toBe('2024-03-04');
});

test('a date that may begin with a short year is asked about', () => {
  expect(read('24-03-19')).toEqual([problem(/begin with its year/)]);
  expect(dayReader(['24-03-19'], 'dmy')('24-03-19')).toBe('2019-03-24');
});

test('the date that disagrees with the others is the one reported', () => {
  expect(read('04/19/2024', '20/04/2024', '21/04/2024')[0]).toEqual(problem(/not day first/));
});

test('a column that a spreadsheet half converted is not trusted', () => {
  expect(read(stored('2024-12-04T00:00:00'), '13/04/2024')[0]).toEqual(problem(/swapped/));
  expect(read(stored('2024-04-14T00:00:00'), '13/04/2024')).toEqual(['2024-04-14', '2024-04-13']);
});
