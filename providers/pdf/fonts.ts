import { readFileSync } from 'node:fs';
import { create, type Font } from 'fontkit';
import { assert } from '../../domain/assert.js';
import type { FontFile } from './families.js';

export interface Cut {
  isBold: boolean;
  isRightToLeft: boolean;
}

const opened = new Map<string, Font>();
const faces = new Map<string, Font>();

/** The first font with glyphs for the letter and its marks. Reads only files whose ranges match. */
export function faceFor(letter: string, files: FontFile[], cut: Cut): Font | null {
  const points = Array.from(letter.replace(/\p{DI}/gu, ''), (each) => each.codePointAt(0) ?? 0);
  const [base = 0x20] = points;
  const file = files.find(
    ({ path, ranges }) =>
      ranges.some(([first = 0, last = first]) => first <= base && base <= last) &&
      points.every((point) => open(path).hasGlyphForCodePoint(point)),
  );
  return file ? faceOf(file.path, cut) : null;
}

function open(path: string): Font {
  const font = opened.get(path) ?? create(readFileSync(path));
  assert('layout' in font, `${path} holds one font`);
  opened.set(path, font);
  return font;
}

function faceOf(path: string, { isBold, isRightToLeft }: Cut): Font {
  const [wght, direction] = [isBold ? 700 : 400, isRightToLeft ? 'rtl' : 'ltr'];
  const key = `${path} ${wght} ${direction}`;
  const known = faces.get(key);
  if (known) return known;

  const file = open(path);
  const font = file.variationAxes.wght ? file.getVariation({ wght }) : file;
  const face = Object.create(font, {
    // Not translated: a font's name.
    // PDFKit takes two fonts of one name for the same font.
    postscriptName: { value: `${file.postscriptName ?? 'Font'}-${faces.size}` },
    // PDFKit lets the script decide the direction, which would turn Arabic numbers around.
    layout: { value: (text: string) => font.layout(text, [], null, null, direction) },
  }) as Font;
  faces.set(key, face);
  return face;
}
