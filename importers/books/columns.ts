import { list, PRICE, QUANTITY } from '../columns.js';
import { LABELS } from '../labels.js';
import { LOG_COLUMNS } from '../order-log.js';
import { isNumber, mostly } from '../table/cell-kinds.js';
import type { Column } from '../table/header.js';
import type { Table } from '../table/table.js';

// Not translated, in this whole file: the headings that a reader recognises.

// A bare "Amount" or "Total" may be a unit's, a line's or the whole order's, so it is never guessed.
const UNIT_PRICE: Column = {
  label: LABELS.unitPrice,
  headings: [...PRICE.headings, ...list('lineitem price, price each, valor unitário')],
  vagueHeadings: [list('selling price, sale price')],
  words: /\b(?:price|precio|preco|prix|preis|prezzo)\b/,
  unless: /\b(?:total|net|gross|cost|point|type|modifiers?|list|compare)\b/,
  holds: mostly(isNumber),
  optional: true,
};

const LINE_TOTAL: Column = {
  label: LABELS.lineTotal,
  headings: list(
    'Line Total, line amount, item total',
    'total de línea, total línea',
    'total da linha, total do item',
    'total ligne',
    'Positionssumme, Zeilensumme',
    'totale riga',
  ),
  vagueHeadings: [list('net sales, net price, ventas netas'), list('gross sales, gross price')],
  words:
    /\b(?:line|item|row|extended|ext|net)\b.*\b(?:total|amount|sales|revenue|price)\b|\btotal (?:price|sales)\b/,
  unless: /\b(?:unit|order|tax|vat|discount|cost|refund\w*|each)\b|^item price/,
  // Beside a price, "Total price" is as often the whole order's.
  yieldsTo: 'price',
  holds: mostly(isNumber),
  optional: true,
};

export const HISTORY_COLUMNS = {
  ...LOG_COLUMNS,
  // Without it, each row is one unit.
  quantity: { ...QUANTITY, optional: true, isSuspectedIn: areLikeQuantities },
  time: {
    label: LABELS.timeOfDay,
    headings: list('Time of Day', 'hora', 'heure', 'Uhrzeit', 'ora'),
    vagueHeadings: [list('order time'), list('time')],
    optional: true,
  },
  total: LINE_TOTAL,
  price: UNIT_PRICE,
  tax: {
    label: LABELS.tax,
    headings: list(
      'Tax, taxes, tax amount, sales tax, vat, vat amount, gst',
      'impuesto, impuestos, iva',
      'imposto, impostos',
      'taxe, tva',
      'MwSt, Steuer',
      'imposta',
    ),
    words: /\b(?:tax|taxes|vat|gst|iva|tva|mwst)\b/,
    unless:
      /%|\b(?:rate|percent|exempt|with|without|incl\w*|excl\w*|before|after|option|name|id|code|order|unit|each|per)\b/,
    isMinor: true,
    holds: mostly(isNumber),
    optional: true,
  },
  variant: {
    label: LABELS.variant,
    headings: list('Variant, variant name, variation name, price point name, variante'),
    vagueHeadings: [list('size', 'tamaño', 'tamanho', 'taille', 'Größe')],
    optional: true,
  },
  status: {
    label: LABELS.status,
    headings: list('Status, order status', 'estado', 'situação', 'statut', 'stato'),
    vagueHeadings: [list('financial status')],
    words: /\b(?:status|estado|(?:payment|order) state)\b/,
    unless: /fulfil|kitchen|deliver|ship/,
    optional: true,
  },
  voided: {
    label: LABELS.voidMark,
    headings: list('Void, voided, cancelled, canceled'),
    vagueHeadings: [list('cancelled at')],
    words: /^(?:is |was |item )?(?:void|cancel|anulad)\w*(?: flag| item)?$/,
    optional: true,
  },
  refunded: {
    label: LABELS.refundMark,
    headings: list('Refunded, refund, is refund, returned, reembolsado'),
    optional: true,
    isMinor: true,
  },
  kind: {
    label: LABELS.kindOfEntry,
    headings: list(
      'Receipt type, event type, transaction type, tipo de recibo, type de reçu, Belegart',
    ),
    words: /\b(?:type|kind|tipo|action)\b/,
    holds: (cells) => cells.some((cell) => /^(?:sale|venta|void|refund)/i.test(cell)),
    optional: true,
    isMinor: true,
  },
  deferred: {
    label: LABELS.deferredMark,
    headings: list('Deferred'),
    optional: true,
    isMinor: true,
  },
} satisfies Record<string, Column>;

export type HistoryColumn = keyof typeof HISTORY_COLUMNS;
export type HistoryTable = Table<HistoryColumn>;

function areLikeQuantities(cells: string[]): boolean {
  return mostly((cell) => /^[1-9]\d?$/.test(cell))(cells);
}
