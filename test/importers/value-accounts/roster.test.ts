import { readRoster } from '../../../importers/value-accounts/roster.js';

const read = (text, encoding = 'utf8') =>
  readRoster(Buffer.from(text, encoding), { currency: 'EUR' });

test('a roster reads alike however it was saved', async () => {
  const clean = await read('Name,Badge,Allowance,Per\nAda Müller,0042,4.50,day\n');
  expect(clean.people).toEqual([
    { row: 2, code: '0042', terms: { name: 'Ada Müller', allowance: { amount: 450, per: 'day' } } },
  ]);
  const saved =
    'First name;Surname;Card no.;Daily allowance\r\nAda; Müller ;0042,0;4,50 €\r\n;;;\r\n';
  expect(await read(`\ufeff${saved}`, 'utf16le')).toEqual(clean);
});

test('a row that cannot be used is listed, and the others are read', async () => {
  const rows = [
    'A,1001,5,day',
    'B,01001,5,day',
    'C,1.2E+15,5,day',
    'D,1004,5,',
    'E,,5,day',
    'F,1006,five,day',
    'G.,,,',
  ];
  const { people, skipped } = await read(['Name,Badge,Allowance,Per', ...rows].join('\n'));
  expect(people.map(({ row }) => row)).toEqual([2]);
  expect(skipped.map(({ row }) => row)).toEqual([3, 4, 5, 6, 7, 8]);
});

test('a file with no way to tell people apart is refused', async () => {
  expect((await read('Name,Allowance\nAda,5\n')).refusal.detail).toMatch(
    /badge number or a reference/,
  );
});
