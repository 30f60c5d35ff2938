import { buffer } from 'node:stream/consumers';
import readWorkbook from 'read-excel-file/node';
import { csvOf } from '../../api/downloads/csv.js';
import { tableOf, text } from '../../api/downloads/table.js';
import { xlsxOf } from '../../api/downloads/xlsx.js';
import { accountingTables } from '../../api/routes/books/accounting-tables.js';

const COLUMNS = { Name: (row) => text(row.name), Price: (row, money) => money(row.price) };

test("a workbook keeps users' text as text, and amounts as numbers", async () => {
  const names = ['=1+1', '<b>Fish & chips</b>', '007', '寿司\n🍣'];
  const rows = [...names, 'Bell\u0007'].map((name) => ({ name, price: -1250 }));
  const [{ data }] = await readWorkbook(
    await buffer(xlsxOf([tableOf('dishes', rows, COLUMNS, 'USD')])),
  );
  expect(data).toEqual([['Name', 'Price'], ...[...names, 'Bell'].map((name) => [name, -12.5])]);
});

test('a table that is too long for one sheet goes on in the next', async () => {
  const rows = Array.from({ length: 1001 }, (_, price) => ({ name: 'Tea', price }));
  const tables = [tableOf('long', rows, COLUMNS, 'JPY'), tableOf('empty', [], COLUMNS, 'JPY')];
  const sheets = await readWorkbook(await buffer(xlsxOf(tables, 400)));
  expect(sheets.map(({ sheet, data }) => [sheet, data.length])).toEqual([
    ['long', 401],
    ['long 2', 401],
    ['long 3', 202],
    ['empty', 1],
  ]);
  expect(sheets.flatMap(({ data }) => data.slice(1).map(([, price]) => price))).toEqual(
    rows.map(({ price }) => price),
  );
});

test.each([
  ['CSV', csvOf],
  ['a workbook', (table) => xlsxOf([table])],
])('%s reads no further than its reader, and stops when that leaves', async (_, write) => {
  const source = { read: 0, isClosed: false };
  function* rows() {
    try {
      while (source.read < 500_000) yield { name: `Dish ${Math.random()}`, price: ++source.read };
    } finally {
      source.isClosed = true;
    }
  }
  let bytes = 0;
  for await (const chunk of write(tableOf('dishes', rows(), COLUMNS, 'USD')))
    if ((bytes += chunk.length) > 20_000) break;
  expect(source.read).toBeLessThan(10_000);
  expect(source.isClosed).toBe(true);
});

test('Xero gets whole days, in files of no more lines than it takes', async () => {
  const postings = Array.from({ length: 20 }, (_, at) => ({
    account: 'sales',
    name: 'sales',
    amount: at % 2 ? 5 : -5,
  }));
  const days = Array.from({ length: 31 }, (_, at) => ({
    day: `2027-03-${String(at + 1).padStart(2, '0')}`,
    postings,
  }));
  const records = { location: { id: 'soho', name: 'Soho', currency: 'GBP' }, journal: () => days };
  const files = [];
  for await (const table of accountingTables(records, 'xero'))
    files.push((await buffer(csvOf(table))).toString().trim().split('\r\n'));
  expect(files.map(({ length }) => length)).toEqual([281, 281, 61]);
  expect(files[1].slice(0, 2)).toEqual([
    '*Narration,*Date,Description,*AccountCode,*TaxRate,*Amount',
    '"Sales at Soho, 2027-03-15",15 Mar 2027,sales,sales,Tax Exempt,-0.05',
  ]);
});
