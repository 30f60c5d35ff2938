import { parse, type Options } from 'csv-parse/sync';

/** What people and spreadsheets write is looser than RFC 4180. */
export const LENIENT_CSV = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
  skip_empty_lines: true,
  ltrim: true,
} satisfies Options;

// A tie goes to the earliest: commas are the likeliest to be part of a name or a price.
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_CHARACTERS = 64 * 1024;
const SAMPLE_ROWS = 100;

/** Picks the separator that reveals the most headings or, failing that, splits the most rows. */
export function detectDelimiter(text: string, isHeading?: (text: string) => boolean): string {
  const trials = DELIMITERS.map((delimiter) => {
    const rows = firstRows(text, delimiter).filter((cells) => cells.length > 1);
    const headings = isHeading ? rows.map((cells) => cells.filter(isHeading).length) : [];
    return { delimiter, headings: Math.max(0, ...headings), rows: rows.length };
  });
  const [best] = trials.sort((a, b) => b.headings - a.headings || b.rows - a.rows);
  return best && best.rows > 0 ? best.delimiter : ',';
}

export function firstRows(text: string, delimiter: string): string[][] {
  return parse(text.slice(0, SAMPLE_CHARACTERS), {
    ...LENIENT_CSV,
    delimiter,
    to: SAMPLE_ROWS,
    // The sample may end inside a quoted cell.
    skip_records_with_error: true,
  });
}
