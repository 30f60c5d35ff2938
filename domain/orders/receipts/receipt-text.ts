import { formatMoney } from '../../currency.js';
import { phrase, type Translate } from '../../language/phrase.js';
import { sum } from '../../money.js';
import { nameOfAccount } from '../../value-accounts/account.js';
import type { Means, Receipt, ReceiptLine } from './receipt.js';
import { hasProvider } from '../../payments/tender-kinds.js';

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
  t: Translate;
  money: (amount: number) => string;
  percent: (percent: number) => string;
  time: (at: string) => string;
}

/** `locale` decides how amounts and times are written. */
export function receiptText(
  receipt: Receipt,
  t: Translate,
  locale: string = t.language,
): ReceiptText {
  const { seller, table, receiptNumber } = receipt;
  const state = receipt.state === 'prepaid' && receiptNumber ? 'paid' : receipt.state;
  const percents = new Intl.NumberFormat(locale, { style: 'percent', maximumFractionDigits: 4 });
  const times = new Intl.DateTimeFormat(locale, {
    timeZone: seller.timeZone,
    dateStyle: 'medium',
    timeStyle: 'short',
  });
  const voice: Voice = {
    t,
    money: (amount) => formatMoney(amount, receipt.currency, locale),
    percent: (percent) => percents.format(percent / 100),
    time: (at) => times.format(Date.parse(at)),
  };
  const sections = [
    { heading: t('Your part'), rows: partRows(receipt, voice) },
    { heading: t('Dishes'), rows: [...dishRows(receipt, voice), ...totalRows(receipt, voice)] },
    {
      heading: t('Tax included in the total'),
      rows: receipt.taxIncluded ? taxRows(receipt, voice) : [],
    },
    { heading: t('Payments'), rows: paymentRows(receipt, voice) },
    { heading: t('Refunds'), rows: refundRows(receipt, voice) },
  ];
  return {
    seller: plain(seller.name),
    head: present([
      ...(seller.address?.split(/[\r\n]/) ?? []),
      seller.phone,
      seller.taxId && t('Tax ID: {id}', { id: seller.taxId }),
    ]).map(plain),
    title: `${t(TITLES[receipt.part ? 'paid' : state])} · ${t('Order {number}', { number: receipt.number })}`,
    occasion: present([
      voice.time(receipt.at),
      t('receipt|{type, select, pickup {Pickup} dine_in {Eat in} other {Delivery}}', {
        type: receipt.type,
      }),
      receipt.deliverTo && plain(receipt.deliverTo),
      table && t('Table {name}', { name: plain(table) }),
    ]).join(' · '),
    state: receipt.part
      ? t('Your part is paid. The whole check follows it.')
      : state === 'prepaid' && receipt.tenders.every(hasProvider) && receipt.tenders.length > 0
        ? t('Paid by card. This becomes a receipt when the order is handed over.')
        : t(STATES[state]),
    test: receipt.isTest ? t('Test mode: no card was charged.') : null,
    sections: sections
      .filter(({ rows }) => rows.length > 0)
      .map(({ heading, rows }) => ({ heading, rows: rows.map(plainRow) })),
    reference: present([
      receiptNumber !== undefined && t('Receipt no. {number}', { number: `${receiptNumber}` }),
      t('Reference {id}', { id: receipt.orderId }),
      receipt.joinCode !== undefined &&
        t('To pay by phone, scan your table’s QR code and enter {code}', {
          code: receipt.joinCode,
        }),
    ]).join(' · '),
  };
}

const TITLES = {
  unpaid: phrase('Bill'),
  prepaid: phrase('Bill'),
  paid: phrase('Receipt'),
  refunded: phrase('Receipt'),
  returning: phrase('Cancelled order'),
  cancelled: phrase('Cancelled order'),
};

const STATES = {
  unpaid: phrase('Not paid yet. This is a bill, not a receipt.'),
  prepaid: phrase('Nothing is left to pay. This becomes a receipt when the order is handed over.'),
  paid: phrase('Paid in full. Thank you.'),
  refunded: phrase('Refunded in full.'),
  returning: phrase('This order was cancelled. Whatever was held or paid is to go back.'),
  cancelled: phrase('This order was cancelled, and nothing was kept.'),
};

function partRows({ part }: Receipt, { t, money, percent }: Voice): TextRow[] {
  if (!part) return [];
  const taxes = part.taxes.map(
    ({ percent: rate, tax }) =>
      tax > 0 &&
      t('Includes {amount} of tax at {rate}', { amount: money(tax), rate: percent(rate) }),
  );
  return present<TextRow>([
    {
      label: t('Your share'),
      details: present([part.dishes.join(', '), ...taxes]),
      amount: money(part.amount),
    },
    part.tip > 0 && { label: t('Tip'), amount: money(part.tip) },
    { label: nameOf(part, t), amount: money(part.amount + part.tip), isTotal: true },
  ]);
}

