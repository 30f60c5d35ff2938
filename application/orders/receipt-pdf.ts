import type { Receipt } from '../../domain/orders/receipts/receipt.js';
import { receiptText } from '../../domain/orders/receipts/receipt-text.js';
import type { Language } from '../../domain/guests/contact.js';
import { translatorFor } from '../../domain/language/catalogues.js';
import type { Block, Column, PdfDocument, Style } from '../../providers/pdf/document.js';

const QUANTITY: Column = { share: 1 };
const LABEL: Column = { share: 10 };
const AMOUNT: Column = { share: 4, align: 'right' };

export function receiptDocument(receipt: Receipt, language: Language): PdfDocument {
  const text = receiptText(receipt, translatorFor(language));
  const say = (style: Style, words: string | null): Block[] =>
    words === null ? [] : [{ style, text: words }];

  const tables = text.sections.flatMap(({ heading, rows }): Block[] => [
    ...say('heading', heading),
    {
      columns: [QUANTITY, LABEL, AMOUNT],
      rows: rows.map(({ quantity = '', label, details = [], amount, isTotal }) => ({
        cells: [quantity, [label, ...details], amount],
        isTotal,
      })),
    },
  ]);
  return {
    title: text.title,
    language,
    footer: text.reference,
    blocks: [
      ...say('title', text.seller),
      ...text.head.flatMap((line) => say('quiet', line)),
      ...say('heading', text.title),
      ...say('quiet', text.occasion),
      ...say('plain', text.state),
      ...say('strong', text.test),
      ...tables,
    ],
  };
}
