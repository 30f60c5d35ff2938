import type { StockChange } from '../stock/movements.js';

export const STREAMS = ['orders-stream', 'deliveries-stream', 'menu-stream'] as const;
export type Stream = (typeof STREAMS)[number];

const STREAM_BY_EVENT = {
  'order.created': 'orders-stream',
  'order.status.changed': 'orders-stream',
  'order.edited': 'orders-stream',
  'order.updated': 'orders-stream',
  'ticket.status.changed': 'orders-stream',
  'payment.captured': 'orders-stream',
  'payment.refunded': 'orders-stream',
  'case.opened': 'orders-stream',
  'delivery.created': 'deliveries-stream',
  'delivery.status.changed': 'deliveries-stream',
  'menu.published': 'menu-stream',
  'master_menu.published': 'menu-stream',
  'menu.availability.changed': 'menu-stream',
  'stock.changed': 'menu-stream',
  'stock.low': 'menu-stream',
} satisfies Record<string, Stream>;

export type EventType = keyof typeof STREAM_BY_EVENT;

/** What Hotpass tells other programs. A payload never holds personal data. */
export interface PublicEvent {
  type: EventType;
  payload: {
    locationId: string;
    orderId?: string;
    accountId?: string;
    ingredients?: StockChange[];
  } & Record<string, unknown>;
}

export interface Envelope {
  event_id: string;
  event_type: EventType;
  correlation_id: string;
  source: string;
  timestamp: string;
  payload: PublicEvent['payload'];
}

export function streamOf(type: EventType): Stream {
  return STREAM_BY_EVENT[type];
}
