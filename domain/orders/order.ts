import type { Actor } from '../staff/access.js';
import type { Delivery } from '../delivery/delivery.js';
import type { SlotClaim } from '../kitchen/slots.js';
import type { OrderType, PaymentProviderName } from '../locations/location.js';
import type { ChosenLine } from '../menu/lines.js';
import type { PaymentState, ReaderRef } from '../payments/payments.js';
import type { CheckDetails, LineSource, Part, RoundDetails } from '../tables/details.js';
import type { AccountRef } from '../value-accounts/account.js';
import type { Fee, PricedItem, Share, Terms, Totals } from './pricing/price-order.js';
import type { Promotion } from './pricing/promotion.js';
import type { Refusal } from '../refusal.js';
import type { Versioned } from '../versions/rules.js';
import type { Rounded } from '../payments/cash-rounding.js';
import type { TenderMethod } from '../payments/tender-kinds.js';
import type { Round } from '../kitchen/routing.js';

export const ORDER_STATUSES = [
  'PAYMENT_PENDING',
  'PAYMENT_AUTHORIZED',
  'ORDER_PLACED',
  'ORDER_CONFIRMED',
  'PREPARING',
  'READY_FOR_PICKUP',
  'OUT_FOR_DELIVERY',
  'COMPLETED',
  'REJECTED',
  'CANCELLED',
  'REFUNDED',
] as const;
export type OrderStatus = (typeof ORDER_STATUSES)[number];

export const TICKET_STATUSES = ['held', 'new', 'cooking', 'ready', 'cancelled'] as const;
export type TicketStatus = (typeof TICKET_STATUSES)[number];

/** How far the kitchen has come with a line or a ticket. */
export interface Progress {
  fireAt: number;
  /** Never cleared, not even by a recall: food that was started cannot go back on the shelf. */
  startedAt: number | null;
  readyAt: number | null;
}

export interface OrderLine extends ChosenLine, PricedItem, Share, Progress {
  id: string;
  /** The id of the meal that this dish is part of. Such a line is cooked, but not paid for. */
  partOf: string | null;
  /** The revision of the order that added this line. */
  revision: number;
  /** As planned, until the line is on a ticket. */
  station: string;
  ticketId: string | null;
  seat?: number;
  course?: number;
  /** Set on a check's lines, but not on the parts of a meal. */
  source?: LineSource;
}

/** What an edit took out, for the cooks who may have read the ticket before. */
export interface RemovedLine {
  name: string;
  quantity: number;
  ticketId: string | null;
  /** The revision of the order that removed it. */
  revision: number;
}

export interface Ticket extends Progress {
  id: string;
  station: string;
  status: TicketStatus;
  /**
   * 1 for the tickets first sent to the kitchen. For dishes added after that, the order's revision
   * after the edit that added them.
   */
  revision: number;
  estimateSeconds: number;
  isFired: boolean;
  isPrinted: boolean;
}

export interface Tender extends PaymentState {
  id: string;
  method: TenderMethod;
  /** Which of the location's external tenders it is. */
  tender?: string;
  reader?: ReaderRef;
  valueAccount?: AccountRef;
  /** The payment that sent it to a reader or a guest's bank. It waits until that request has an answer. */
  request?: Pick<RequestAnswer, 'key' | 'fingerprint'>;
  /** Where cash that came with the checkout went. */
  drawer?: string;
  /** What it covers at most. After an edit, less may be owed on it. */
  amount: number;
  /** What the card holds, where that is more than `amount`. */
  heldAmount?: number;
  /** Its edit or counter payment has not gone through, and perhaps never will. */
  isSpare: boolean;
  /** Cash that did not come with the order. The food waits for it. */
  isLater: boolean;
  /** Set if it was taken at the counter, after the checkout. `amount` includes the tip. */
  taken?: { by: Actor; at: number; tip: number; part?: Part };
  /** The part of `refunded` that went back because the price fell after the capture. */
  surplus?: number;
}

/** Cash that went into a drawer or, below 0, back out. */
export interface CashEntry extends Rounded {
  by: Actor;
  at: number;
  /** Missing where the location counts no drawers. */
  drawer?: string;
  /** The part of `amount` that was a tip. */
  tip?: number;
  /** A later entry took it back out. */
  isUndone?: boolean;
  /** It is such a later entry. */
  isUndo?: boolean;
  part?: Part;
}

/** Something that staff did to an order, which an owner would want to know of. */
export interface Exception {
  /** A `removal` takes dishes off an order that is neither paid nor cooking. Otherwise that is a `void`. */
  kind: 'void' | 'removal' | 'comp' | 'discount' | 'undo' | 'override' | 'walk_out';
  /** What came off the total, what was undone or not paid, or, for an override, what was sold. */
  amount: number;
  by: Actor;
  reason?: string;
  at: number;
}

