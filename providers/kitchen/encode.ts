import iconv from 'iconv-lite';
import { DOTS_ACROSS, type Copy, type PaperLine } from '../../domain/kitchen/printout.js';
import type { Printer } from '../../domain/locations/location.js';
import { rasterize, type Raster } from './raster.js';

/** The most widely supported code pages come first. */
const CODE_PAGES = [
  'cp437',
  'windows1252',
  'cp866',
  'windows1250',
  'windows1251',
  'windows1253',
  'windows1254',
  'windows1257',
] as const;

/** ESC p: a pulse of 50 ms on the drawer's pin 2. */
const OPEN_DRAWER = [0x1b, 0x70, 0, 25, 250];
const DLE = 0x10;
/** After DLE, a printer obeys these at once, even inside a picture. One of them opens the drawer. */
const REAL_TIME = [0x04, 0x05, 0x14];
/** Printers limit the height of one picture. */
const ROWS_AT_ONCE = 128;

interface Printable {
  codePage: (typeof CODE_PAGES)[number];
  text: string;
}

/** ESC/POS. A line that no code page can spell goes as a picture. */
export async function encode(
  { paper, opensDrawer }: Copy,
  columns: Printer['columns'],
): Promise<Uint8Array> {
  const pulse = opensDrawer ? OPEN_DRAWER : [];
  if (paper.length === 0) return Uint8Array.from(pulse);
  const { default: Encoder } = await import('@point-of-sale/receipt-printer-encoder');
  const encoder = new Encoder({ language: 'esc-pos', columns, feedBeforeCut: 4 }).initialize();
  const spelled = paper.map((line) => line && printable(line, columns));
  const unspelled = paper.filter((line, index) => line && !spelled[index]).map((line) => [line]);
  const pictures = await rasterize(unspelled, DOTS_ACROSS[columns]);

  // The library would lay a picture's bytes out as if they were text, so they go between its parts.
  const parts: Uint8Array[] = [Uint8Array.from(pulse)];
  for (const [index, line] of paper.entries()) {
    const spelling = spelled[index];
    if (line === null) encoder.rule();
    else if (spelling) {
      encoder
        .codepage(spelling.codePage)
        .bold(line.style !== 'plain')
        .invert(line.style === 'inverted')
        .height(line.style === 'large' ? 2 : 1);
      encoder.text(spelling.text).invert(false).bold(false).height(1).newline();
    } else parts.push(encoder.encode(), ...pictures.splice(0, 1).flatMap(commandsFor));
  }
  return Buffer.concat([...parts, encoder.cut().encode()]);
}

/**
 * Sanitises a line and picks its code page. The encoder library would pass control codes on and send
 * "←" as ESC, so a note could open the cash drawer. Its code page search is also slow on Chinese.
 */
function printable(
  { text: left, right }: NonNullable<PaperLine>,
  columns: number,
): Printable | null {
  const clean = (raw: string): string => raw.normalize().replace(/[\p{Cc}\ufffd]+|\p{Zs}/gu, ' ');
  const text = right === undefined ? clean(left) : spread(clean(left), clean(right), columns);
  const codePage = CODE_PAGES.find((each) => iconv.decode(iconv.encode(text, each), each) === text);
  return codePage ? { codePage, text } : null;
}

/** What does not fit beside `right` goes on the lines above it. */
function spread(left: string, right: string, columns: number): string {
  const room = columns - right.length;
  return left.length < room ? left.padEnd(room) + right : `${left}\n${right.padStart(columns)}`;
}

/** GS v 0, in strips. */
function commandsFor({ width, height, bits }: Raster): Uint8Array[] {
  const rowBytes = width / 8;
  // One more black dot breaks up a real-time command that a guest's text happens, or is made, to draw.
  const safe = bits.map((byte, index) =>
    byte === DLE && REAL_TIME.includes(bits[index + 1] ?? 0) ? DLE | 0x08 : byte,
  );
  return Array.from({ length: Math.ceil(height / ROWS_AT_ONCE) }, (_, strip) => {
    const rows = safe.subarray(
      strip * ROWS_AT_ONCE * rowBytes,
      (strip + 1) * ROWS_AT_ONCE * rowBytes,
    );
    const head = Uint8Array.of(0x1d, 0x76, 0x30, 0, rowBytes, 0, rows.length / rowBytes, 0);
    return Buffer.concat([head, rows]);
  });
}
