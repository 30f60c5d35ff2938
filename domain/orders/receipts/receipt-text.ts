import { formatMoney } from '../../currency.js';
import { sum } from '../../money.js';
import type { Means, Receipt, ReceiptLine } from './receipt.js';
import { RECEIPT_WORDS, type ReceiptLanguage, type ReceiptWords } from './receipt-words.js';

/** A receipt in words. The page and the PDF both show this, so they cannot differ. */
export interface ReceiptText {
  seller: string;
  /** The address, line by line, and the tax id. */
  head: string[];
  title: string;
  occasion: string;
  state: string;
  test: string | null;
  sections: { heading: string; rows: TextRow[] }[];
  reference: string;
}

export interface TextRow {
  /** Apart from the label, which may run from right to left. */
  quantity?: string;
  label: string;
  details?: string[];
  amount: string;
  isTotal?: boolean;
}

interface Voice {
  words: ReceiptWords;
  money: (amount: number) => string;
  percent: (percent: number) => string;
  time: (at: string) => string;
}

/** `locale` decides how amounts and times are written. */
export function receiptText(
  receipt: Receipt,
  language: ReceiptLanguage,
  locale: string = language,
): ReceiptText {
  const { seller, state, table } = receipt;
  const words = RECEIPT_WORDS[language];
  const percents = new Intl.NumberFormat(locale, { style: 'percent', maximumFractionDigits: 4 });
  const times = new Intl.DateTimeFormat(locale, {
    timeZone: seller.timeZone,
    dateStyle: 'medium',
    timeStyle: 'short',
  });
  const voice: Voice = {
    words,
    money: (amount) => formatMoney(amount, receipt.currency, locale),
    percent: (percent) => percents.format(percent / 100),
    time: (at) => times.format(Date.parse(at)),
  };
  const sections = [
    { heading: words.dishes, rows: [...dishRows(receipt, voice), ...totalRows(receipt, voice)] },
    { heading: words.taxIncluded, rows: receipt.taxIncluded ? taxRows(receipt, voice) : [] },
    { heading: words.payments, rows: paymentRows(receipt, voice) },
    { heading: words.refunds, rows: refundRows(receipt, voice) },
  ];
  return {
    seller: plain(seller.name),
    head: present([
      ...(seller.address?.split(/[\r\n]/) ?? []),
      seller.phone,
      seller.taxId && `${words.taxId}: ${seller.taxId}`,
    ]).map(plain),
    title: `${words[TITLES[state]]} · ${words.order} ${receipt.number}`,
    occasion: present([
      voice.time(receipt.at),
      words.types[receipt.type],
      receipt.deliverTo && plain(receipt.deliverTo),
      table && `${words.table} ${plain(table)}`,
    ]).join(' · '),
    state:
      state === 'prepaid' &&
      receipt.tenders.every(({ method }) => method === 'card') &&
      receipt.tenders.length > 0
        ? words.paidByCard
        : words.states[state],
    test: receipt.isTest ? words.test : null,
    sections: sections
      .filter(({ rows }) => rows.length > 0)
      .map(({ heading, rows }) => ({ heading, rows: rows.map(plainRow) })),
    reference: `${words.reference} ${receipt.orderId}`,
  };
}

const TITLES = {
  unpaid: 'bill',
  prepaid: 'bill',
  paid: 'receipt',
  refunded: 'receipt',
  returning: 'cancelled',
  cancelled: 'cancelled',
} as const;

function dishRows(receipt: Receipt, voice: Voice): TextRow[] {
  const { words, money } = voice;
  return receipt.lines.map((line) => ({
    quantity: `${line.quantity} ×`,
    label: line.name,
    details: present([
      ...choicesOf(line),
      ...line.parts.map((part) => [part.name, ...choicesOf(part)].join(', ')),
      present([
        line.quantity > 1 && `${money(line.unitPrice)} ${words.each}`,
        rateOf(line, receipt, voice),
      ]).join(' · '),
    ]),
    amount: money(line.amount),
  }));
}

