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
import { inEnglish, phrase, type Phrase, type Translate } from '../../domain/language/phrase.js';
import type { Block, Column, PdfDocument, Style } from './document.js';

const WARNINGS: Partial<Record<PurchaseStatus, Phrase>> = {
  draft: phrase('Draft: not approved. Do not deliver.'),
  cancelled: phrase('Cancelled. Do not deliver.'),
  closed_short: phrase('Closed. Do not deliver the rest.'),
};

export function purchaseFilename(order: PurchaseOrder): string {
  return `${referenceOf(order)}.pdf`;
}

export function purchaseDocument(
  order: PurchaseOrder,
  location: Location,
  t: Translate = inEnglish,
): PdfDocument {
  const { supplier, approval, createdAt } = order;
  const title = t('Purchase order {reference}', { reference: referenceOf(order) });
  const warning = WARNINGS[order.status];
  const money = (amount: number): string => formatMoney(amount, order.currency);
  const say = (style: Style, text?: string | null): Block[] =>
    (text?.split(/[\r\n]/) ?? []).filter(Boolean).map((line) => ({ style, text: line }));

  const columns: Column[] = [
    { heading: t('Packs'), share: 2, align: 'right' },
    { heading: t('Item'), share: 9 },
    { heading: t('Your code'), share: 4 },
    { heading: t('Per pack'), share: 4, align: 'right' },
    { heading: t('Amount'), share: 4, align: 'right' },
  ];
  const rows = order.lines.map((line) => ({
    cells: [
      String(line.packs),
      [line.name, describePack(line.pack, t)],
      line.code ?? '',
      money(line.packPrice),
      money(costOf(line)),
    ],
  }));
  const total = { cells: ['', t('Total'), '', '', money(totalOf(order))], isTotal: true };
  return {
    title,
    language: t.language,
    footer: `${referenceOf(order)} · ${location.name}`,
    blocks: [
      ...say('title', title),
      ...say('quiet', describeDay(dayOf(approval?.at ?? createdAt, location.timeZone), t)),
      ...say('strong', warning && t(warning)),
      ...say('heading', t('To {supplier}', { supplier: supplier.name })),
      ...say(
        'plain',
        supplier.customerNumber &&
          t('Customer number {number}', { number: supplier.customerNumber }),
      ),
      ...say('heading', t('Deliver on {day}', { day: describeDay(order.expectedOn, t) })),
      ...say('strong', location.name),
      ...say('plain', location.address),
      ...say('quiet', location.taxId && t('Tax id {id}', { id: location.taxId })),
      { columns, rows: [...rows, total] },
      ...say('heading', order.note && t('Note')),
      ...say('plain', order.note),
    ],
  };
}
