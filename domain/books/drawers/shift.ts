import { refuse, type Refused } from '../../refusal.js';
import type { Actor } from '../../staff/access.js';
import {
  balanced,
  cashAccount,
  type EntryKind,
  type NewEntry,
  type Posting,
} from '../journal/entry.js';

/** One drawer, from its float to its count. */
export interface Shift {
  id: string;
  locationId: string;
  drawer: string;
  /** The business day on which it was opened. */
  day: string;
  float: number;
  openedAt: number;
  openedBy: Actor;
  count: Count | null;
}

export interface Count {
  /** The business day on which it was made. */
  day: string;
  at: number;
  by: Actor;
  expected: number;
  counted: number;
  /** Below 0, cash is short. */
  difference: number;
}

export const MOVEMENT_KINDS = ['paid_in', 'paid_out', 'drop', 'no_sale'] as const;

/** Cash that enters or leaves a drawer with no sale. `no_sale` only opens it. */
export interface CashMovement {
  kind: (typeof MOVEMENT_KINDS)[number];
  amount: number;
  reason: string;
}

/** The other side of floats, drops and counts: the cash that is kept outside the drawers. */
const SAFE = 'safe';

export function floatEntry(shift: Shift): NewEntry {
  const { id, drawer, float, openedAt, openedBy } = shift;
  const postings = balanced([cashAccount(drawer), float], [SAFE, -float]);
  return entryIn(shift, { id: `${id}-float`, kind: 'float', at: openedAt, by: openedBy }, postings);
}

/** `inDrawer` is the most that may leave. */
export function movementEntries(
  shift: Shift,
  inDrawer: number,
  { kind, amount, ...cause }: CashMovement & { id: string; at: number; by: Actor },
): NewEntry[] | Refused {
  if (shift.count) return IS_CLOSED;
  if (kind === 'no_sale') return [];
  const change = kind === 'paid_in' ? amount : -amount;
  if (change < 0 && amount > inDrawer)
    return refuse('conflict', 'The drawer should not hold that much. Check the amount.', 'amount');
  const postings = balanced(
    [cashAccount(shift.drawer), change],
    [kind === 'drop' ? SAFE : kind, -change],
  );
  return [entryIn(shift, { ...cause, kind }, postings)];
}

/** What was counted goes to the safe, so that each shift starts from an empty drawer. */
export function countEntry(
  shift: Shift,
  { at, by, expected, counted, difference }: Count,
): NewEntry {
  const postings = balanced(
    [SAFE, counted],
    ['over_short', -difference],
    [cashAccount(shift.drawer), -expected],
  );
  return entryIn(shift, { id: `${shift.id}-count`, kind: 'count', at, by }, postings);
}

export const IS_CLOSED = refuse('conflict', 'This shift has been counted and closed already.');

function entryIn(
  { locationId, drawer }: Shift,
  cause: { id: string; kind: EntryKind; at: number; by: Actor; reason?: string },
  postings: Posting[],
): NewEntry {
  return { ...cause, locationId, drawer, postings };
}
