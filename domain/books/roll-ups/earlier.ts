import { DAY, iso } from '../../time.js';

interface Days {
  from: string;
  to: string;
}

/** The figures that a period is held against. */
export interface Earlier extends Days {
  orders: number;
  netSales: number;
}

/** Both are null for a period of more than a year. */
export type Trend<Then = Earlier> = Record<'previous' | 'lastYear', Then | null>;

const WEEKS_IN_A_YEAR = 52;

/**
 * The same weekdays a week earlier, or as many weeks as it takes not to overlap, and 52 weeks
 * earlier. A Friday is thus always held against a Friday.
 */
export function earlierDays({ from, to }: Days): Trend<Days> {
  const length = (Date.parse(to) - Date.parse(from)) / DAY + 1;
  if (length > 366) return { previous: null, lastYear: null };
  const back = (weeks: number): Days => {
    const earlier = (day: string): string => iso(Date.parse(day) - weeks * 7 * DAY).slice(0, 10);
    return { from: earlier(from), to: earlier(to) };
  };
  return { previous: back(Math.ceil(length / 7)), lastYear: back(WEEKS_IN_A_YEAR) };
}
