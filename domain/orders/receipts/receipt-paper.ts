import { inverted, large, plain, type PaperLine } from '../../kitchen/printout.js';
import type { ReceiptText, TextRow } from './receipt-text.js';

/** A receipt or a bill, for a till's printer. */
export function receiptPaper(text: ReceiptText): PaperLine[] {
  return [
    large(text.seller),
    ...text.head.map(plain),
    null,
    large(text.title),
    plain(text.occasion),
    plain(text.state),
    ...(text.test === null ? [] : [inverted(text.test)]),
    ...text.sections.flatMap(({ heading, rows }): PaperLine[] => [
      null,
      { text: heading, style: 'bold' },
      ...rows.flatMap(linesOf),
    ]),
    null,
    plain(text.reference),
  ];
}

function linesOf({ quantity, label, details = [], amount, isTotal }: TextRow): PaperLine[] {
  const text = quantity ? `${quantity} ${label}` : label;
  return [
    { text, right: amount, style: isTotal ? 'bold' : 'plain' },
    ...details.map((detail) => plain(`  ${detail}`)),
  ];
}
