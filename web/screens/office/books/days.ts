import { useSearchParams } from 'react-router';
import { iso, MINUTE } from '../../../../domain/time.js';
import { businessDay, daysAfter, useNow } from '../../../shared/format/time.js';
import { t } from '../../../shared/words/translate.js';
import { useOffice } from '../kit/office.js';

export interface Days extends Record<string, string> {
  from: string;
  to: string;
}

const FIRST_DAY = '1900-01-01';
export const EVERY_DAY: Days = { from: FIRST_DAY, to: '2999-12-31' };

export function isDay(text: string | null): text is string {
  const at = Date.parse(text ?? '');
  return !Number.isNaN(at) && iso(at).slice(0, 10) === text && text >= FIRST_DAY;
}

export function useToday(): string {
  return businessDay(useOffice().place, useNow(MINUTE));
}

export function presetsFor(today: string): Record<string, Days> {
  const yesterday = daysAfter(today, -1);
  return {
    [t('Today')]: { from: today, to: today },
    [t('Yesterday')]: { from: yesterday, to: yesterday },
    [t('Last 7 days')]: { from: daysAfter(today, -6), to: today },
    [t('Last 30 days')]: usualDays(today),
    [t('This month')]: thisMonth(today),
    [t('Last month')]: lastMonth(today),
    [t('This year')]: { from: `${today.slice(0, 5)}01-01`, to: today },
    [t('All time')]: EVERY_DAY,
  };
}

/** Kept in the address, so that a report can be bookmarked and linked to. */
export function useDays(usual = usualDays): [Days, (days: Days) => void] {
  const [params, setParams] = useSearchParams();
  const [from, to, today] = [params.get('from'), params.get('to'), useToday()];
  const days = isDay(from) && isDay(to) && from <= to ? { from, to } : usual(today);
  return [days, (next) => setParams(next, { replace: true })];
}

function usualDays(today: string): Days {
  return { from: daysAfter(today, -29), to: today };
}

export function thisMonth(today: string): Days {
  return { from: `${today.slice(0, 8)}01`, to: today };
}

export function lastMonth(today: string): Days {
  const to = daysAfter(`${today.slice(0, 8)}01`, -1);
  return { from: `${to.slice(0, 8)}01`, to };
}
