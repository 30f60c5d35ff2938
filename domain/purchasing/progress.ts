import { newLocationCase, type Case, type CaseKind } from '../orders/cases.js';
import { DAY, HOUR } from '../time.js';
import {
  mailOf,
  type MailKind,
  type PurchaseOrder,
  type PurchaseRef,
  type PurchaseStatus,
} from './purchase-order.js';

/** What an order waits for. It only ever moves down this list, and may skip. */
const STAGES = ['approval', 'sending', 'delivery', 'nothing'] as const;
export type Stage = (typeof STAGES)[number];

const STAGE_BY_STATUS: Record<PurchaseStatus, Stage> = {
  draft: 'approval',
  approved: 'sending',
  sent: 'delivery',
  partly_received: 'delivery',
  received: 'nothing',
  closed_short: 'nothing',
  cancelled: 'nothing',
};

/** The cases that hold only during one stage. */
const STAGE_BY_CASE = [
  ['purchase_to_approve', 'approval'],
  ['purchase_unsent', 'sending'],
  ['purchase_late', 'delivery'],
] as const;

/** All that a workflow knows of its order: no names, notes or addresses. */
export interface Progress {
  status: PurchaseStatus;
  deadlines: Record<'askManager' | 'lapse' | 'remind' | 'remindAgain' | 'giveUp', number>;
  /** A deadline ended the order, not a person. */
  hasExpired: boolean;
  /** The order was stopped, but the supplier may already have received it. */
  needsWithdrawal: boolean;
}

export function progressOf(order: PurchaseOrder): Progress {
  const { status, stop, automatic, createdAt, lateAt } = order;
  const deadlines = {
    // Whoever writes an order by hand is given time to finish it.
    askManager: createdAt + (automatic ? 0 : HOUR),
    lapse: createdAt + 3 * DAY,
    remind: lateAt,
    remindAgain: lateAt + 2 * DAY,
    giveUp: lateAt + 7 * DAY,
  };
  const hasExpired = stop?.by.role === 'system';
  return { status, deadlines, hasExpired, needsWithdrawal: isWanted(order, 'withdrawal') };
}

export function stageOf({ status }: { status: PurchaseStatus }): Stage {
  return STAGE_BY_STATUS[status];
}

function isPast(order: { status: PurchaseStatus }, stage: Stage): boolean {
  return STAGES.indexOf(stageOf(order)) > STAGES.indexOf(stage);
}

/** Checked before every attempt, because the order may move on while the mail server is down. */
export function isWanted(order: PurchaseOrder, kind: MailKind): boolean {
  if (kind === 'order') return stageOf(order) === 'sending';
  if (kind !== 'withdrawal') return stageOf(order) === 'delivery';
  const mayHaveLeft = (mailOf(order, 'order')?.status ?? 'failed') !== 'failed';
  return order.stop !== null && (order.sentAt !== null || mayHaveLeft);
}

export function purchaseCase({ id, locationId }: PurchaseRef, kind: CaseKind, now: number): Case {
  return { ...newLocationCase(locationId, kind, now, id), id: caseIdOf(id, kind) };
}

/** The ids of the cases that no longer hold, whether or not they were ever opened. */
export function outdatedCases(order: PurchaseOrder): string[] {
  return STAGE_BY_CASE.filter(([, stage]) => isPast(order, stage)).map(([kind]) =>
    caseIdOf(order.id, kind),
  );
}

/** Leaves out the location's id, which could make the case id too long for a URL path. */
function caseIdOf(purchaseId: string, kind: CaseKind): string {
  return `${purchaseId}-${kind}`;
}
