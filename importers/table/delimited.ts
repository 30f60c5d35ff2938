import { CsvError as StreamError } from 'csv-parse';
import { CsvError, parse, type Options } from 'csv-parse/sync';
import { phrase } from '../../domain/language/phrase.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { detectDelimiter, firstRows, LENIENT_CSV } from './delimiter.js';
import { refuseSize, TABLE_LIMITS } from './limits.js';
import { refuseRow } from './problem.js';
import { isFilled, tidy, type Row } from './sheet.js';

// Excel obeys this line and does not show it, so it has no row number.
const SEPARATOR_LINE = /^"?sep=([^\r\n"])"?[,;\t ]*(?:\r\n?|\n|$)/i;
// Exports write `="007"` to keep leading zeros; a space after a closing quote leaves the quotes in.
const STILL_QUOTED = /^(?:="([^"]*)"|"([^"]*)"\s+)$/;
const NUMBER = /^[^\p{L}\d]{0,3}\d[\d.,]*[^\p{L}\d]{0,3}$/u;
const UNCLOSED_QUOTE = {
  reason: phrase('a quotation mark opens a cell and is not closed; remove it'),
};

export function readDelimited(
  file: string,
  maxRows: number,
  isHeading?: (text: string) => boolean,
): Row[] | Refused {
  const { text, delimiter } = splitSeparatorLine(file, isHeading);
  if (['\n', '\r'].some((lineEnd) => occursMoreThan(maxRows, text, lineEnd))) {
    return refuseSize('rows', maxRows);
  }
  if (occursMoreThan(TABLE_LIMITS.cells, text, delimiter)) return refuseSize('cells');
  const paced = withPacingRow(text, delimiter);
  if (isRefused(paced)) return paced;

  const collector = new RowCollector(delimiter, maxRows);
  try {
    parse(paced, collector.options);
  } catch (error) {
    return refuseUnparsed(error);
  }
  return collector.take();
}

export function splitSeparatorLine(
  start: string,
  isHeading?: (text: string) => boolean,
): { text: string; delimiter: string } {
  const text = start.replace(SEPARATOR_LINE, '');
  return { text, delimiter: SEPARATOR_LINE.exec(start)?.[1] ?? detectDelimiter(text, isHeading) };
}

export function withPacingRow(text: string, delimiter: string): string | Refused {
  const widths = firstRows(text, delimiter).map((fields) => fields.length);
  if (widths.some((width) => width > TABLE_LIMITS.columns)) return refuseSize('columns');
  return pacingRow(widths, delimiter) + text;
}

export function refuseUnparsed(error: unknown): Refused {
  // Under CommonJS, the library's two entry points each have a class of their own.
  if (!(error instanceof CsvError || error instanceof StreamError)) throw error;
  if (error.code !== 'CSV_QUOTE_NOT_CLOSED' && error.code !== 'CSV_MAX_RECORD_SIZE') {
    return refuse('invalid_request', 'The file is not readable as CSV; save it again.');
  }
  return refuseRow(Number(error.records) + Number(error.empty_lines), UNCLOSED_QUOTE);
}

/** Gathers the rows of a parser that has its `options`. The text's first row is row 0. */
export class RowCollector {
  readonly options: Options;
  private readonly rows: Row[] = [];
  private refused: Refused | undefined;

  constructor(delimiter: string, maxRows: number) {
    this.options = {
      ...LENIENT_CSV,
      delimiter,
      on_record: (fields, { records, empty_lines: emptyLines }) => {
        const number = records + emptyLines - 1;
        if (number > maxRows) this.refused ??= refuseSize('rows', maxRows);
        if (fields.length > TABLE_LIMITS.columns) this.refused ??= refuseSize('columns');
        if (hasSwallowedRows(fields, delimiter)) this.refused ??= refuseRow(number, UNCLOSED_QUOTE);
        if (this.refused) return null;

        const cells = fields.map((field) => tidy(field.replace(STILL_QUOTED, '$1$2')));
        if (cells.some(isFilled)) this.rows.push({ number, cells });
        return null;
      },
    };
  }

  /** Those since the last call. */
  take(): Row[] | Refused {
    return this.refused ?? this.rows.splice(0);
  }
}

/**
 * The parser builds an error object for each row that differs in width from its first, which
 * triples the time for a file with a title. This blank row 0 has the usual width.
 */
function pacingRow(widths: number[], delimiter: string): string {
  const median = widths.toSorted((a, b) => a - b)[Math.floor(widths.length / 2)] ?? 1;
  return `""${delimiter.repeat(median - 1)}\n`;
}

/**
 * Two stray quotes make one valid cell of all the rows between them. Unlike a description of
 * several lines, those rows have their numbers in the same column.
 */
function hasSwallowedRows(fields: string[], delimiter: string): boolean {
  if (!fields.some((field) => /[\r\n]/.test(field) && field.includes(delimiter))) return false;
  const lines = fields.join(delimiter).split(/[\r\n]+/, 3);
  const [first = [], ...others] = lines.map((line) => line.split(delimiter));
  const numbersAlign = first.some(
    (cell, column) => NUMBER.test(cell) && others.every((line) => NUMBER.test(line[column] ?? '')),
  );
  return numbersAlign && first.length >= fields.length;
}

function occursMoreThan(limit: number, text: string, character: string): boolean {
  let index = -1;
  for (let seen = 0; seen <= limit; seen++) {
    index = text.indexOf(character, index + 1);
    if (index === -1) return false;
  }
  return true;
}
