import { phrase } from '../language/phrase.js';
import { refuse, type Refused } from '../refusal.js';

export const MAX_TABLES = 500;
/** Each area's plan is a grid of this size. */
export const PLAN = { columns: 6, rows: 100 } as const;
/** How long a check may stay open before it becomes a case, unless the location says otherwise. */
export const USUAL_OPEN_HOURS = 6;

export interface Place {
  /** Both count from 1. */
  row: number;
  column: number;
}

export interface Table {
  id: string;
  name: string;
  seats?: number;
  area?: string;
  place?: Place;
}

export interface TableService {
  /** Whether guests can join their table's check by its code, to order and to pay. */
  guestsMayJoin?: boolean;
  serviceCharge?: { percent: number; fromGuests: number } | null;
  caseAfterHours?: number;
}

export interface Area {
  /** Empty for the tables that name no area. */
  name: string;
  tables: (Table & { place: Place })[];
}

export function noSuchTable(id: string, code: 'invalid_request' | 'not_found'): Refused {
  return refuse(code, phrase('There is no table "{id}".', { id }), 'table');
}

export function tableIsTaken({ name }: Pick<Table, 'name'>): Refused {
  return refuse('conflict', phrase('Table {name} has an open check.', { name }), 'table');
}

/** The areas by name, with their tables in reading order. A table with no place takes the first free one. */
export function layOut(tables: Table[]): Area[] {
  const byName = (a: string, b: string): number => a.localeCompare(b, 'en', { numeric: true });
  const cellOf = ({ row, column }: Place): number => (row - 1) * PLAN.columns + column - 1;
  return [...new Set(tables.map(({ area = '' }) => area))].sort(byName).map((name) => {
    const own = tables.filter(({ area = '' }) => area === name);
    const taken = new Set(own.flatMap(({ place }) => (place ? cellOf(place) : [])));
    const nextFree = (): Place => {
      let cell = 0;
      while (taken.has(cell)) cell += 1;
      taken.add(cell);
      return { row: Math.floor(cell / PLAN.columns) + 1, column: (cell % PLAN.columns) + 1 };
    };
    const placed = own
      .toSorted((a, b) => byName(a.name, b.name))
      .map((table) => ({ ...table, place: table.place ?? nextFree() }));
    return { name, tables: placed.sort((a, b) => cellOf(a.place) - cellOf(b.place)) };
  });
}