/** So many of a line that cannot be made. */
export interface ShortLine {
  id: string;
  quantity: number;
  /** The ids of what is lacking: the line itself, or parts of its meal. */
  missing: string[];
}

/** The guest is being asked to swap, drop or cancel. */
export interface Shortage {
  lines: ShortLine[];
  askedAt: number;
  /** With no answer by then, the lines are dropped. */
  decideBy: number;
}

/** The result of an edit or a counter payment, returned again for the same idempotency key. */
export interface RequestAnswer {
  key: string;
  fingerprint: string;
  /** Missing where a version 1 worker answered. */
  kind?: 'edit' | 'payment';
  refusal: Refusal | null;
}

export interface StatusChange {
  from: OrderStatus | 'CART_ACTIVE';
  to: OrderStatus;
  by: Actor;
  reason: string;
  at: number;
}

/** The whole state of an order: plain JSON, in minor units and epoch milliseconds. */
export interface Order extends Versioned {
  id: string;
  locationId: string;
  /** The location's day that the order belongs to, and its short number on that day. */
  day: string;
  number: number;
  type: OrderType;
  table: string | null;
  note: string | null;
  isVip: boolean;
  isExpedited: boolean;
  contactId: string;
  /** Missing if the guest was not signed in, and null once they have erased their account. */
  accountId?: string | null;
  correlationId: string;
  /** At table service, an order is either a check or one of its rounds. */
  check?: CheckDetails;
  round?: RoundDetails;
  /** Set if it sells nothing, but pays money into this value account. */
  load?: AccountRef;
  /** Whose prices it was given, as are the dishes that an edit adds. */
  priceGroup?: string;

  status: OrderStatus;
  history: StatusChange[];
  /** Why the order was rejected or cancelled. */
  stop: Refusal | null;
  /**
   * Counts state changes: starts at 0, and `evolve` adds 1 for every event. The workflow uses it to
   * tell whether a change has been published, and the store to ignore a late or repeated save.
   * Compare `revision`, which counts only edits, and `StoredOrder.version`, which counts writes.
   */
  sequence: number;
  /**
   * Numbers the order's contents: starts at 1, and rises only when an edit of the lines is
   * committed. A kitchen signal carries the revision that the cook's screen showed, so that it does
   * not affect dishes added since.
   */
  revision: number;
  /** Edits and counter payments that were begun, whether they went through or failed. */
  edits: RequestAnswer[];
  removed: RemovedLine[];
  exceptions?: Exception[];

  currency: string;
  lines: OrderLine[];
  fees: (Fee & Share)[];
  terms: Terms;
  promotion: Pick<Promotion, 'code' | 'items' | 'categories' | 'minSpend'> | null;
  slot: SlotClaim | null;
  totals: Totals;
  tenders: Tender[];
  cash: CashEntry[];
  stock: 'pending' | 'reserved' | 'settled';
  shortage: Shortage | null;
  /**
   * The tickets that the guest's promise rests on, until they are sent to the kitchen. A scheduled
   * order has none: its tickets are planned when they are due.
   */
  plannedRound?: Round | null;
  tickets: Ticket[];
  /** It stays when a delivery that failed is made a pickup. */
  delivery: Delivery | null;
  /** The latest kitchen signals, so that a repeat changes nothing and a refusal finds its sender. */
  signals: { key: string; refusal: Refusal | null }[];

  /** The location's rules at the moment of checkout. */
  policy: {
    paymentProvider: PaymentProviderName;
    /** As a hold's. */
    account?: string;
    providerLocation: string | null;
    /** The provider's keys were those that move no money. */
    hasTestKeys: boolean;
    acceptWithinSeconds: number;
    printerAccepts: boolean;
    smallestCoin?: number;
    /** It is due after a card's hold would have lapsed. */
    chargesAtOnce?: boolean;
  };
  createdAt: number;
  /** A checkout that is not paid by now is rejected. */
  expiresAt: number;
  scheduledFor: number | null;
  /** Set for an order for a later day, which takes its stock only then. */
  stockAt: number | null;
  /** As the guest was told at checkout. `promisedAt` follows the kitchen. */
  firstPromisedAt: number;
  promisedAt: number;
  routedAt: number | null;
  /** When money, stock and tickets were all dealt with. */
  settledAt: number | null;
}

/**
 * An order as MongoDB keeps it.
 *
 * `version` counts writes to the document: it starts at 1, and only the store raises it. Screens
 * and event consumers use it to tell which copy is newer. It differs from `sequence` because one
 * write can cover several events, and some writes, such as erasing a guest, apply no event. It is
 * unrelated to `rulesVersion`.
 */
export interface StoredOrder extends Order {
  version: number;
  /** Whether cash has yet to go back to its guest. The store sets it, so that tills can ask. */
  isCashOwedBack?: boolean;
}
