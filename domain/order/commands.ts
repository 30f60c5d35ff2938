import type { Actor } from '../access.js';
import type { TicketPlan } from '../kitchen.js';
import type { PaymentState } from '../payments.js';
import type { Refusal, Refused } from '../refusal.js';
import type { OrderStatus } from './order.js';

export const KITCHEN_ACTIONS = ['accept', 'start', 'ready', 'recall', 'hand_over'] as const;
export type KitchenAction = (typeof KITCHEN_ACTIONS)[number];

export interface KitchenSignal {
  /** The sender and the sender's own id for this signal. */
  key: string;
  action: KitchenAction;
  by: Actor;
  ticketId?: string;
  lineId?: string;
}

export type Command =
  | { type: 'RecordStock'; stock: 'reserved' | 'settled' }
  | { type: 'RecordPayment'; tenderId: string; state: PaymentState }
  | { type: 'Place' }
  | { type: 'Route'; tickets: TicketPlan[] }
  | { type: 'Signal'; signal: KitchenSignal }
  | { type: 'Stop'; by: Actor; why: Refusal }
  | { type: 'Expire' }
  | { type: 'RecordSettled' };

/** What happened, before it is stamped with its time. */
export type Fact =
  | { type: 'StatusChanged'; to: OrderStatus; by: Actor; reason: string }
  | { type: 'StockChanged'; stock: 'reserved' | 'settled' }
  | { type: 'PaymentChanged'; tenderId: string; state: PaymentState }
  | { type: 'Routed'; tickets: TicketPlan[] }
  | { type: 'LinesStarted' | 'LinesBumped' | 'LinesRecalled'; lineIds: string[] }
  | { type: 'SignalHeard'; key: string; refusal: Refusal | null }
  | { type: 'Stopped'; why: Refusal }
  | { type: 'Settled' };

export type OrderEvent = Fact & { at: number };

export type Decision = Fact[] | Refused;

export function moved(to: OrderStatus, by: Actor, reason: string): Fact {
  return { type: 'StatusChanged', to, by, reason };
}