function choicesOf({ variant, options }: ReceiptLine['parts'][number]): string[] {
  return present([
    variant,
    ...options.map(({ name, effect }) => `${effect === 'add' ? '+' : '−'} ${name}`),
  ]);
}

/** Said only where there is more than one. */
function rateOf(taxed: { taxPercent: number }, { taxes }: Receipt, voice: Voice): string | false {
  return taxes.length > 1 && `${voice.words.tax} ${voice.percent(taxed.taxPercent)}`;
}

function totalRows(receipt: Receipt, voice: Voice): TextRow[] {
  const { words, money } = voice;
  const { subtotal, discount, tip, total } = receipt.totals;
  const steps = present<TextRow>([
    discount > 0 && {
      label: words.discount,
      details: present([receipt.promoCode]),
      amount: money(-discount),
    },
    ...receipt.fees.map((fee) => ({
      label: words.fees[fee.kind],
      details: present([rateOf(fee, receipt, voice)]),
      amount: money(fee.amount),
    })),
    ...(receipt.taxIncluded ? [] : taxRows(receipt, voice)),
    tip > 0 && { label: words.tip, amount: money(tip) },
  ]);
  return present([
    steps.length > 0 && { label: words.subtotal, amount: money(subtotal), isTotal: true },
    ...steps,
    { label: words.total, amount: money(total), isTotal: true },
  ]);
}

function taxRows({ taxes }: Receipt, { words, money, percent }: Voice): TextRow[] {
  if (taxes.every((rate) => rate.percent === 0)) return [];
  return taxes.map((rate) => ({
    label: `${words.tax} ${percent(rate.percent)} ${words.on} ${money(rate.net)}`,
    amount: money(rate.tax),
  }));
}

function paymentRows({ tenders, due }: Receipt, { words, money }: Voice): TextRow[] {
  return present<TextRow>([
    ...tenders.map((tender) => ({
      label: nameOf(tender, words),
      details: tender.status === 'held' ? [words.held] : [],
      amount: money(tender.amount),
    })),
    due > 0 && { label: words.due, amount: money(due), isTotal: true },
  ]);
}

function refundRows({ refunds, paid, refunded }: Receipt, voice: Voice): TextRow[] {
  const { words, money } = voice;
  const rows = refunds.map((refund, index) => ({
    label: nameOf(refund, words),
    details: present([
      voice.time(refund.at),
      refund.status === 'pending' && words.pending,
      // A refund to two tenders names its dishes once.
      ...(refunds[index + 1]?.id === refund.id
        ? []
        : refund.lines.map(({ name, quantity }) => `${quantity} × ${name}`)),
    ]),
    amount: money(-refund.amount),
  }));
  const listed = refunds.filter(({ status }) => status === 'succeeded');
  const unlisted = refunded - sum(listed.map(({ amount }) => amount));
  return present<TextRow>([
    ...rows,
    unlisted > 0 && { label: words.refunded, amount: money(-unlisted) },
    refunded > 0 && { label: words.kept, amount: money(paid - refunded), isTotal: true },
  ]);
}

/** Providers write brands as "visa" or "AMERICAN_EXPRESS". */
function nameOf({ method, card }: Means, words: ReceiptWords): string {
  if (!card) return words.methods[method];
  const brand = card.brand.toLowerCase().replaceAll('_', ' ');
  return `${brand.replace(/\b\w/g, (letter) => letter.toUpperCase())} •••• ${card.last4}`;
}

function plainRow({ label, details, ...row }: TextRow): TextRow {
  return { ...row, label: plain(label), details: details?.map(plain) };
}

/** A browser draws a control code as a box, and obeys one that turns text around. */
function plain(text: string): string {
  return text.replace(/\p{Bidi_Control}/gu, '').replace(/\p{Cc}+/gu, ' ');
}

function present<T>(values: (T | '' | false | null)[]): T[] {
  return values.filter((value): value is T => Boolean(value));
}
