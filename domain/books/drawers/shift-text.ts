import { formatMoney } from '../../currency.js';
import { inverted, large, plain, type PaperLine } from '../../kitchen/printout.js';
import type { Translate } from '../../language/phrase.js';
import type { Location } from '../../locations/location.js';
import type { ShiftFigures } from './shift-figures.js';

export interface ReportedShift {
  drawer: string;
  drawerName?: string;
  float: number;
  openedAt: string;
  openedByName?: string;
  closedAt: string | null;
  countedByName?: string;
  counted: number | null;
  difference: number | null;
  usedBy: string[];
  figures: ShiftFigures | null;
}

export type ShiftRow = [label: string, amount: string];

/** An X or Z report in words. The screen and the printer both show this, so they cannot differ. */
export interface ShiftText {
  title: string;
  head: string[];
  /** Null while the count is blind. */
  figures: {
    drawer: ShiftRow[];
    verdict: string | null;
    heading: string;
    everywhere: ShiftRow[];
  } | null;
}

export function shiftText(
  shift: ReportedShift,
  { name, currency, timeZone }: Pick<Location, 'name' | 'currency' | 'timeZone'>,
  t: Translate,
  locale: string = t.language,
): ShiftText {
  const { figures, closedAt, difference, drawerName: drawer = shift.drawer } = shift;
  const money = (amount: number): string => formatMoney(amount, currency, locale);
  const when = (at: string): string =>
    new Date(at).toLocaleString(locale, { timeZone, dateStyle: 'medium', timeStyle: 'short' });
  const rows = (...all: [string, number | null][]): ShiftRow[] =>
    all.flatMap(([label, amount]): ShiftRow[] => (amount === null ? [] : [[label, money(amount)]]));

  return {
    title: t(closedAt ? 'Z report: {drawer}' : 'X report: {drawer}', { drawer }),
    head: [
      name,
      t('Opened {time} by {name}', { time: when(shift.openedAt), name: shift.openedByName ?? '' }),
      ...(closedAt
        ? [t('Counted {time} by {name}', { time: when(closedAt), name: shift.countedByName ?? '' })]
        : []),
      t('Used by {names}', { names: shift.usedBy }),
    ],
    figures: figures && {
      drawer: rows(
        [t('Float'), shift.float],
        [t('Taken from guests'), figures.cash.taken],
        [t('Handed back'), figures.cash.returned],
        [t('Refunded'), figures.cash.refunded],
        [t('Paid in'), figures.cash.paidIn],
        [t('Paid out'), figures.cash.paidOut],
        [t('Dropped in the safe'), figures.cash.dropped],
        [t('Expected'), figures.expected],
        [t('Counted'), shift.counted],
      ),
      verdict: difference === null ? null : verdictOn(difference, money, t),
      heading: t('The whole restaurant, during this shift'),
      everywhere: rows(
        [t('Sales at menu prices, without tax'), figures.location.sales],
        [t('Discounts'), figures.location.discounts],
        [t('Comps'), figures.location.comps],
        [t('Tax, less refunded'), figures.location.tax],
        [t('Tips, less refunded'), figures.location.tips],
        [t('Refunds, without tax or tips'), figures.location.refunds],
        [t('Cards'), figures.location.cards],
        [t('Paid by badge or gift card, less refunds'), figures.location.valueAccounts || null],
        [t('Loaded onto badges and gift cards'), figures.location.loads || null],
        ...figures.location.external.map((each): [string, number] => [each.name, each.amount]),
      ),
    },
  };
}

export function verdictOn(
  difference: number,
  money: (amount: number) => string,
  t: Translate,
): string {
  if (difference === 0) return t('The count is right');
  return t(difference < 0 ? '{amount} short' : '{amount} over', {
    amount: money(Math.abs(difference)),
  });
}

export function shiftPaper({ title, head, figures }: ShiftText): PaperLine[] {
  const top = [large(title), ...head.map(plain)];
  if (!figures) return top;
  const lineOf = ([text, right]: ShiftRow): PaperLine => ({ text, right, style: 'plain' });
  return [
    ...top,
    null,
    ...figures.drawer.map(lineOf),
    ...(figures.verdict === null ? [] : [inverted(figures.verdict)]),
    null,
    { text: figures.heading, style: 'bold' },
    ...figures.everywhere.map(lineOf),
  ];
}
