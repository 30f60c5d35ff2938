import { sizeOf } from '../menu/lines.js';
import type { Actor } from '../staff/access.js';
import { deliveryView, type DeliveryView } from '../delivery/view.js';
import type { OrderType } from '../locations/location.js';
import type { Allergen } from '../menu/allergens.js';
import type { NextAction } from '../payments/payments.js';
import type { AccountRef } from '../value-accounts/account.js';
import type { Share, Totals } from './pricing/price-order.js';
import { iso, isoOrNull } from '../time.js';
import type {
  OrderLine,
  OrderStatus,
  Progress,
  RemovedLine,
  ShortLine,
  StatusChange,
  StoredOrder,
  Tender,
  Ticket,
} from './order.js';
import { cashDueOn, cashTakenOn, isPayLater, paymentOf, type PaymentSummary } from './owed.js';
import { lastPaymentOf } from './undo-payment.js';
import { isRefused } from '../refusal.js';
import { tenderAtReader } from './status.js';

/** All that the room may know of an order. */
export interface BoardOrder {
  id: string;
  number: number;
  type: OrderType;
  status: OrderStatus;
  version: number;
  promisedAt: string;
}

interface ProgressView {
  fireAt: string;
  startedAt: string | null;
  readyAt: string | null;
}

export type TicketView = ProgressView &
  Pick<Ticket, 'id' | 'station' | 'status' | 'revision' | 'estimateSeconds'>;

export interface LineView extends Share, ProgressView {
  id: string;
  item: string;
  name: string;
  quantity: number;
  variant?: string;
  variantName?: string;
  grams?: number;
  modifiers: string[];
  options: OrderLine['options'];
  note?: string;
  unitPrice: number;
  allergens: Allergen[];
  prepSeconds: number;
  revision: number;
  ticketId: string | null;
  seat?: number;
  course?: number;
  /** A meal's dishes, each with its own ticket and progress. */
  parts?: LineView[];
}

export interface OrderView extends BoardOrder {
  location: string;
  day: string;
  currency: string;
  note?: string;
  table?: string;
  /** It is a table's check, which has prices and payments but no tickets. */
  isCheck?: true;
  /** It is a round on a check, and has tickets but no prices. */
  round?: { check: string; tab?: string; course?: number; isHeld: boolean };
  /** It is no sale, but pays money into this value account. */
  load?: AccountRef;
  promoCode?: string;
  /** Only staff are told. */
  isVip?: boolean;
  isExpedited?: boolean;
  revision: number;
  removed: RemovedLine[];
  shortage: { lines: ShortLine[]; decideBy: string } | null;
  lines: LineView[];
  totals: Totals;
  /** `nextAction` is only in answers to HTTP requests, and only for whoever is paying. */
  payment: PaymentSummary & { nextAction?: NextAction };
  tenders: Pick<
    Tender,
    | 'id'
    | 'method'
    | 'tender'
    | 'amount'
    | 'status'
    | 'captured'
    | 'refunded'
    | 'surplus'
    | 'card'
    | 'valueAccount'
  >[];
  /** The payment for which a reader waits for a card. */
  atReader?: { id: string; reader: string; amount: number };
  /** What the counter must take before it hands the order over. Below 0, what it owes. */
  cashDue: number;
  cashTaken: number;
  isPayLater: boolean;
  smallestCoin?: number;
  /** For staff: the payment that can still be undone. */
  lastPayment?: Pick<Tender, 'method' | 'amount'>;
  tickets: TicketView[];
  delivery: DeliveryView | null;
  history: (Pick<StatusChange, 'from' | 'to' | 'reason'> & {
    by: Actor['role'];
    byId?: string;
    at: string;
  })[];
  createdAt: string;
  scheduledFor: string | null;
  firstPromisedAt: string;
  settledAt: string | null;
}

export function boardView(order: StoredOrder): BoardOrder {
  const { id, number, type, status, version } = order;
  return { id, number, type, status, version, promisedAt: iso(order.promisedAt) };
}

