import iconv from 'iconv-lite';
import type { PaperLine } from '../../domain/kitchen/paper.js';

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

interface Printable {
  codePage: (typeof CODE_PAGES)[number];
  text: string;
}

export async function encode(paper: PaperLine[], columns: number): Promise<Uint8Array> {
  const { default: Encoder } = await import('@point-of-sale/receipt-printer-encoder');
  const encoder = new Encoder({ language: 'esc-pos', columns, feedBeforeCut: 4 }).initialize();
  for (const line of paper) {
    if (line === null) {
      encoder.rule();
      continue;
    }
    const { codePage, text } = printable(line.text);
    encoder
      .codepage(codePage)
      .bold(line.style !== 'plain')
      .invert(line.style === 'inverted')
      .height(line.style === 'large' ? 2 : 1);
    encoder.text(text).invert(false).bold(false).height(1).newline();
  }
  return encoder.cut().encode();
}

/**
 * Sanitises text and picks its code page. The encoder library would pass control codes on and send
 * "←" as ESC, so a note could open the cash drawer. Its code page search is also slow on Chinese.
 */
function printable(raw: string): Printable {
  const text = raw.normalize().replace(/[\p{Cc}\ufffd]+/gu, ' ');
  const lost = (each: Printable): number => each.text.split('?').length;
  return CODE_PAGES.map((codePage) => ({
    codePage,
    text: iconv.decode(iconv.encode(text, codePage), codePage),
  })).reduce((best, other) => (lost(other) < lost(best) ? other : best));
}
