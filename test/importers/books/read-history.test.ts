import iconv from 'iconv-lite';
import { read } from './reading.js';
import { csv, refusal, xlsx } from '../files.js';

const HEADER = 'Order No.,Date,Item,Qty,Price';

/** Rows of about 250 bytes, so that a thousand make a part. */
const filler = (count: number, date = '03/04/2024') =>
  Array.from(
    { length: count },
    (_, index) => `${index % 500},${date},Soup,1,2.00${' '.repeat(225)}`,
  ).join('\n');

test("repeated rows and the file's own prices are kept", async () => {
  const rows = ['9,19/03/2024,Soup,2,4.50', '4,02/03/2024,Soup,1,3', '9,19/03/2024,Soup,2,4.50'];
  const soup = (quantity, total) => ({ name: 'Soup', variant: null, quantity, total });
  expect(await read(csv(HEADER, ...rows))).toMatchObject({
    ...{ orders: 2, items: 5, sales: 2100, from: '2024-03-02', to: '2024-03-19', skipped: [] },
    taken: [
      { day: '2024-03-19', reference: '9', lines: [soup(2, 900), soup(2, 900)] },
      { day: '2024-03-02', reference: '4', lines: [soup(1, 300)] },
    ],
  });
});

test.each([
  ['19/03/2024 20:25', '20:25'],
  ['2024-03-19T08:05:59Z', '08:05'],
  ['"March 19, 2024 12:30 AM"', '00:30'],
  ['3/19/2024 7:05:00 pm', '19:05'],
  ['19 Mar 2024 12 pm', '12:00'],
  ['19.03.2024 20.25', '20:25'],
  ['19/03/2024 20h25', '20:25'],
  ['45370.75', '18:00'],
  ['19.03.2024', undefined],
  ['2024-03-19 00:00:00', undefined],
])('the time of day in %s is %s', async (date, time) => {
  const { taken } = await read(csv(HEADER, `1,${date},Soup,1,4`));
  expect(taken.map((order) => [order.day, order.time])).toEqual([['2024-03-19', time]]);
});

test('a time may have a column of its own, and an order has that of its first line', async () => {
  const rows = [
    '1,2024-03-19,19:10,Tea,1,2',
    '1,2024-03-19,18:45,Soup,1,4',
    '2,2024-03-19,0:00,Tea,1,2',
  ];
  const { taken } = await read(csv('Order,Date,Time,Item,Qty,Price', ...rows));
  expect(taken.map(({ time }) => time)).toEqual(['18:45', '00:00']);
});

test('an order number is the same however a spreadsheet spells it', async () => {
  const rows = ['007', '7', '7.0', '70', '0'].map((number) => `${number},2024-03-19,Soup,1,4`);
  const { taken } = await read(csv(HEADER, ...rows));
  expect(taken.map(({ reference }) => reference)).toEqual(['7', '70', '0']);
});

test("a line's total comes before the price, and a bare amount is not guessed at", async () => {
  const row = '1,2024-03-19,Soup,3,4.00,10.00';
  expect(await read(csv(`${HEADER},Line total`, row))).toMatchObject({ sales: 1000 });
  const bare = csv('Order,Date,Item,Qty,Cost,Amount', row);
  expect(await read(bare)).toEqual(refusal(/^Row 1: no heading names the price.*--column total=/));
  expect(await read(bare, { mapping: { price: 'Amount' } })).toMatchObject({ sales: 3000 });
});

test.each([
  ['2,2024-03-19,Tea,-1,2,,', /quantity "-1"/],
  ['2,2024-03-19,Tea,1,ask,,', /amount "ask"/],
  ['2,2024-03-19,Tea,1,$2,,', /not in EUR/],
  ['2,2024-02-30,Tea,1,2,,', /not a calendar date/],
  ['2,2042-03-19,Tea,1,2,,', /has not come yet/],
  ['2,2024-03-19,Tea,1,2,Cancelled,', /was cancelled/],
  ['2,2024-03-19,Tea,1,2,Paid,TRUE', /was cancelled/],
  ['Total,,,2,8.00,,', /is a total/],
])('the row %s is skipped', async (row, reason) => {
  const good = '1,2024-03-19,Soup,1,4,Paid,false';
  expect(await read(csv(`${HEADER},Status,Void?`, good, row, good))).toMatchObject({
    ...{ orders: 1, items: 2, sales: 800 },
    skipped: [{ row: 3, reason: expect.stringMatching(reason) }],
  });
});

