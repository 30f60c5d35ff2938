import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { z } from 'zod';

/** One file of a Fontsource package, which holds a slice of a font. */
export interface FontFile {
  path: string;
  /** First and last code points. The file may lack some of them. */
  ranges: number[][];
}

// Not translated: parts of packages' names.
const SCRIPTS = `arabic hebrew thai bengali tamil telugu kannada gujarati gurmukhi oriya sinhala
  thaana khmer lao armenian georgian ethiopic`.split(/\s+/);

const variable = (name: string): string => `@fontsource-variable/noto-${name}`;

/** Latin, Greek, Cyrillic and Devanagari. */
const USUAL = variable('sans');
const EMOJI = variable('emoji');
const OTHERS = [
  ...SCRIPTS.map((script) => variable(`sans-${script}`)),
  variable('serif-tibetan'),
  '@fontsource/noto-sans-malayalam',
  '@fontsource/noto-sans-myanmar',
];
const CHINESE = variable('sans-sc');
const JAPANESE = variable('sans-jp');
const KOREAN = variable('sans-kr');
const EAST_ASIAN = [CHINESE, variable('sans-hk'), JAPANESE, KOREAN];

const { resolve } = createRequire(import.meta.url);

/** Coarse, but it has nearly every character that the others lack. */
const LAST_RESORT: FontFile = {
  path: resolve('@fontsource/unifontex/files/unifontex-latin-400-normal.woff'),
  ranges: [[0, 0x10ffff]],
};

/** The files to try for a text, the best first. */
export function filesFor(text: string): FontFile[] {
  const families = new Set([USUAL, EMOJI, hanFamilyFor(text), ...OTHERS, ...EAST_ASIAN]);
  return [...[...families].flatMap(filesOf), LAST_RESORT];
}

/** The same Han character is drawn differently in each country, and only its neighbours tell which. */
function hanFamilyFor(text: string): string {
  if (/[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text)) return JAPANESE;
  return /\p{sc=Hangul}/u.test(text) ? KOREAN : CHINESE;
}

const slicesSchema = z.record(z.string(), z.string());
const filesByFamily = new Map<string, FontFile[]>();

function filesOf(family: string): FontFile[] {
  const known = filesByFamily.get(family);
  if (known) return known;
  const [scope, name] = family.split('/');
  // Taken from a WOFF2 file, the glyphs of a font with one weight come out blank.
  const ending = scope === '@fontsource' ? '400-normal.woff' : 'wght-normal.woff2';
  const slices = slicesSchema.parse(
    JSON.parse(readFileSync(resolve(`${family}/unicode.json`), 'utf8')),
  );
  const folder = resolve(`${family}/unicode.json`).replace(/unicode\.json$/, 'files');
  // As in a style sheet, the last slice that has a character wins.
  const files = Object.entries(slices)
    .reverse()
    .map(([slice, ranges]) => ({
      path: `${folder}/${name ?? ''}-${slice.replace(/[[\]]/g, '')}-${ending}`,
      ranges: ranges.split(',').map(parseRange),
    }));
  filesByFamily.set(family, files);
  return files;
}

/** Parses a range such as U+0600-06FF or U+20AC. */
function parseRange(range: string): number[] {
  return range
    .slice('U+'.length)
    .split('-')
    .map((hex) => parseInt(hex, 16));
}
