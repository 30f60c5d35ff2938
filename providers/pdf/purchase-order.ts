import { dayOf } from '../../domain/calendar.js';
import { formatMoney } from '../../domain/currency.js';
import type { Location } from '../../domain/locations/location.js';
import { describeDay, describePack } from '../../domain/purchasing/message.js';
import {
  costOf,
  referenceOf,
  totalOf,
  type PurchaseOrder,
  type PurchaseStatus,
} from '../../domain/purchasing/purchase-order.js';
import type { Block, Column, PdfDocument, Style } from './document.js';

const COLUMNS: Column[] = [
  { heading: 'Packs', share: 2, align: 'right' },
  { heading: 'Item', share: 9 },
  { heading: 'Your code', share: 4 },
  { heading: 'Per pack', share: 4, align: 'right' },
  { heading: 'Amount', share: 4, align: 'right' },
];

const WARNINGS: Partial<Record<PurchaseStatus, string>> = {
  draft: 'Draft: not approved. Do not deliver.',
  cancelled: 'Cancelled. Do not deliver.',
  closed_short: 'Closed. Do not deliver the rest.',
};

export function purchaseFilename(order: PurchaseOrder): string {
  return `${referenceOf(order)}.pdf`;
}

export function purchaseDocument(order: PurchaseOrder, location: Location): PdfDocument {
  const { supplier, approval, createdAt } = order;
  const title = `Purchase order ${referenceOf(order)}`;
  const money = (amount: number): string => formatMoney(amount, order.currency);
  const say = (style: Style, text?: string | null): Block[] =>
    (text?.split(/[\r\n]/) ?? []).filter(Boolean).map((line) => ({ style, text: line }));

  const rows = order.lines.map((line) => ({
    cells: [
      String(line.packs),
      [line.name, describePack(line.pack)],
      line.code ?? '',
      money(line.packPrice),
      money(costOf(line)),
    ],
  }));
  const total = { cells: ['', 'Total', '', '', money(totalOf(order))], isTotal: true };
  return {
    title,
    language: 'en',
    footer: `${referenceOf(order)} · ${location.name}`,
    blocks: [
      ...say('title', title),
      ...say('quiet', describeDay(dayOf(approval?.at ?? createdAt, location.timeZone))),
      ...say('strong', WARNINGS[order.status]),
      ...say('heading', `To ${supplier.name}`),
      ...say('plain', supplier.customerNumber && `Customer number ${supplier.customerNumber}`),
      ...say('heading', `Deliver on ${describeDay(order.expectedOn)}`),
      ...say('strong', location.name),
      ...say('plain', location.address),
      ...say('quiet', location.taxId && `Tax id ${location.taxId}`),
      { columns: COLUMNS, rows: [...rows, total] },
      ...say('heading', order.note && 'Note'),
      ...say('plain', order.note),
    ],
  };
}