/** An order as its guest or the staff see it. Only staff learn which colleague did what. */
export function orderView(order: StoredOrder, audience: 'guest' | 'staff'): OrderView {
  return {
    ...boardView(order),
    location: order.locationId,
    day: order.day,
    currency: order.currency,
    note: order.note ?? undefined,
    table: order.table ?? undefined,
    isCheck: order.check && true,
    load: order.load,
    round: order.round && {
      check: order.round.checkId,
      tab: order.round.tab ?? undefined,
      course: order.round.course ?? undefined,
      isHeld: order.round.heldUntil !== null,
    },
    ...(audience === 'staff' && { isVip: order.isVip, isExpedited: order.isExpedited }),
    revision: order.revision,
    removed: order.removed,
    shortage: order.shortage && {
      lines: order.shortage.lines,
      decideBy: iso(order.shortage.decideBy),
    },
    promoCode: order.promotion?.code,
    lines: order.lines
      .filter((line) => line.partOf === null)
      .map((line) => withParts(line, order.lines)),
    totals: order.totals,
    payment: paymentOf(order.tenders),
    tenders: order.tenders.filter(({ isSpare }) => !isSpare).map(tenderView),
    atReader: atReaderView(order),
    cashDue: cashDueOn(order),
    cashTaken: cashTakenOn(order),
    isPayLater: isPayLater(order),
    smallestCoin: order.policy.smallestCoin,
    lastPayment: audience === 'staff' ? lastPaymentView(order) : undefined,
    tickets: order.tickets.map(({ isFired, isPrinted, ...ticket }) => ({
      ...ticket,
      ...progressView(ticket),
    })),
    delivery: order.delivery && deliveryView(order.delivery, order.promisedAt, audience),
    history: order.history.map(({ from, to, by, reason, at }) => ({
      from,
      to,
      by: by.role,
      byId: audience === 'staff' ? by.id : undefined,
      reason,
      at: iso(at),
    })),
    createdAt: iso(order.createdAt),
    scheduledFor: isoOrNull(order.scheduledFor),
    firstPromisedAt: iso(order.firstPromisedAt),
    settledAt: isoOrNull(order.settledAt),
  };
}

function tenderView(given: Tender): OrderView['tenders'][number] {
  const { isSpare, isLater, taken, drawer, reader, request, ...rest } = given;
  const { heldAmount, heldUntil, declinedFor, ...tender } = rest;
  return tender;
}

function atReaderView(order: StoredOrder): OrderView['atReader'] {
  const tender = tenderAtReader(order);
  return tender?.reader && { id: tender.id, reader: tender.reader.id, amount: tender.amount };
}

function lastPaymentView(order: StoredOrder): OrderView['lastPayment'] {
  const last = lastPaymentOf(order);
  return isRefused(last) ? undefined : { method: last.method, amount: last.amount };
}

function withParts(line: OrderLine, lines: OrderLine[]): LineView {
  const parts = lines.filter((part) => part.partOf === line.id).map(lineView);
  return parts.length > 0 ? { ...lineView(line), parts } : lineView(line);
}

function lineView(line: OrderLine): LineView {
  const { id, item, name, quantity, options, unitPrice, subtotal, discount, tax, total } = line;
  return {
    id,
    item,
    name,
    quantity,
    variant: line.variant?.id,
    variantName: sizeOf(line),
    grams: line.grams,
    modifiers: options.map(({ id, path }) => path ?? id),
    options,
    note: line.note ?? undefined,
    unitPrice,
    subtotal,
    discount,
    comp: line.comp,
    tax,
    total,
    allergens: line.allergens,
    prepSeconds: line.prepSeconds,
    revision: line.revision,
    ticketId: line.ticketId,
    seat: line.seat,
    course: line.course,
    ...progressView(line),
  };
}

function progressView({ fireAt, startedAt, readyAt }: Progress): ProgressView {
  return {
    fireAt: iso(fireAt),
    startedAt: isoOrNull(startedAt),
    readyAt: isoOrNull(readyAt),
  };
}
