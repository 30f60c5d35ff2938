import { phrase } from '../../domain/language/phrase.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { decode } from './decode.js';
import { readDelimited } from './delimited.js';
import { refuseSize, TABLE_LIMITS } from './limits.js';
import type { Sheet } from './sheet.js';
import { readWorkbook } from './workbook.js';

export interface SheetOptions {
  /** For text that is not Unicode, such as `windows-1250` or `shift_jis`. */
  encoding?: string;
  /** Settles the separator: the right one is that which reveals the headings. */
  isHeading?: (text: string) => boolean;
  /** In a sheet. A lower limit than the reader's own refuses a long file before it is parsed. */
  maxRows?: number;
}

const ZIP_SIGNATURE = 'PK\x03\x04';
const SIGNATURE_BYTES = 8;
const OTHER_FORMATS = [
  ['\xd0\xcf\x11\xe0', 'xls'],
  ['%PDF-', 'pdf'],
  ['{\\rtf', 'rtf'],
  ['\x89PNG', 'picture'],
  ['\xff\xd8\xff', 'picture'],
  ['\x1f\x8b', 'gzip'],
] as const;
const MARKUP = /^\s*(?:<(?:\?xml|!doctype|html|table)|(?:\[\s*)?\{\s*")/i;

/** Reads CSV, TSV or xlsx. The content tells which, since exports often bear the wrong name. */
export async function readSheets(
  bytes: Uint8Array,
  options: SheetOptions = {},
): Promise<Sheet[] | Refused> {
  if (bytes.length > TABLE_LIMITS.fileBytes) return refuseSize('fileBytes');

  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const format = formatOf(file);
  if (isRefused(format)) return format;

  const { maxRows = TABLE_LIMITS.rows } = options;
  const sheets =
    format === 'workbook' ? await readWorkbook(file, maxRows) : readText(file, maxRows, options);
  if (isRefused(sheets)) return sheets;

  const filled = sheets.filter((sheet) => sheet.rows.length > 0);
  return filled.length > 0 ? filled : refuse('invalid_request', 'The file is empty.');
}

export function formatOf(start: Buffer): 'workbook' | 'text' | Refused {
  const signature = start.toString('latin1', 0, SIGNATURE_BYTES);
  const otherFormat = OTHER_FORMATS.find(([first]) => signature.startsWith(first));
  if (otherFormat) return refuseFormat(otherFormat[1]);
  return signature.startsWith(ZIP_SIGNATURE) ? 'workbook' : 'text';
}

export function refuseMarkup(start: string): Refused | undefined {
  return MARKUP.test(start) ? refuseFormat('markup') : undefined;
}

function readText(file: Buffer, maxRows: number, options: SheetOptions): Sheet[] | Refused {
  const text = decode(file, options.encoding);
  if (isRefused(text)) return text;

  const rows = refuseMarkup(text) ?? readDelimited(text, maxRows, options.isHeading);
  return isRefused(rows) ? rows : [{ rows }];
}

function refuseFormat(format: string): Refused {
  return refuse(
    'invalid_request',
    phrase(
      'The file is {format, select, xls {an old .xls workbook, or one with a password} pdf {a PDF} rtf {a rich-text document} picture {a picture} gzip {a gzip archive} other {HTML, XML or JSON}}; save the table as CSV or plain xlsx.',
      { format },
    ),
  );
}
