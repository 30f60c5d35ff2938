import type { Request } from '../orders/edit.js';
import type { Order, OrderLine } from '../orders/order.js';
import type { Units } from './details.js';
import type { AskedPart } from './parts.js';

/** What can be asked of a check, beside the payments and adjustments that any order takes. */
export interface CheckChanges {
  /** One priced order for each course, and one for what goes at once. */
  round: { orders: Omit<Order, 'number'>[] };
  fire: { course: number };
  seat: { seat: number | null; lines: Units[] };
  table: { tableId: string; name: string };
  party: { guests?: number; waiter?: string };
  bill: object;
  /** Dishes that no cook was told to make are only removed, which reports count apart. */
  void: { lines: Units[]; reason: string; wasFired?: boolean };
  /** Without `lines`, a merge. */
  give: { toCheck: string; lines?: Units[] };
  /** Sent by the check that gives. `wholeRounds` are those of which it keeps nothing. */
  take: { lines: OrderLine[]; wholeRounds: string[]; partySize: number; isMerge: boolean };
  charge_tab: AskedPart & { tip?: number };
  close: object;
  /** The workflow adds the ids of the rounds that the kitchen has not started. */
  walk_out: { reason: string; unstarted?: string[] };
}

export type ChangeKind = keyof CheckChanges;

export type CheckChange<Kind extends ChangeKind = ChangeKind> = {
  [Each in Kind]: { kind: Each } & CheckChanges[Each];
}[Kind];

export interface CheckRequest<Kind extends ChangeKind = ChangeKind> extends Request {
  change: CheckChange<Kind>;
}
