import { readOrderLog } from '../../importers/order-log.js';
import { csv, refusal, xlsx } from './files.js';

const HEADER = 'Order No.,Date,Item,Qty';
const read = (...rows: string[]) => readOrderLog(csv(HEADER, ...rows));
const line = (row: number, name: string, quantity: number) => ({ row, name, quantity });

test('scattered and repeated rows are gathered, in order of first appearance', async () => {
  const rows = ['9,19/03/2024,Soup,2', '4,02/03/2024,Tea,1.0', '', '9,19/03/2024,Soup,2'];
  expect(await read(...rows)).toEqual({
    orders: [
      { reference: '9', day: '2024-03-19', lines: [line(2, 'Soup', 2), line(5, 'Soup', 2)] },
      { reference: '4', day: '2024-03-02', lines: [line(3, 'Tea', 1)] },
    ],
  });
});

test('a number that comes again on another day is another order', async () => {
  expect(await read('1,2024-03-19,Soup,1', '1,2024-03-20,Tea,1')).toMatchObject({
    orders: [{ day: '2024-03-19' }, { day: '2024-03-20' }],
  });
});

test("the number and date need only be on an order's first row", async () => {
  expect(await read('1,2024-03-19,Soup,1', ',,Tea,2', '1,,Pie,3')).toMatchObject({
    orders: [{ lines: [line(2, 'Soup', 1), line(3, 'Tea', 2), line(4, 'Pie', 3)] }],
  });
});

test.each([
  'Nº de pedido;Fecha;Producto;Cantidad',
  'Número do pedido;Data;Produto;Qtd.',
  'N° de commande;Date;Article;Qté',
  'Bestell-Nr.;Datum;Artikel;Menge',
  'N. ordine;Data;Piatto;Q.tà',
  'Order #;Created at;Lineitem name;Lineitem quantity',
])('the headings %s are understood', async (header) => {
  expect(await readOrderLog(csv(header, 'A1;19.03.2024;Soup;2'))).toEqual({
    orders: [{ reference: 'A1', day: '2024-03-19', lines: [line(2, 'Soup', 2)] }],
  });
});

test('ambiguous dates are asked about', async () => {
  const bytes = csv(HEADER, '1,03/04/2024,Soup,1');
  expect(await readOrderLog(bytes)).toEqual(refusal(/^Row 2: the date "03\/04\/2024" may be/));
  expect(await readOrderLog(bytes, { dateOrder: 'dmy' })).toMatchObject({
    orders: [{ day: '2024-04-03' }],
  });
});

test.each([
  ['2,2024-03-19,Tea,0', /quantity "0"/],
  ['2,2024-03-19,Tea,-1', /quantity "-1"/],
  ['2,2024-03-19,Tea,1.5', /quantity "1.5"/],
  ['2,2024-03-19,Tea,1.000', /quantity "1.000"/],
  ['2,2024-03-19,Tea,1000', /from 1 to 999/],
  ['2,2024-03-19,Tea', /quantity is missing/],
  ['2,,Tea,1', /date is missing/],
  [',2024-03-19,Tea,1', /order number is missing/],
  ['1.7E+18,2024-03-19,Tea,1', /rounded the order number/],
])('the row %s refuses the file', async (row, cause) => {
  const detail = new RegExp(`^Row 3: .*${cause.source}`);
  expect(await read('1,2024-03-19,Soup,1', row)).toEqual(refusal(detail));
});

test('an order with too many lines is refused', async () => {
  const rows = Array<string>(201).fill('1,2024-03-19,Soup,1');
  expect(await read(...rows)).toEqual(refusal(/^Row 202: .*limit of 200 lines/));
});

describe('in a workbook', () => {
  const sheet = [HEADER.split(','), [7, { serial: 45385.99 }, 'Soup', 2]];

  test('dates need no date order', async () => {
    expect(await readOrderLog(xlsx({ Orders: sheet }))).toEqual({
      orders: [{ reference: '7', day: '2024-04-03', lines: [line(2, 'Soup', 2)] }],
    });
  });

  test('a second sheet of orders is neither added nor dropped', async () => {
    const bytes = xlsx({ Orders: sheet, Copy: sheet });
    expect(await readOrderLog(bytes)).toEqual(refusal(/"Orders" and "Copy"/));
  });
});
