import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { create } from 'fontkit';
import { sum } from '../../domain/money.js';
import { drawPdf } from '../../providers/pdf/draw.js';
import { typeset } from '../../providers/pdf/typeset.js';
import { pagesOf } from '../support/pdf.js';
import { NAMES } from '../support/scripts.js';

const set = (text, width = 1000) => typeset(text, { size: 10, isBold: false }, width);
const textOf = (line) => line.map(({ text }) => text).join('');
const wordsOf = (line) => line.map(({ text }) => text.trim()).filter(Boolean);
const glyphsOf = (text) =>
  set(text)[0].flatMap(({ face, text }) => face.layout(text).glyphs.map(({ id }) => id));
const draw = (...blocks) => drawPdf({ title: 'Test', language: 'en', footer: 'Foot', blocks });

/** How many glyphs with an outline the fonts inside a PDF have, the box for a missing one aside. */
function outlinesIn(pdf) {
  const streams = Buffer.from(pdf)
    .toString('latin1')
    .matchAll(/\nstream\n(.*?)\nendstream/gs);
  const fonts = [...streams]
    .map(([, bytes]) => inflateSync(Buffer.from(bytes, 'latin1')))
    .filter((bytes) => bytes.subarray(0, 200).includes('glyf'))
    .map((bytes) => create(bytes));
  const glyphs = fonts.flatMap((font) =>
    Array.from({ length: font.numGlyphs - 1 }, (_, index) => font.getGlyph(index + 1)),
  );
  return glyphs.filter(({ path }) => path.commands.length > 0).length;
}

test.each(Object.entries(NAMES))('%s prints, in a font made for it', async (_script, name) => {
  const runs = set(name)[0].filter(({ text }) => text.trim());
  const inked = runs.flatMap(({ face, text }) =>
    face
      .layout(text)
      .glyphs.filter(({ path }) => path.commands.length > 0)
      .map(({ id }) => `${face.postscriptName} ${id}`),
  );

  expect(runs.filter(({ face }) => !face.postscriptName.startsWith('Noto'))).toEqual([]);
  expect(textOf(runs)).not.toContain('\uFFFD');
  expect(glyphsOf(name)).not.toContain(0);
  expect(inked.length).toBeGreaterThan(3);
  const pdf = await drawPdf({ title: '', language: 'en', footer: '', blocks: [] });
  const withName = await drawPdf({ title: '', language: 'en', footer: name, blocks: [] });
  expect(outlinesIn(withName) - outlinesIn(pdf)).toBeGreaterThanOrEqual(new Set(inked).size);
});

test('right-to-left words change places, while numbers and Latin words inside them do not', () => {
  expect(wordsOf(set('Combo شاورما دجاج XL')[0])).toEqual(['Combo', 'دجاج', 'شاورما', 'XL']);
  expect(wordsOf(set('פלאפל 🌶 עם Coca Cola')[0])).toEqual(['Coca Cola', 'עם', '🌶', 'פלאפל']);
  expect(glyphsOf('אב')).toEqual([...glyphsOf('ב'), ...glyphsOf('א')]);
  expect(glyphsOf('١٢')).toEqual([...glyphsOf('١'), ...glyphsOf('٢')]);
  expect(wordsOf(set('פיתה (גדול)')[0])).toEqual(['(', 'גדול', ')', 'פיתה']);
});

test('a right-to-left name begins on its first line', () => {
  expect(set('אחת שתיים שלוש ארבע', 55).map(wordsOf)).toEqual([
    ['שתיים', 'אחת'],
    ['ארבע', 'שלוש'],
  ]);
});

test('Arabic letters join, and an Indic vowel goes before its consonant', () => {
  expect(glyphsOf('سسس')).not.toContain(glyphsOf('س')[0]);
  expect(glyphsOf('कि')[1]).toBe(glyphsOf('क')[0]);
  expect(glyphsOf('கே')[1]).toBe(glyphsOf('க')[0]);
});

test('Han characters take their Japanese form beside kana', () => {
  const fontOf = (text) => set(text)[0][0].face.postscriptName;
  expect([fontOf('骨'), fontOf('骨ラーメン')]).toEqual([
    expect.stringContaining('SC'),
    expect.stringContaining('JP'),
  ]);
});

test.each([
  ['words', 'Slow roasted pork belly '.repeat(8).trim()],
  ['one word', 'W'.repeat(200)],
  ['Thai', NAMES.Thai.repeat(10)],
  ['Japanese', NAMES.Japanese.repeat(10)],
])('a long name of %s wraps and loses nothing', (_kind, name) => {
  const lines = set(name, 120);
  expect(Math.max(...lines.map((line) => sum(line.map(({ width }) => width))))).toBeLessThan(121);
  expect(lines.map(textOf).join('').replaceAll(' ', '')).toBe(name.replaceAll(' ', ''));
});

test('a rare script has a coarse font, and a character with none spoils only itself', async () => {
  const pdf = await draw({ style: 'plain', text: 'Tea \u{10FFFD} and ⵙⴽⵙⵓ' });
  expect(pagesOf(pdf)[0]).toContain('Tea \uFFFD and ⵙⴽⵙⵓ');
});

test('any jumble of letters, marks and control codes leaves its neighbours whole', async () => {
  const letter = fc.constantFrom(...Object.values(NAMES).join(''), ...'\u200D\u202E\0\n(');
  const unit = fc.oneof(letter, letter, fc.string({ unit: 'binary', maxLength: 1 }));
  const jumbles = fc.sample(fc.string({ unit, maxLength: 20 }), { numRuns: 150, seed: 7 });
  const rows = jumbles.map((jumble, index) => ({ cells: [jumble, `row-${index}.`] }));

  const text = pagesOf(await draw({ columns: [{ share: 1 }, { share: 1 }], rows })).join();

  expect(text.match(/row-\d+/g)).toEqual(rows.map((_, index) => `row-${index}`));
});

test('a table goes on over pages under its headings, even within one tall row', async () => {
  const numbered = (word) => Array.from({ length: 70 }, (_, index) => `${word} ${index}`);
  const rows = [...numbered('Flour'), numbered('Note')].map((cell) => ({ cells: [cell, '12 kg'] }));
  const columns = [
    { heading: 'Ingredient', share: 3 },
    { heading: 'Quantity', share: 1, align: 'right' },
  ];

  const pages = pagesOf(await draw({ style: 'title', text: 'Purchase order' }, { columns, rows }));

  expect(pages[1]).toMatch(/^Ingredient Quantity/);
  expect(pages.at(-1)).toContain(`Foot ${pages.length} / ${pages.length}`);
  expect(pages.join('\n').match(/(Flour|Note) \d+/g)).toEqual([
    ...numbered('Flour'),
    ...numbered('Note'),
  ]);
});
