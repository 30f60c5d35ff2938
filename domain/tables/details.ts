import type { Fee } from '../orders/pricing/price-order.js';
import type { Actor } from '../staff/access.js';

// What table service adds to an order's state. docs/tables.md has the whole picture.

/** Some units of a line. Without `quantity`, all of them. */
export interface Units {
  id: string;
  quantity?: number;
}

/** What makes an order a check: it has the table's dishes and money, and no tickets or stock. */
export interface CheckDetails {
  /** Null for a bar tab. The order's `table` is that table's name. */
  tableId: string | null;
  name: string | null;
  guests: number | null;
  /** The id of whoever looks after it. */
  waiter: string | null;
  /** Who last handed it to another waiter. */
  handedOverBy?: Actor;
  /** What a guest types to join it. */
  code: string;
  /** The ids of the orders that its dishes came in. */
  rounds: string[];
  firedCourses: number[];
  /** Numbers its lines, so that no id comes twice. */
  linesAdded: number;
  /** The location's, when it was opened. Each applies from so many guests. */
  fees: (Fee & { fromGuests: number })[];
  billAskedAt: number | null;
  /** The spare tender that is held for a tab. */
  cardId: string | null;
  /** The latest dishes that the kitchen could not make. */
  lost: { name: string; quantity: number; reason?: string; at: number }[];
  /** Set while dishes are on their way to another check. */
  leaving: { key: string; fingerprint: string; by: Actor; toCheck: string; lines?: Units[] } | null;
  mergedInto: string | null;
  /** If it is still open then, it becomes a case. */
  overdueAt: number;
}

/** Where a dish on a check is cooked. */
export interface LineSource {
  orderId: string;
  lineId: string;
  /** Which of that line's units these are, from 0. The others may be on another seat or check. */
  units: number[];
  /** Its course has not been fired yet. */
  isHeld: boolean;
}

/** What makes an order a round: it has food and stock, and no money. */
export interface RoundDetails {
  checkId: string;
  /** The check's name, where it has no table. */
  tab: string | null;
  course: number | null;
  /** Set until the waiter fires its course. If nobody has by then, it is cancelled. */
  heldUntil: number | null;
  losses: Loss[];
}

/** Units that were taken out of a round. */
export interface Loss extends Pick<LineSource, 'lineId' | 'units'> {
  by: Actor;
  reason?: string;
}

/** One payer's part of a check. */
export interface Part {
  id: string;
  /** Whose table it was then, and so whose tip it is. */
  waiter?: string | null;
  /** The dishes that it paid for, in fractions of a unit if they were shared. */
  covers: Required<Units>[];
}