test('the rest of an order with a bad date does not join the order above', async () => {
  const rows = ['1,2024-03-19,Soup,1,4', ',,Tea,1,2', '2,someday,Pie,1,5', ',,Tea,7,2'];
  expect(await read(csv(HEADER, ...rows))).toMatchObject({ items: 2, skippedRows: 2 });
});

test.each([
  [['1,03/04/2024,Soup,1,4'], {}, /^Row 2: .*day first or month first/, 'dateOrder'],
  [['1,2024-03-19,Soup,1,1.250'], {}, /decimals or thousands/, 'decimalMark'],
  [
    ['1,03/04/2024,Soup,1,4', '2,19/04/2024,Soup,1,4'],
    { dateOrder: 'mdy' },
    /^Row 3: .*not month first/,
    undefined,
  ],
  [['1,2024-03-19,Soup,1,$4'], {}, /^No row can be imported; in row 2/, undefined],
  [['1,2024-03-19,"Soup,1,4'], {}, /^Row 2: a quotation mark/, undefined],
  [[], {}, /headings but no rows/, undefined],
])(
  '%j with %j is refused before any order is handed over',
  async (rows, options, detail, field) => {
    const result = await read(csv(HEADER, ...rows), options);
    expect(result).toEqual(refusal(detail));
    expect(result.refusal.field).toBe(field);
  },
);

test('an empty file, a picture and a second sheet of sales are refused', async () => {
  const sheet = [HEADER.split(','), [7, { serial: 45385 }, 'Soup', 2, 4.5]];
  expect(await read(xlsx({ Sales: sheet }))).toMatchObject({ sales: 900, to: '2024-04-03' });
  expect(await read(xlsx({ Sales: sheet, Copy: sheet }))).toEqual(refusal(/"Sales" and "Copy"/));
  expect(await read(Buffer.alloc(0))).toEqual(refusal(/is empty/));
  expect(await read(Buffer.from('89504e470d0a', 'hex'))).toEqual(refusal(/a picture/));
});

describe('in a file that is read in parts', () => {
  test('rows that lie far apart make one order, and the last date settles the first', async () => {
    const { taken, ...figures } = await read(csv(HEADER, filler(10_000), '1,19/04/2024,Tea,1,1'));
    expect(figures).toMatchObject({ orders: 501, sales: 2_000_100, from: '2024-04-03' });
    expect(new Set(taken.map(({ lines }) => lines.length))).toEqual(new Set([20, 1]));
  });

  test.each(['windows-1252', 'utf-8', 'utf-16le'])(
    '%s is known by one late word',
    async (encoding) => {
      const text = [HEADER, filler(1200), '1,19/04/2024,Crème brûlée,1,1'].join('\n');
      const { names } = await read(iconv.encode(text, encoding));
      expect(names.map(({ name }) => name)).toEqual(['Soup', 'Crème brûlée']);
    },
  );

  test('no character or cell of several lines is cut in two', async () => {
    const rows = Array.from(
      { length: 2000 },
      (_, n) => `${n},2024-03-19,"${'寿司🍣'.repeat(45)}\r\nset",1,1`,
    );
    const { names, orders } = await read(csv(HEADER, ...rows));
    expect([orders, names.length]).toEqual([2000, 1]);
  });

  test('a late fault is named by its row, and only so many skipped rows are listed', async () => {
    const late = csv(HEADER, filler(1200), `1,03/04/2024,"Tea,1,1`, filler(5000));
    expect(await read(late)).toEqual(refusal(/^Row 1202: a quotation mark/));
    const { skipped, skippedRows } = await read(
      csv(HEADER, filler(1, '2024-03-19'), filler(1500, 'soon')),
    );
    expect([skipped.length, skippedRows]).toEqual([1000, 1500]);
  });
});
