export const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] as const;
export type Weekday = (typeof WEEKDAYS)[number];

/** Times on the location's wall clock, as HH:MM. One that ends at or before its start passes midnight. */
export interface Times {
  from: string;
  to: string;
}

/** `days` are those on which it begins. */
export interface Span extends Times {
  days: Weekday[];
}

/** Replaces the usual hours that begin on one day. With no `hours` the location is shut. */
export interface Holiday {
  day: string;
  name: string | null;
  hours: Times[];
}

export interface WallTime {
  weekday: Weekday;
  time: string;
}

/** Null stands for "at all times". */
export function isWithin(spans: Span[] | null, { weekday, time }: WallTime): boolean {
  const yesterday = WEEKDAYS.at(WEEKDAYS.indexOf(weekday) - 1);
  const covers = ({ days, from, to }: Span): boolean => {
    if (from < to) return days.includes(weekday) && from <= time && time < to;
    return (
      (days.includes(weekday) && from <= time) ||
      (days.some((day) => day === yesterday) && time < to)
    );
  };
  return spans?.some(covers) ?? true;
}
