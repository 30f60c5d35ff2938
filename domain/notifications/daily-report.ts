import { formatMoney } from '../currency.js';
import { describeDay } from '../purchasing/message.js';
import type { Reconciliation } from '../books/closing-check/problems.js';
import type { Summary } from '../books/roll-ups/summary.js';
import type { Message } from './notification.js';

const TOP_ITEMS = 5;

export function dailyReportMessage(
  name: string,
  report: Summary,
  closing: Reconciliation,
): Message {
  const { orders, sales, meanOrder, completionSeconds, foodCost, imported } = report;
  const money = (amount: number): string => formatMoney(amount, report.currency);
  const ifAny = (label: string, amount: number): string[] =>
    amount === 0 ? [] : [`${label}: ${money(amount)}`];

  const paragraphs = [
    [
      closing.balanced
        ? 'The day adds up.'
        : `The day does not add up: the closing check found ${count(closing.problems.length, 'problem')}.`,
    ],
    [
      `Sales: ${money(sales)} from ${count(orders, 'order')}`,
      ...ifAny('Of that, imported', imported?.sales ?? 0),
      ...ifAny('Mean order', meanOrder ?? 0),
      ...ifAny('Tax', report.tax),
      ...ifAny('Tips', report.tips),
      ...ifAny('Discounts', report.discounts),
      ...ifAny('Refunds', report.refunds),
      ...(report.cancelled > 0 ? [`Cancelled: ${count(report.cancelled, 'order')}`] : []),
    ],
    [
      ...report.tenders.flatMap(({ method, taken }) => ifAny(`Paid by ${method}`, taken)),
      `Cash expected in the drawer: ${money(closing.cashExpected)}`,
    ],
    [
      ...(completionSeconds
        ? [`Mean time to hand-over: ${count(Math.round(completionSeconds.mean / 60), 'minute')}`]
        : []),
      ...ifAny('Food cost', foodCost.cost),
      ...ifAny('Waste', foodCost.waste),
    ],
    report.topItems.slice(0, TOP_ITEMS).map((dish) => `${dish.quantity} × ${dish.name}`),
  ];
  return {
    subject: `${name} sold ${money(sales)} on ${describeDay(closing.day)}`,
    text: paragraphs
      .filter(({ length }) => length > 0)
      .map((lines) => lines.join('\n'))
      .join('\n\n'),
  };
}

function count(number: number, noun: string): string {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}
