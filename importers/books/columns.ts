import { list, PRICE } from '../columns.js';
import { LABELS } from '../labels.js';
import { LOG_COLUMNS } from '../order-log.js';
import type { Column, Mapping } from '../table/header.js';
import type { Table } from '../table/table.js';

// Not translated, in this whole file: the headings that a reader recognises.

// A bare "Amount" or "Total" may be a unit's, a line's or the whole order's, so it is never guessed.
const UNIT_PRICE: Column = {
  label: LABELS.unitPrice,
  headings: [...PRICE.headings, ...list('lineitem price, price each, valor unitário')],
  vagueHeadings: [list('selling price, sale price')],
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
  optional: true,
};

export const HISTORY_COLUMNS = {
  ...LOG_COLUMNS,
  time: {
    label: LABELS.timeOfDay,
    headings: list('Time of Day', 'hora', 'heure', 'Uhrzeit', 'ora'),
    vagueHeadings: [list('order time'), list('time')],
    optional: true,
  },
  price: UNIT_PRICE,
  total: LINE_TOTAL,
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
    optional: true,
  },
  voided: {
    label: LABELS.voidMark,
    headings: list('Void, voided, cancelled, canceled'),
    vagueHeadings: [list('cancelled at')],
    optional: true,
  },
} satisfies Record<string, Column>;

export type HistoryColumn = keyof typeof HISTORY_COLUMNS;
export type HistoryTable = Table<HistoryColumn>;

/** From choices such as `total=Amount`. */
export function mappingFrom(choices: string[] = []): Mapping<HistoryColumn> {
  return Object.fromEntries(
    choices.map((choice) => {
      const [key = '', ...heading] = choice.split('=');
      return [key, heading.join('=').replace(/^"(.*)"$/, '$1')];
    }),
  );
}