function dishRows(receipt: Receipt, voice: Voice): TextRow[] {
  const { t, money } = voice;
  return receipt.lines.map((line) => ({
    quantity: `${line.quantity} ×`,
    label: line.name,
    details: present([
      ...choicesOf(line),
      ...line.parts.map((part) => [part.name, ...choicesOf(part)].join(', ')),
      present([
        line.quantity > 1 && t('{price} each', { price: money(line.unitPrice) }),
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
function rateOf(
  taxed: Pick<ReceiptLine, 'taxPercent' | 'taxPercents'>,
  { taxes }: Receipt,
  voice: Voice,
): string | false {
  const { t, percent } = voice;
  const rate = (taxed.taxPercents ?? [taxed.taxPercent]).map(percent).join(', ');
  return taxes.length > 1 && t('Tax {rate}', { rate });
}

function totalRows(receipt: Receipt, voice: Voice): TextRow[] {
  const { t, money } = voice;
  const { subtotal, discount, tip, total } = receipt.totals;
  const steps = present<TextRow>([
    discount > 0 && {
      label: t('Discount'),
      details: present([receipt.promoCode]),
      amount: money(-discount),
    },
    ...receipt.fees.map((fee) => ({
      label: t(fee.kind === 'service' ? 'Service fee' : 'Delivery fee'),
      details: present([rateOf(fee, receipt, voice)]),
      amount: money(fee.amount),
    })),
    ...(receipt.taxIncluded ? [] : taxRows(receipt, voice)),
    tip > 0 && { label: t('Tip'), amount: money(tip) },
  ]);
  return present([
    steps.length > 0 && { label: t('Subtotal'), amount: money(subtotal), isTotal: true },
    ...steps,
    { label: t('Total'), amount: money(total), isTotal: true },
  ]);
}

function taxRows({ taxes }: Receipt, { t, money, percent }: Voice): TextRow[] {
  if (taxes.every((rate) => rate.percent === 0)) return [];
  return taxes.map((rate) => ({
    label: t('Tax {rate} on {net}', { rate: percent(rate.percent), net: money(rate.net) }),
    amount: money(rate.tax),
  }));
}

function paymentRows({ tenders, due, rounding }: Receipt, { t, money }: Voice): TextRow[] {
  return present<TextRow>([
    ...tenders.map((tender) => ({
      label: nameOf(tender, t),
      details: tender.status === 'held' && hasProvider(tender) ? [t('Held, not charged')] : [],
      amount: money(tender.amount),
    })),
    rounding !== undefined && { label: t('Cash rounding'), amount: money(rounding) },
    due > 0 && { label: t('Still to pay'), amount: money(due), isTotal: true },
  ]);
}

function refundRows({ refunds, paid, refunded }: Receipt, voice: Voice): TextRow[] {
  const { t, money } = voice;
  const rows = refunds.map((refund, index) => ({
    label: nameOf(refund, t),
    details: present([
      voice.time(refund.at),
      refund.status === 'pending' && t('On its way'),
      // A refund to two tenders names its dishes once.
      ...(refunds[index + 1]?.id === refund.id
        ? []
        : refund.lines.map(({ name, quantity }) => `${quantity} × ${name}`)),
      ...refund.taxes.map(
        ({ percent, tax }) =>
          tax > 0 &&
          t('Includes {amount} of tax at {rate}', {
            amount: money(tax),
            rate: voice.percent(percent),
          }),
      ),
      refund.tip > 0 && t('Includes {amount} of the tip', { amount: money(refund.tip) }),
    ]),
    amount: money(-refund.amount),
  }));
  const listed = refunds.filter(({ status }) => status === 'succeeded');
  const unlisted = refunded - sum(listed.map(({ amount }) => amount));
  return present<TextRow>([
    ...rows,
    unlisted > 0 && { label: t('Given back'), amount: money(-unlisted) },
    refunded > 0 && {
      label: t('Paid after refunds'),
      amount: money(paid - refunded),
      isTotal: true,
    },
  ]);
}

/** Providers write brands as "visa" or "AMERICAN_EXPRESS". */
function nameOf({ method, card, name, valueAccount }: Means, t: Translate): string {
  if (method === 'value_account')
    return valueAccount ? nameOfAccount(valueAccount, t) : t('Badge or gift card');
  if (!card) return name ?? t(hasProvider({ method }) ? 'Card' : 'Cash');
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
