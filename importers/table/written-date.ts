import { DateTime, Info } from 'luxon';
import { fold } from './sheet.js';

export type DateOrder = 'dmy' | 'mdy';

/** The day, as `YYYY-MM-DD`, that a text means in each order in which it is a real date. */
export interface Readings extends Partial<Record<DateOrder, string>> {
  /** Set for `19-05-18`, which may also begin with its year. */
  ymd?: string;
}

const LANGUAGES = ['en', 'es', 'pt', 'fr', 'de', 'it'];
const DATE_CHARACTERS = 80;
const TIME =
  /(?:t|\b)(?:[01]?\d|2[0-3])[:h][0-5]\d(?::[0-5]\d(?:[.,]\d+)?)?(?: ?[ap]\.? ?m\b\.?)?(?: ?(?:z|utc|gmt|[a-z]{1,3}[sd]t|cet|uhr)\b)?(?: ?[+-]\d\d(?::?\d\d)?$)?|\b(?:1[0-2]|0?\d) ?[ap]m\b|(?<= )\d\d?\.\d\d(?:\.\d\d)?$/;
const CLOCK = /(\d\d?)(?:[:h.](\d\d))?[\d:.,]* ?(?:([ap])\.? ?m)?/;
// Not translated: words in a file's dates.
const FILLERS = new Set('st nd rd th er o of at de del a as las um le alle ore feira'.split(' '));
// Spreadsheets read a two-digit year below this as 20xx, and any other as 19xx.
const CENTURY_PIVOT = 69;
const SERIAL = { text: /^[3-6]\d{4}(?:[.,]\d+)?$/, dayZero: DateTime.utc(1899, 12, 30) };

const MONTHS = LANGUAGES.flatMap((locale) =>
  Info.months('long', { locale }).map((name, index) => ({ name: fold(name), number: index + 1 })),
);
const WEEKDAYS = LANGUAGES.flatMap((locale) => Info.weekdays('long', { locale }).map(fold));

/** The date alone, as it is written: a time zone after it does not move the day. */
export function withoutTime(text: string): string {
  return fold(text.slice(0, DATE_CHARACTERS)).replace(TIME, ' ').trim();
}

/** The time of day in a text, as HH:mm. As with the date, a time zone after it moves nothing. */
export function timeIn(text: string): string | null {
  const folded = fold(text.slice(0, DATE_CHARACTERS));
  if (SERIAL.text.test(folded)) {
    const seconds = Math.round((Number(folded.replace(',', '.')) % 1) * 86_400);
    return SERIAL.dayZero.plus({ seconds: Math.min(seconds, 86_399) }).toFormat('HH:mm');
  }
  const [, hours, minutes = '00', half] = CLOCK.exec(TIME.exec(folded)?.[0] ?? '') ?? [];
  if (hours === undefined) return null;
  const hour =
    half && Number(hours) <= 12 ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours);
  return hour < 24 && Number(minutes) < 60 ? `${String(hour).padStart(2, '0')}:${minutes}` : null;
}

export function readingsOf(date: string): Readings {
  if (SERIAL.text.test(date)) {
    return certain(SERIAL.dayZero.plus({ days: parseInt(date, 10) }).toFormat('yyyy-MM-dd'));
  }

  const spaced = date.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1 $2 $3');
  const numbers = spaced.match(/\d+/g) ?? [];
  const words = (spaced.match(/\p{L}+/gu) ?? []).filter((word) => !FILLERS.has(word));
  // "mar" is both March and a Spanish Tuesday, and a weekday comes before the month.
  const month = numbers.length === 2 ? monthNamed(words.pop()) : undefined;
  if (!words.every(isWeekday)) return {};

  const [first = '', second = '', third = ''] = numbers;
  if (month !== undefined) {
    return certain(first.length === 4 ? dayOf(first, month, second) : dayOf(second, month, first));
  }
  if (numbers.length !== 3) return {};
  if (first.length === 4) return certain(dayOf(first, second, third));
  return {
    dmy: dayOf(third, second, first),
    mdy: dayOf(third, first, second),
    ymd: /^\d\d-\d\d-\d\d$/.test(date) ? dayOf(first, second, third) : undefined,
  };
}

function certain(day: string | undefined): Readings {
  return { dmy: day, mdy: day, ymd: day };
}

function dayOf(year: string, month: string, day: string): string | undefined {
  if (!/^(?:19|20)?\d\d$/.test(year) || month.length > 2 || day.length > 2) return undefined;
  const century = year.length === 4 ? '' : Number(year) < CENTURY_PIVOT ? '20' : '19';
  return DateTime.utc(Number(century + year), Number(month), Number(day)).toISODate() ?? undefined;
}

/** Takes any abbreviation that fits one month only: "sept", but not "jui". */
function monthNamed(word = ''): string | undefined {
  if (word === 'mrz') return '3';
  const fitting = MONTHS.filter(({ name }) => word.length >= 3 && name.startsWith(word));
  const numbers = new Set(fitting.map(({ number }) => String(number)));
  return numbers.size === 1 ? [...numbers][0] : undefined;
}

function isWeekday(word: string): boolean {
  return word.length >= 2 && WEEKDAYS.some((name) => name.startsWith(word));
}
