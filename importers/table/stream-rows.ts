import { isAscii, isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { finished } from 'node:stream/promises';
import { parse, type Parser } from 'csv-parse';
import iconv from 'iconv-lite';
import { isRefused, type Refused } from '../../domain/refusal.js';
import { isMostlyUtf8, type Decoding, type Evidence } from './decode.js';
import { refuseUnparsed, RowCollector, splitSeparatorLine, withPacingRow } from './delimited.js';
import { refuseMarkup } from './read-sheets.js';
import type { Row } from './sheet.js';

const CHUNK_BYTES = 256 * 1024;
/** Only a quotation mark that is never closed makes a row so long. */
const ROW_BYTES = 1024 * 1024;

/** Reads a file of any size for what its encoding may be. */
export async function gatherEvidence(file: string, start: Buffer): Promise<Evidence> {
  let hasSoundAccents = false;
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of chunksOf(file)) {
    const bytes = Buffer.concat([rest, chunk]);
    // The last character may go on in the next chunk, and takes at most four bytes.
    const last = bytes.findLastIndex((byte) => byte < 0x80 || byte >= 0xc0);
    const whole = bytes.subarray(0, Math.max(last, bytes.length - 4));
    if (!isUtf8(whole))
      return { start, isUtf8: false, isMostlyUtf8: hasSoundAccents || isMostlyUtf8(whole) };
    hasSoundAccents ||= !isAscii(whole);
    rest = bytes.subarray(whole.length);
  }
  return { start, isUtf8: isUtf8(rest), isMostlyUtf8: hasSoundAccents };
}

/** The rows of a CSV or TSV file, a few thousand at a time. A refusal is the last thing it gives. */
export async function* streamRows(
  file: string,
  decoding: Decoding,
  isHeading: (text: string) => boolean,
): AsyncGenerator<Row[] | Refused> {
  let reader: RowReader | undefined;
  let lines = 0;
  for await (const text of textsOf(file, decoding.encoding)) {
    const refused = decoding.check(text, lines) ?? (reader ? undefined : refuseMarkup(text));
    lines += text.match(/\r\n?|\n/g)?.length ?? 0;
    reader ??= new RowReader(isHeading);
    const rows = refused ?? (await reader.read(text));
    yield rows;
    if (isRefused(rows)) return;
  }
  if (reader) yield await reader.end();
}

class RowReader {
  private parsing: { parser: Parser; collector: RowCollector; ended: Promise<unknown> } | undefined;

  constructor(private readonly isHeading: (text: string) => boolean) {}

  async read(part: string): Promise<Row[] | Refused> {
    const text = this.parsing ? part : this.begin(part);
    if (isRefused(text)) return text;
    const error = await new Promise((resolve) => this.parsing?.parser.write(text, resolve));
    return this.taken(error);
  }

  async end(): Promise<Row[] | Refused> {
    this.parsing?.parser.end();
    return this.taken(await this.parsing?.ended);
  }

  private begin(start: string): string | Refused {
    const { text, delimiter } = splitSeparatorLine(start, this.isHeading);
    const collector = new RowCollector(delimiter, Infinity);
    const parser = parse({ ...collector.options, max_record_size: ROW_BYTES }).resume();
    this.parsing = { parser, collector, ended: finished(parser).catch((error: unknown) => error) };
    return withPacingRow(text, delimiter);
  }

  private taken(error: unknown): Row[] | Refused {
    return error ? refuseUnparsed(error) : (this.parsing?.collector.take() ?? []);
  }
}

async function* textsOf(file: string, encoding: string): AsyncGenerator<string> {
  const decoder = iconv.getDecoder(encoding);
  let held = '';
  for await (const chunk of chunksOf(file)) {
    const text = held + decoder.write(chunk);
    // Half of a CRLF would count as a line of its own, and half of a surrogate pair as damage.
    held = /[\r\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    yield text.slice(0, text.length - held.length);
  }
  yield held + (decoder.end() ?? '');
}

function chunksOf(file: string): AsyncIterable<Buffer> {
  return createReadStream(file, { highWaterMark: CHUNK_BYTES });
}
