import bidiFactory from 'bidi-js';
import type { Font } from 'fontkit';
import { LineBreaker } from 'linebreak';
import { assert } from '../../domain/assert.js';
import { sum } from '../../domain/money.js';
import { filesFor } from './families.js';
import { faceFor } from './fonts.js';

/** A stretch of one font and direction, in the order of reading. */
export interface Run {
  text: string;
  face: Font;
  width: number;
}

/** From left to right. */
export type Line = Run[];

export interface Type {
  size: number;
  isBold: boolean;
}

/** What a reader takes for one character. */
interface Letter {
  text: string;
  face: Font;
  index: number;
  /** Where it begins in the paragraph, in UTF-16 units. */
  offset: number;
  level: number;
}

// The package is CommonJS, but its types describe an ES module.
const bidi = (bidiFactory as unknown as typeof bidiFactory.default)();
const GRAPHEMES = new Intl.Segmenter('en', { granularity: 'grapheme' });
const WORDS = new Intl.Segmenter('en', { granularity: 'word' });
const UNKNOWN = '\uFFFD';
const emsByText = new Map<string, number>();

/** Breaks a paragraph into lines that fit a width, and finds a font for each of its letters. */
export function typeset(given: string, { size, isBold }: Type, width: number): Line[] {
  const text = printable(given);
  const graphemes = [...GRAPHEMES.segment(text)];
  const outline = graphemes.map(({ segment }) => standInFor(segment)).join('');
  const embedding = bidi.getEmbeddingLevels(outline);
  const files = filesFor(text);

  const letters = graphemes.map(({ segment, index: offset }, index): Letter => {
    const level = embedding.levels[index] ?? 0;
    const cut = { isBold, isRightToLeft: level % 2 === 1 };
    const shown = (cut.isRightToLeft && bidi.getMirroredCharacter(segment)) || segment;
    const own = faceFor(shown, files, cut);
    const face = own ?? faceFor(UNKNOWN, files, cut);
    assert(face, 'some font has the replacement character');
    return { text: own ? shown : UNKNOWN, face, index, offset, level };
  });

  const widthOf = (some: Letter[]): number =>
    sum(stretchesOf(some).map((s) => runOf(s, size).width));
  return wrap(text, letters, widthOf, width).map((line) => {
    const order = bidi.getReorderedIndices(outline, embedding, line[0]?.index, line.at(-1)?.index);
    const placeOf = ([first]: Letter[]): number => order.indexOf(first?.index ?? 0);
    return stretchesOf(line)
      .sort((a, b) => placeOf(a) - placeOf(b))
      .map((stretch) => runOf(stretch, size));
  });
}

/** Strips line breaks, bidi controls, and stacked marks that would reach the row above. */
function printable(text: string): string {
  return text
    .normalize('NFC')
    .replace(/[\p{Bidi_Control}\p{Variation_Selector}\u00AD\uFEFF]/gu, '')
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .replace(/(\p{M}{6})\p{M}+/gu, '$1')
    .trim();
}

/** One UTF-16 unit with the letter's direction, since the bidi library works in UTF-16 units. */
function standInFor(letter: string): string {
  const [first = ' '] = letter;
  if (first.length === 1) return first;
  const standIns: Record<string, string> = { L: 'a', R: '\u05D0', AL: '\u0627', EN: '1' };
  return standIns[bidi.getBidiCharTypeName(first)] ?? '*';
}

/**
 * Lines end where Unicode allows it. What is too wide even so is cut between words, which Thai
 * and its neighbours write with no spaces, and at last between letters.
 */
function wrap(
  text: string,
  letters: Letter[],
  widthOf: (letters: Letter[]) => number,
  width: number,
): Letter[][] {
  const fits = (some: Letter[]): boolean => widthOf(trimmed(some)) <= width;
  if (letters.length > 0 && fits(letters)) return [letters];

  const breaks = new Set(Array.from(new LineBreaker(text), ({ position }) => position));
  const words = new Set(Array.from(WORDS.segment(text), ({ index }) => index));
  const pieces = split(letters, ({ offset }) => breaks.has(offset))
    .flatMap((piece) => (fits(piece) ? [piece] : split(piece, ({ offset }) => words.has(offset))))
    .flatMap((piece) => (fits(piece) ? [piece] : split(piece, () => true)));

  const lines: Letter[][] = [];
  for (const piece of pieces) {
    const line = lines.at(-1);
    if (line && fits([...line, ...piece])) line.push(...piece);
    else lines.push(piece);
  }
  return lines.map(trimmed);
}

function trimmed(letters: Letter[]): Letter[] {
  return letters.at(-1)?.text === ' ' ? letters.slice(0, -1) : letters;
}

function stretchesOf(letters: Letter[]): Letter[][] {
  return split(letters, ({ face, level }, last) => face !== last.face || level !== last.level);
}

function split(letters: Letter[], isStart: (letter: Letter, last: Letter) => boolean): Letter[][] {
  const groups: Letter[][] = [];
  for (const [index, letter] of letters.entries()) {
    const last = letters[index - 1];
    if (last && !isStart(letter, last)) groups.at(-1)?.push(letter);
    else groups.push([letter]);
  }
  return groups;
}

function runOf(stretch: Letter[], size: number): Run {
  const face = stretch[0]?.face;
  assert(face, 'a stretch has a letter');
  const text = stretch.map((letter) => letter.text).join('');
  return { text, face, width: emsOf(text, face) * size };
}

/** Shaping is most of the work, and wrapping asks about the same words again and again. */
function emsOf(text: string, face: Font): number {
  const key = `${face.postscriptName ?? ''} ${text}`;
  const ems = emsByText.get(key) ?? face.layout(text).advanceWidth / face.unitsPerEm;
  emsByText.set(key, ems);
  return ems;
}
