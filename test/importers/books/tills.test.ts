import { csv, refusal } from '../files.js';
import { read } from './reading.js';

const reasons = ({ skipped }) => skipped.map(({ reason }) => reason);
const saying = (words) => expect.stringContaining(words);

test("Square: a void is in the item's name, a refund is an event, and tax comes on top", async () => {
  const file = await read(
    csv(
      'Date,Time,Category,Item,Qty,Price Point Name,Gross Sales,Discounts,Net Sales,Tax,Transaction ID,Payment ID,Event Type,Count',
      '2024-05-20,09:00:01,Tea,Chai,2.0,Large,€9.00,-€1.00,€8.00,€0.64,a1,p1,Payment,2',
      '2024-05-20,09:00:01,Tea,Mate (Voided),1.0,,€0.00,€0.00,€0.00,€0.00,a1,p1,Payment,1',
      '2024-05-21,10:00:00,Tea,Chai,-1.0,Large,-€4.00,€0.00,-€4.00,-€0.32,a2,p1,Refund,-1',
    ),
  );
  expect(file).toMatchObject({
    orders: 1,
    items: 2,
    sales: 800,
    tax: 64,
    taken: [{ lines: [{ total: 864, tax: 64 }] }],
  });
  expect(reasons(file)).toEqual(['it was voided', saying('refund')]);
});

test('Toast: tax with five decimals, voids and gift cards', async () => {
  const file = await read(
    csv(
      'Location,Order Id,Order #,Sent Date,Order Date,Check Id,Server,Item Selection Id,Item Id,Menu Item,Menu Group,Menu,Sales Category,Gross Price,Discnt,Net Price,Qty,Tax,Void?,Deferred,Tax Exempt',
      'Pier,9001,4,05/20/2024 18:05:00,05/20/2024 18:01:00,71,Sam,501,11,Chowder,Soups,Dinner,Food,18.00,2.00,16.00,2.0000,1.41750,false,false,false',
      'Pier,9001,4,05/20/2024 18:05:00,05/20/2024 18:01:00,71,Sam,502,12,Roll,Sides,Dinner,Food,3.00,0.00,3.00,1.0000,0.26000,true,false,false',
      'Pier,9002,5,05/20/2024 19:05:00,05/20/2024 19:01:00,72,Sam,503,13,Gift Card,,,,50.00,0.00,50.00,1.0000,0,false,true,false',
    ),
  );
  expect(file).toMatchObject({
    orders: 1,
    items: 2,
    sales: 1600,
    tax: 142,
    taken: [{ time: '18:01' }],
  });
  expect(reasons(file)).toEqual(['it was cancelled', saying('gift card')]);
});

test('Clover: a row for each unit, and a date with its zone', async () => {
  const row = (refunded) =>
    `20-May-2024 01:15 PM EDT,E1,Sam,I1,O1,Bagel,USD,,3.00,0.50,3.50,-0.50,3.00,0.07,0.21,3.21,${refunded},false,Paid`;
  const file = await read(
    csv(
      'Line Item Date,Order Employee ID,Order Employee Name,Item ID,Order ID,Item Name,Currency,Per Unit Quantity,Item Revenue,Modifiers Revenue,Total Revenue,Order Discount Proportion,Item Total,Item Tax Rate,Tax Amount,Item Total with Tax/Fee Amount,Refunded,Exchanged,Order Payment State',
      ...[false, false, true].map(row),
    ),
  );
  expect(file).toMatchObject({
    orders: 1,
    items: 2,
    sales: 600,
    tax: 42,
    skippedRows: 1,
    taken: [{ day: '2024-05-20', time: '13:15' }],
  });
  expect(file.notes).toEqual(
    expect.arrayContaining([saying('"Line Item Date" is taken for'), saying('one unit')]),
  );
});

