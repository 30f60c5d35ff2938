import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { phrase } from '../../domain/language/phrase.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { quote } from './problem.js';
import { ENCODING_ADVICE } from '../../domain/import-advice.js';

const SAMPLE_BYTES = 4096;
// UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
const BYTE_ORDER_MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
  ['efbbbf', 'utf-8'],
] as const;

// No byte says which code page a file is in, but the wrong one makes words that Western European
// languages do not have: "CafŽ", "Go³¹bki", "Áîðù", "CafÃ©".
const NOT_WESTERN = new RegExp(
  [
    /[^\0-\x7fÀ-ÏÑ-ÖØ-Üß-ïñ-öø-üŒœ\xa0\xad€£¥¢¡¿ªº°«»‘’“”„–—…•·´®©™¼½¾×]/,
    /[À-ÖØ-öø-ÿ]{3}(?<![öü]ß[äöü])/,
    /[a-z][À-ÖØ-Þ]/,
    /[ÂÃ][^\0-\x7f]/,
    /[a-zA-Z][£¥¢¡¿„•®©¼½¾][a-z]/,
    /[a-z][–—…‘“”][a-z]/,
    /[Øø]|è[aeiouáí]|[áí]è|[ìò][a-z]|õ(?!e)/,
  ]
    .map((pattern) => pattern.source)
    .join('|'),
);

export function decode(file: Buffer, encoding?: string): string | Refused {
  const isValid = isUtf8(file);
  const evidence = { start: file, isUtf8: isValid, isMostlyUtf8: isValid || isMostlyUtf8(file) };
  const decoding = chooseDecoding(evidence, encoding);
  if (isRefused(decoding)) return decoding;
  const text = iconv.decode(file, decoding.encoding);
  return decoding.check(text, 0) ?? text;
}

export interface Evidence {
  start: Buffer;
  /** This and the next are of the whole file. */
  isUtf8: boolean;
  isMostlyUtf8: boolean;
}

export interface Decoding {
  encoding: string;
  /** Looks for signs of the wrong encoding in a decoded part of the file. */
  check(text: string, linesBefore: number): Refused | undefined;
}

/**
 * Unicode identifies itself, and so overrules `encoding`. Other text is taken for Windows-1252
 * only if it then looks like a Western European language.
 */
export function chooseDecoding(file: Evidence, encoding?: string): Decoding | Refused {
  if (encoding !== undefined && !isKnown(encoding)) {
    const detail = phrase('The encoding {encoding} is unknown; use a name such as windows-1250.', {
      encoding: quote(encoding),
    });
    return refuse('invalid_request', detail, 'encoding');
  }

  const unicode = unicodeFormOf(file.start) ?? (file.isUtf8 ? 'utf-8' : undefined);
  const certain = unicode ?? encoding ?? (file.isMostlyUtf8 ? 'utf-8' : undefined);
  return {
    encoding: certain ?? 'windows-1252',
    check(text, linesBefore) {
      if (linesBefore === 0 && isBinary(text)) {
        return refuse('invalid_request', 'The file is not a table; save it as CSV or xlsx.');
      }
      if (unicode === 'utf-8' && file.isUtf8) return undefined;
      const misread = certain === undefined ? text.search(NOT_WESTERN) : text.indexOf('\ufffd');
      return misread === -1 ? undefined : refuseMisread(text, misread, linesBefore, certain);
    },
  };
}

function isKnown(encoding: string): boolean {
  return iconv.encodingExists(encoding);
}

function unicodeFormOf(file: Buffer): string | undefined {
  const start = file.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark));
  return marked?.[1] ?? unmarkedUtf16(file);
}

/** In any script, a table's digits and separators leave zeros on one side of each byte pair. */
function unmarkedUtf16(file: Buffer): string | undefined {
  const sample = file.subarray(0, SAMPLE_BYTES);
  const zerosAt = (side: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const lead = zerosAt(1) - zerosAt(0);
  if (Math.abs(lead) <= sample.length / 16) return undefined;
  return lead > 0 ? 'utf-16le' : 'utf-16be';
}

/** Lets a refusal point at the one damaged character, and not at the first sound one. */
export function isMostlyUtf8(file: Buffer): boolean {
  const beyondAscii = file.toString('utf8').replace(/[\0-\x7f]+/g, '');
  return beyondAscii.replaceAll('\ufffd', '').length > beyondAscii.length * 0.75;
}

function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_BYTES);
  const controls = sample.match(/(?!\s)\p{Cc}/gu) ?? [];
  return controls.length > 1 + sample.length / 50;
}

function refuseMisread(
  text: string,
  index: number,
  linesBefore: number,
  encoding?: string,
): Refused {
  const line = linesBefore + text.slice(0, index).split(/\r\n?|\n/).length;
  const before = /[^\s,;|"]*$/.exec(text.slice(Math.max(0, index - 20), index))?.[0] ?? '';
  const after = /^[^\s,;|"]*/.exec(text.slice(index, index + 20))?.[0] ?? '';
  return refuse(
    'invalid_request',
    phrase(
      encoding === undefined
        ? 'Line {line} reads as {excerpt} because the file\'s encoding is unclear; save the file as "CSV UTF-8", or {advice}.'
        : 'Line {line} reads as {excerpt} because it is not {encoding}; save the file as "CSV UTF-8", or {advice}.',
      { line, excerpt: quote(before + after), encoding, advice: ENCODING_ADVICE },
    ),
    'encoding',
  );
}
