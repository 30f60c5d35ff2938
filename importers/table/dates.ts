import { inEnglish, type Translate } from '../../domain/language/phrase.js';
import { Contradiction, Doubt, quote, type Problem } from './problem.js';
import { textOf, type Cell } from './sheet.js';
import { readingsOf, withoutTime, type DateOrder, type Readings } from './written-date.js';

const REMEMBERED = 20_000;

/**
 * Gives a reader of one column's days, as `YYYY-MM-DD`. One date such as 18/05/2019 settles the
 * order of day and month for the whole column; with none, and no `dateOrder`, the reader asks.
 */
export function dayReader(
  column: readonly Cell[],
  dateOrder?: DateOrder,
  t: Translate = inEnglish,
): (cell: Cell) => string | Problem {
  const read = rememberingReader();
  const all = [...new Set(column.map(read))].filter(({ dmy, mdy, ymd }) => dmy ?? mdy ?? ymd);
  const order = dateOrder ?? orderShownBy(all);
  const mayBeYearFirst = dateOrder === undefined && all.every(({ ymd }) => ymd);
  const halfConverted = isHalfConverted(column, read);

  return (cell) => {
    const text = textOf(cell);
    if (text === '') return { reason: t('the date is missing; fill it in or remove the row') };
    if (halfConverted && isStoredDate(cell)) {
      return new Contradiction(
        t(
          'the date {date} may have had its day and month swapped by a spreadsheet; use the original export',
          { date: quote(text) },
        ),
      );
    }

    const readings = read(cell);
    const { dmy, mdy, ymd } = readings;
    if (!dmy && !mdy)
      return {
        reason: t('the date {date} is not a calendar date; write it like 2019-05-18', {
          date: quote(text),
        }),
      };
    if (mayBeYearFirst && (ymd !== dmy || ymd !== mdy)) {
      return new Doubt(
        t(
          'the date {date} may begin with its year; write the year in full, or give the date order, dmy or mdy',
          { date: quote(text) },
        ),
      );
    }
    if (order) {
      return (
        readings[order] ??
        new Contradiction(
          t(
            dateOrder
              ? 'the date {date} is not {order, select, dmy {day first} other {month first}} as the date order says; correct one of them'
              : 'the date {date} is not {order, select, dmy {day first} other {month first}} like the others; correct one of them',
            { date: quote(text), order },
          ),
        )
      );
    }
    return dmy && dmy === mdy
      ? dmy
      : new Doubt(
          t('the date {date} may be day first or month first; give the date order, dmy or mdy', {
            date: quote(text),
          }),
        );
  };
}

/** A log of many thousand rows has few distinct days. */
function rememberingReader(): (cell: Cell) => Readings {
  const byText = new Map<string, Readings>();
  const byDate = new Map<string, Readings>();
  return (cell) => {
    const text = textOf(cell);
    const known = byText.get(text);
    if (known) return known;

    for (const map of [byText, byDate]) if (map.size >= REMEMBERED) map.clear();
    const date = withoutTime(text);
    const readings = byDate.get(date) ?? readingsOf(date);
    byDate.set(date, readings);
    byText.set(text, readings);
    return readings;
  };
}

/** Goes by the majority, so that where dates disagree it is the odd one that gets reported. */
function orderShownBy(dates: Readings[]): DateOrder | undefined {
  const dayFirst = dates.filter(({ dmy, mdy }) => dmy && !mdy).length;
  const monthFirst = dates.filter(({ dmy, mdy }) => mdy && !dmy).length;
  if (dayFirst + monthFirst === 0) return undefined;
  return dayFirst >= monthFirst ? 'dmy' : 'mdy';
}

/**
 * A spreadsheet that expects the other order turns 03/08 into the wrong date and leaves 18/05 as
 * text. What betrays it is that the two kinds of cell divide exactly at the twelfth.
 */
function isHalfConverted(column: readonly Cell[], read: (cell: Cell) => Readings): boolean {
  const stored = column.filter(isStoredDate).map(read);
  if (stored.length === 0) return false;

  const written = column.filter((cell) => !isStoredDate(cell)).map(read);
  return (
    stored.every(({ dmy = '' }) => Number(dmy.slice(-2)) <= 12) &&
    written.some(({ dmy, mdy }) => dmy !== mdy) &&
    !written.some(({ dmy, mdy }) => dmy && mdy)
  );
}

function isStoredDate(cell: Cell): boolean {
  return typeof cell === 'object' && cell.type === 'date';
}
