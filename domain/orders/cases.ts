import type { Actor } from '../staff/access.js';
import { phrase, type Phrase } from '../language/phrase.js';
import type { Order } from './order.js';

const ADVICE_BY_KIND = {
  unaccepted: phrase(
    'No kitchen screen has accepted this order. Accept it now, or it is cancelled at its deadline.',
  ),
  never_bumped: phrase('This order was accepted long ago but is not ready. Bump it or cancel it.'),
  never_collected: phrase('This order has been ready for a long time. Hand it over or cancel it.'),
  print_failed: phrase(
    'A ticket of this order could not be printed. Check the printer, and tell the station.',
  ),
  delivery_failed: phrase(
    'This order could not be delivered. Call the guest, and choose at the counter: pickup, or a refund.',
  ),
  courier_not_cancelled: phrase(
    "The courier service would not call off this order's courier. Cancel it with their support, or turn the courier away.",
  ),
  capture_failed: phrase(
    'The card could not be charged for this order. Check it with your provider.',
  ),
  hold_expired: phrase(
    'The hold on the card for this order has lapsed or was cancelled, so it cannot be charged. Ask the guest to pay, or cancel it.',
  ),
  release_failed: phrase(
    'The money for this order has not gone back yet. Check it with your provider.',
  ),
  refund_failed: phrase(
    'A refund for this order has not gone through. Check it with your provider.',
  ),
  workflow_lost: phrase(
    'The workflow of this order was stopped from outside. Its money and stock were settled; check that the guest knows.',
  ),
  dispute: phrase(
    'The guest has disputed a payment with their bank. Answer at your provider; the dispute here has the evidence.',
  ),
  check_left_open: phrase(
    'This check has been open for hours. Take its payment and close it, or close it as a walk-out.',
  ),
  check_overpaid: phrase(
    'This check was paid and closed, and the kitchen then did not make some of its dishes. Refund them to the guest.',
  ),
  card_testing: phrase(
    'Many cards were declined for one internet address, as when someone tries out stolen cards. Hotpass is slowing that address. Look at the declines with your provider.',
  ),
  day_unbalanced: phrase(
    'The closing check found that a day does not add up. Its problems say where.',
  ),
  purchase_to_approve: phrase(
    'A purchase order is waiting for approval. Approve, change or cancel it; after three days it lapses.',
  ),
  purchase_unsent: phrase(
    'A purchase order could not be e-mailed. Download its PDF, send it to the supplier, and mark it as sent.',
  ),
  purchase_late: phrase(
    'A purchase order is overdue. Receive what has come, or ask the supplier; after a week the rest is cancelled.',
  ),
  purchase_given_up: phrase(
    'A purchase order was a week overdue, so the rest of it was cancelled and may be ordered again. Check the stock and the supplier.',
  ),
  purchase_not_withdrawn: phrase(
    'A purchase order was cancelled or closed short, and the supplier could not be e-mailed. Tell them not to deliver.',
  ),
};

export type CaseKind = keyof typeof ADVICE_BY_KIND;
export const CASE_KINDS = Object.keys(ADVICE_BY_KIND) as CaseKind[];

/** Something that needs a person. There is at most one of each kind about each subject. */
export interface Case {
  id: string;
  kind: CaseKind;
  locationId: string;
  /** The id of an order, a hold, a printed ticket, a refund, a dispute or a purchase order, or a day. */
  subject: string;
  orderId: string | null;
  orderNumber: number | null;
  status: 'open' | 'resolved';
  openedAt: number;
  resolvedAt: number | null;
  resolution: string | null;
  /** Missing while it is open, and where it resolved itself. */
  resolvedBy?: Actor;
}

export function newCase(order: Order, kind: CaseKind, now: number, subject = order.id): Case {
  return {
    ...newLocationCase(order.locationId, kind, now, subject),
    id: `${subject}-${kind}`,
    orderId: order.id,
    orderNumber: order.number,
  };
}

export function newLocationCase(
  locationId: string,
  kind: CaseKind,
  now: number,
  subject: string,
): Case {
  return {
    id: `${locationId}-${subject}-${kind}`,
    kind,
    locationId,
    subject,
    orderId: null,
    orderNumber: null,
    status: 'open',
    openedAt: now,
    resolvedAt: null,
    resolution: null,
  };
}

export function adviceFor(kind: CaseKind): Phrase {
  return ADVICE_BY_KIND[kind];
}
