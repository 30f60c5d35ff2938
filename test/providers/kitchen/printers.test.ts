import iconv from 'iconv-lite';
import { encode } from '../../../providers/kitchen/encode.js';
import { Printers } from '../../../providers/kitchen/escpos.js';
import { standInPrinter } from '../../support/printer.js';

// Pictures are drawn in a thread, which cannot run TypeScript, so it is given the built script.
jest.mock('../../../platform/thread.js', () => {
  const { runInThread } = jest.requireActual('../../../platform/thread.js');
  const built = (script) => new URL(script.href.replace('/providers/', '/dist/providers/'));
  return { runInThread: (script, ...rest) => runInThread(built(script), ...rest) };
});

const printers = new Printers();
const paper =
  (...texts) =>
  () =>
    Promise.resolve({ paper: texts.map((text) => ({ text, style: 'plain' })) });

test('a healthy printer prints each ticket whole, in its own alphabet', async () => {
  const printer = await standInPrinter();

  await Promise.all([
    printers.print(printer.address, paper('1 x Crème brûlée', 'No nuts')),
    printers.print(printer.address, paper('2 x Борщ')),
  ]);

  expect(printer.tickets).toEqual(['1 x Crème brûlée\nNo nuts', '2 x Борщ']);
  expect(await printers.faultOf(printer.address)).toBeNull();
});

test.each([
  ['cover', 'The printer has its cover open.'],
  ['paper', 'The printer is out of paper.'],
  ['offline', 'The printer is offline.'],
  ['silent', 'The printer does not answer.'],
  ['not a printer', 'The printer does not speak ESC/POS.'],
])('with the trouble "%s" it is sent no ticket', async (trouble, fault) => {
  const printer = Object.assign(await standInPrinter(), { trouble });

  await expect(printers.print(printer.address, paper('Burger'))).rejects.toThrow(fault);

  expect(await printers.faultOf(printer.address)).toBe(fault);
  expect(printer.tickets).toEqual([]);
});

test('paper that runs out half-way through a ticket is a fault', async () => {
  const printer = Object.assign(await standInPrinter(), { linesLeft: 1 });

  await expect(printers.print(printer.address, paper('Burger', 'No nuts'))).rejects.toThrow(
    'out of paper',
  );

  expect(printer.tickets).toEqual([]);
});

test('a model that does not answer in turn still prints', async () => {
  const printer = Object.assign(await standInPrinter(), { answersInTurn: false });

  expect(await printers.print(printer.address, paper('Burger'))).toBe(true);

  expect(printer.tickets).toEqual(['Burger']);
});

test('what no code page spells goes as a picture, in its place', async () => {
  const printer = await standInPrinter();

  await printers.print(
    printer.address,
    paper('Борщ', '不要花生', 'Борщ', 'ไม่ใส่ถั่ว', 'Không đậu phộng', 'Tea'),
  );

  expect(printer.tickets).toEqual(['Борщ\n[picture]\nБорщ\n[picture]\n[picture]\nTea']);
  const drawn = printer.pictures.map(({ bits }) => bits.toString('hex'));
  expect(new Set(drawn).size).toBe(3);
  expect(drawn.filter((hex) => /^0+$/.test(hex))).toEqual([]);
});

test('an amount stands at the end of its line, or under a label that leaves no room', async () => {
  const printer = await standInPrinter();
  const lines = ['Tea', 'x'.repeat(40)].map((text) => ({ text, right: '$2.50', style: 'plain' }));

  await printers.print(printer.address, async () => ({ paper: lines }));

  expect(printer.tickets[0].split('\n')).toEqual([
    `${'Tea'.padEnd(37)}$2.50`,
    'x'.repeat(40),
    '$2.50'.padStart(42),
  ]);
});

test('no picture holds a real-time command, which could open the drawer', async () => {
  // Braille and box drawings put dots almost wherever their writer likes.
  const dots = Array.from({ length: 0x100 }, (_, index) =>
    String.fromCodePoint(0x2800 + index, 0x2500 + index, 0x4e00 + index * 37),
  ).join('');
  const copy = await paper(dots, `i${dots}`, `ii${dots}`)();

  const bytes = Buffer.from(await encode(copy, 48));

  expect(bytes.length).toBeGreaterThan(50_000);
  for (const second of [0x04, 0x05, 0x14]) expect(bytes.indexOf(Buffer.of(0x10, second))).toBe(-1);
});

test('a note stays text: control codes, and pictures that share their bytes', async () => {
  const printer = await standInPrinter();

  await printers.print(printer.address, paper('a\x1bp\x00b\x1dV\x00c\r\nd', '←p↔V <script> =1+1'));

  expect(printer.tickets).toEqual(['a p b V c d\n[picture]']);
  expect(printer.drawerOpenings).toBe(0);
  expect(printer.strangeCodes).toEqual([]);
});

// The letters before a character choose the code page that it is looked up in.
test.each(['', 'ő', 'Ж', 'ή'])(
  'no character after "%s" that goes as text becomes a command',
  async (letter) => {
    const printer = await standInPrinter();
    const pages = ['cp437', 'cp866', 'windows1250', 'windows1251', 'windows1252', 'windows1253'];
    const bytes = Buffer.from(Array.from({ length: 0x100 }, (_, byte) => byte));
    const spellable = pages.flatMap((page) => {
      const all = iconv.decode(bytes, page);
      return all.includes(letter) ? [...all] : [];
    });
    const asControlCodes = '☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼';

    await printers.print(
      printer.address,
      paper(...[...spellable, ...asControlCodes].map((each) => `${letter}${each}p`)),
    );

    expect(printer).toMatchObject({
      strangeCodes: [],
      drawerOpenings: 0,
      tickets: [expect.any(String)],
    });
  },
);