describe('Loyverse', () => {
  const file = (amount, tax) =>
    csv(
      'Date;Receipt number;Receipt type;Item;Quantity;Net sales;Taxes;Status',
      `20/05/2024 12:00;1-7;Sale;Tortilla;2,000;${amount};${tax};Closed`,
    );

  test("the amounts settle a quantity's three zeros, or else the import asks", async () => {
    expect(await read(file('12,10', '0,00'))).toMatchObject({ items: 2, sales: 1210 });
    expect((await read(file('12', '0'))).refusal.field).toBe('decimalMark');
  });

  test.each([
    ['1,10', {}, 1210],
    ['1,21', {}, 1331],
    ['1,10', { taxIncluded: false }, 1320],
  ])(
    "a tax of %s on 12.10, held against the location's 10 percent, with %j makes %d",
    async (tax, options, total) => {
      const location = { included: false, percents: [10] };
      expect(
        (await read(file('12,10', tax), { location, ...options })).taken[0].lines[0].total,
      ).toBe(total);
    },
  );
});

test('a plain "Type" tells voids and refunds from sales', async () => {
  const rows = ['Sale', 'Void', 'Refund'].map((type, at) => `${at},2024-05-20,Tea,1,3.00,${type}`);
  expect(await read(csv('Order,Date,Item,Qty,Price,Type', ...rows))).toMatchObject({
    orders: 1,
    skippedRows: 2,
  });
});

test('numbers may have an exponent', async () => {
  const bytes = csv(
    'Order,Date,Item,Qty,Net sales,Tax',
    '1,2024-05-20,Tea,2.0E+00,6.0E+00,6.0E-01',
  );
  expect(await read(bytes)).toMatchObject({ items: 2, sales: 600, tax: 60 });
});

test('a column of rates is not taken for tax', async () => {
  const file = await read(csv('Order,Date,Item,Qty,Price,VAT', '1,2024-05-20,Tea,1,3.00,20'));
  expect([file.sales, file.tax, file.notes]).toEqual([
    300,
    undefined,
    [saying('does not hold each row’s amount of tax')],
  ]);
});

test('columns are found among other words, and by their cells, and the import says so', async () => {
  const file = await read(
    csv(
      'saleId,Kiedy,menuItemName,qtyOrdered,Line net amount,Portion',
      '7,2024-05-20,Tea,2,6.00,Big',
    ),
  );
  expect(file).toMatchObject({ items: 2, sales: 600 });
  expect(file.notes).toEqual([
    ...Array(4).fill(saying('is taken for')),
    saying('not read: "Portion"'),
  ]);
});

test('a column that may hold quantities is asked about, with a guess', async () => {
  const bytes = csv('Order,Date,Item,Ile,Price', '1,2024-05-20,Tea,1,3', '2,2024-05-20,Tea,4,3');
  expect((await read(bytes)).refusal).toMatchObject({
    guess: { column: 'quantity', heading: 'Ile' },
    headings: ['Order', 'Date', 'Item', 'Ile', 'Price'],
  });
  expect(await read(bytes)).toEqual(refusal(/--column quantity="Ile"/));
  expect(await read(bytes, { mapping: { quantity: 'Ile' } })).toMatchObject({ items: 5 });
  expect(await read(bytes, { mapping: { quantity: '' } })).toMatchObject({ items: 2 });
});

test("what was read is held against the file's own totals", async () => {
  const withTotal = (total) =>
    read(csv('Order,Date,Item,Qty,Line total', '1,2024-05-20,Tea,2,6.00', total));
  expect((await withTotal('Total,,,2,6.00')).notes).toEqual([]);
  expect((await withTotal('Total,,,3,9.00')).notes).toEqual([
    saying('is 3, but'),
    saying('€9.00, but'),
  ]);
});

test.each([
  ['Total Price', '75.00'],
  ['VAT', '10'],
  ['VAT', '0.2'],
  ['Total Tax', '7.50'],
  ['Refunded', 'Not refunded'],
  ['Tax,GST', '1.00,2.00'],
])('a column %s of %s changes no sale', async (heading, cell) => {
  const rows = [`1,2024-05-20,Cod,1,30.00,${cell}`, `1,2024-05-20,Crab,1,45.00,${cell}`];
  const { taken } = await read(csv(`Order,Date,Item,Qty,Price,${heading}`, ...rows));
  expect(taken[0].lines.map(({ total, tax }) => [total, tax])).toEqual([
    [3000, undefined],
    [4500, undefined],
  ]);
});
