import { formatMoney } from '../currency.js';
import { inEnglish, phrase, type Translate } from '../language/phrase.js';
import { describeDay } from '../purchasing/message.js';
import type { Reconciliation } from '../books/closing-check/problems.js';
import type { Summary } from '../books/roll-ups/summary.js';
import type { Message } from './notification.js';

const PAID_BY = {
  card: phrase('Paid by card'),
  reader: phrase('Paid by card at a reader'),
  cash: phrase('Paid by cash'),
  external: phrase('Paid in other ways'),
  value_account: phrase('Paid by badge or gift card'),
};

const TOP_ITEMS = 5;

export function dailyReportMessage(
  name: string,
  report: Summary,
  closing: Reconciliation,
  t: Translate = inEnglish,
): Message {
  const { orders, sales, meanOrder, completionSeconds, foodCost, imported } = report;
  const money = (amount: number): string => formatMoney(amount, report.currency, t.language);
  const ifAny = (label: string, amount: number): string[] =>
    amount === 0 ? [] : [`${label}: ${money(amount)}`];

  const paragraphs = [
    [
      closing.balanced
        ? t('The day adds up.')
        : t(
            'The day does not add up: the closing check found {count, plural, one {# problem} other {# problems}}.',
            { count: closing.problems.length },
          ),
    ],
    [
      t('Sales: {amount} from {count, plural, one {# order} other {# orders}}', {
        amount: money(sales),
        count: orders,
      }),
      ...ifAny(t('Of that, imported'), imported?.sales ?? 0),
      `${t('Net sales')}: ${money(report.netSales)}`,
      ...ifAny(t('Mean order'), meanOrder ?? 0),
      ...ifAny(t('Tax'), report.tax),
      ...ifAny(t('Tips'), report.tips),
      ...ifAny(t('Discounts'), report.discounts),
      ...ifAny(t('Comps'), report.comps),
      ...ifAny(t('Voids'), report.voids),
      ...ifAny(t('Refunds'), report.refunds),
      ...ifAny(t('Lost disputes'), report.disputesLost.amount),
      ...(report.cancelled > 0
        ? [
            t('Cancelled: {count, plural, one {# order} other {# orders}}', {
              count: report.cancelled,
            }),
          ]
        : []),
    ],
    [
      ...report.tenders.flatMap(({ method, name, taken }) =>
        ifAny(name ?? t(PAID_BY[method]), taken),
      ),
      t('Cash expected in the drawer: {amount}', { amount: money(closing.cashExpected) }),
    ],
    [
      ...(completionSeconds
        ? [
            t('Mean time to hand-over: {count, plural, one {# minute} other {# minutes}}', {
              count: Math.round(completionSeconds.mean / 60),
            }),
          ]
        : []),
      ...ifAny(t('Food cost'), foodCost.cost),
      ...ifAny(t('Waste'), foodCost.waste),
    ],
    report.topItems.slice(0, TOP_ITEMS).map((dish) => `${dish.quantity} × ${dish.name}`),
  ];
  return {
    subject: t('{restaurant} sold {amount} on {day}', {
      restaurant: name,
      amount: money(sales),
      day: describeDay(closing.day, t),
    }),
    text: paragraphs
      .filter(({ length }) => length > 0)
      .map((lines) => lines.join('\n'))
      .join('\n\n'),
  };
}
