import type { Actor } from '../staff/access.js';
import type { Phrase } from '../language/phrase.js';
import type { Delivery, DeliveryChoice } from '../delivery/delivery.js';
import type { Round } from '../kitchen/routing.js';
import type { Plan, PlannedTicket } from '../kitchen/schedule.js';
import type { PaymentState } from '../payments/payments.js';
import { explained, type Refusal, type Refused } from '../refusal.js';
import type { CheckRequest } from '../tables/changes.js';
import type { Part } from '../tables/details.js';
import type { RoundMessages, RoundNews } from '../tables/round.js';
import type { Edit, Request, Revision } from './edit.js';
import type { CashEntry, Exception, Order, OrderStatus, Tender } from './order.js';
import type { ShortageChanged, ShortageNews } from './shortage.js';
import type { Adjustment, Terms } from './pricing/price-order.js';

export const KITCHEN_ACTIONS = [
  'accept',
  'start',
  'ready',
  'recall',
  'hand_over',
  'refuse',
] as const;
export type KitchenAction = (typeof KITCHEN_ACTIONS)[number];

export interface KitchenSignal {
  /** The sender and the sender's own id for this signal. */
  key: string;
  action: KitchenAction;
  by: Actor;
  ticketId?: string;
  lineId?: string;
  /** The revision that the sender's screen showed. What was added since is left alone. */
  revision?: number;
}

export type Flags = Partial<Pick<Order, 'isVip' | 'isExpedited'>>;

/** Without `lines` it is for every dish. A comp with neither a percentage nor an amount takes all. */
export interface AskedAdjustment {
  kind: Adjustment['kind'];
  lines?: Adjustment['lines'];
  percentOff?: number;
  amountOff?: number;
  reason: string;
}

export interface AdjustRequest extends Request {
  adjustment: AskedAdjustment;
}

export interface UndoRequest extends Request {
  undo: { reason: string };
}

export interface CashHanded {
  by: Actor;
  amount?: number;
  tip?: number;
  drawer?: string;
  part?: Part;
}

export type Command =
  | { type: 'RecordStock'; stock: 'reserved' | 'settled' }
  | { type: 'RecordPayment'; tenderId: string; state: PaymentState }
  | { type: 'Place' }
  | { type: 'Route'; round: Round }
  | { type: 'Fire' }
  | { type: 'Replan'; tickets: PlannedTicket[] }
  | { type: 'MovePromise'; promisedAt: number }
  | { type: 'Flag'; flags: Flags }
  | { type: 'AddTenders'; tenders: Tender[] }
  | ({ type: 'TakeCash' } & CashHanded)
  | { type: 'TakeTender'; tenderId: string; by: Actor; tip?: number; part?: Part }
  | { type: 'RecordReaderTip'; tenderId: string; tip: number }
  | { type: 'Adjust'; request: AdjustRequest }
  | { type: 'UndoPayment'; request: UndoRequest }
  | { type: 'RecordSurplus'; tenderId: string; amount: number }
  | { type: 'Edit'; edit: Edit; round: Round | null }
  | { type: 'AnswerEdit'; answer: Order['edits'][number] }
  | { type: 'NoteShortage'; news: ShortageNews }
  | { type: 'NoteDelivery'; delivery: Delivery }
  | { type: 'ResolveDelivery'; choice: DeliveryChoice; by: Actor }
  | { type: 'Signal'; signal: KitchenSignal }
  | { type: 'Stop'; by: Actor; why: Refusal }
  | { type: 'Expire' }
  | { type: 'RecordSettled' }
  | TableCommand;

/** The first four are for a check, and the others for a round. */
export type TableCommand =
  | { type: 'ChangeCheck'; request: CheckRequest }
  | { type: 'FinishGiving'; wasTaken: boolean }
  | { type: 'FollowRound'; news: RoundNews }
  | { type: 'KeepCard'; tenderId: string }
  | { type: 'FireCourse'; plan: Plan | null }
  | { type: 'MoveRound'; to: RoundMessages['move'] };

/** What happened, before it is stamped with its time. */
export type Fact =
  | { type: 'StatusChanged'; to: OrderStatus; by: Actor; reason: string }
  | { type: 'StockChanged'; stock: 'reserved' | 'settled' }
  | { type: 'PaymentChanged'; tenderId: string; state: PaymentState }
  | { type: 'TendersAdded'; tenders: Tender[] }
  | ({ type: 'CashTaken' } & Omit<CashEntry, 'at'>)
  | { type: 'CashUndone'; entry: number; by: Actor }
  | { type: 'TenderTaken'; tenderId: string; by: Actor; tip: number; part?: Part }
  | { type: 'TenderRaised'; tenderId: string; amount: number }
  | { type: 'TenderLowered'; tenderId: string; amount: number; part?: Part }
  | { type: 'TenderUndone'; tenderId: string }
  | { type: 'SurplusReturned'; tenderId: string; amount: number }
  | { type: 'Repriced'; terms: Terms }
  | { type: 'ExceptionMade'; exception: Omit<Exception, 'at'> }
  | { type: 'Routed'; round: Round }
  | { type: 'Fired'; ticketIds: string[] }
  | { type: 'Replanned'; tickets: PlannedTicket[] }
  | { type: 'PromiseMoved'; promisedAt: number }
  | { type: 'Flagged'; flags: Flags }
  | { type: 'Edited'; revision: Revision; round: Round | null }
  | { type: 'EditAnswered'; answer: Order['edits'][number] }
  | ShortageChanged
  | { type: 'DeliveryChanged'; delivery: Delivery }
  | { type: 'MadePickup' }
  | { type: 'LinesStarted' | 'LinesBumped' | 'LinesRecalled'; lineIds: string[] }
  | { type: 'SignalHeard'; key: string; refusal: Refusal | null }
  | { type: 'Stopped'; why: Refusal }
  | { type: 'Settled' }
  | { type: 'CheckChanged'; changes: Partial<Pick<Order, CheckField>> }
  | { type: 'RoundChanged'; changes: Partial<Pick<Order, 'round' | 'table'>> }
  | { type: 'CourseFired'; plan: Plan | null };

type CheckField = 'check' | 'table' | 'lines' | 'fees' | 'terms' | 'totals' | 'revision';

export type OrderEvent = Fact & { at: number };

export type Decision = Fact[] | Refused;

/** The reason is kept in English. */
export function moved(to: OrderStatus, by: Actor, why: string | Phrase): Fact {
  return { type: 'StatusChanged', to, by, reason: explained(why).detail };
}
