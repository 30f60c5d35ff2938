import { Printers } from '../../../providers/kitchen/escpos.js';
import { printAtStation } from '../../../providers/kitchen/station-printer.js';
import { standInPrinter } from '../../support/printer.js';

const printers = new Printers();
const paper =
  (...texts) =>
  () =>
    Promise.resolve(texts.map((text) => ({ text, style: 'plain' })));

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

test('paper that runs out under a ticket is a fault', async () => {
  const printer = await standInPrinter();
  printer.afterCut = () => (printer.trouble = 'paper');

  await expect(printers.print(printer.address, paper('Burger'))).rejects.toThrow('out of paper');
});

test("an unplugged printer's fallback says that the ticket is not its own", async () => {
  const [grill, fry] = [await standInPrinter(), await standInPrinter()];
  const stations = [
    { id: 'grill', printer: { ...grill.address, fallbackStation: 'fry' } },
    { id: 'fry', printer: { ...fry.address, fallbackStation: 'grill' } },
  ];
  const print = () => printAtStation(printers, { stations }, 'grill', paper('Burger'));
  grill.unplug();

  expect(await print()).toBe(true);
  expect(fry.tickets).toEqual(['FOR ANOTHER STATION - PASS IT ON\nBurger']);
  fry.trouble = 'cover';
  await expect(print()).rejects.toThrow('cover open');
});

test('a note stays text: control codes, and pictures that share their bytes', async () => {
  const printer = await standInPrinter();

  await printers.print(printer.address, paper('a\x1bp\x00b\x1dV\x00c\r\nd', '←p↔V <script> =1+1'));

  expect(printer.tickets).toEqual(['a p b V c d\n?p?V <script> =1+1']);
  expect(printer.strangeCodes).toEqual([]);
});

// The letters before a character choose the code page that it is looked up in.
test.each(['', 'ő', 'Ж', 'ή'])('no character after "%s" becomes a command', async (letter) => {
  const printer = await standInPrinter();
  const lines = Array.from({ length: 0x2800 / 16 }, (_, row) =>
    Array.from(
      { length: 16 },
      (_, column) => letter + String.fromCodePoint(16 * row + column),
    ).join(''),
  );

  await printers.print(printer.address, paper(...lines));

  expect(printer.strangeCodes).toEqual([]);
  expect(printer.tickets).toHaveLength(1);
});
