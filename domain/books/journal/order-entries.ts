import type { CashEntry, Order, Tender } from '../../orders/order.js';
import { cashPriceOf, cashTakenOn } from '../../orders/owed.js';
import { taxesOn, withoutTax } from '../../orders/pricing/price-order.js';
import { isClosed, isSold } from '../../orders/status.js';
import { coinsOf } from '../../payments/cash-rounding.js';
import { refundKey, type Refund } from '../../payments/refunds.js';
import { hasProvider, isCashKind, isHeldKind } from '../../payments/tender-kinds.js';
import { VALUE_CLEARING } from '../../value-accounts/entries.js';
import { NO_DRAWER } from '../drawers/drawer.js';
import { balanced, cashAccount, GUESTS, type NewEntry } from './entry.js';
import { shareOut, TIP, type SharedOut } from '../../payments/refund-shares.js';

type Cause = Omit<NewEntry, 'locationId' | 'orderId'>;

/**
 * Every entry that an order, as it stands, has caused. An entry never changes once it is in this
 * list, so the journal posts whichever it lacks. `now` dates a capture, which has no time of its own.
 */
export function entriesOfOrder(order: Order, now: number): NewEntry[] {
  const causes = [
    ...order.cash.map((cash, index) => cashMoved(`cash-${index}`, cash)),
    ...cashAssumedByVersion1(order),
    ...order.tenders.filter(isHeldKind).flatMap((each) => tenderMoved(order, each, now)),
    ...saleOf(order),
  ];
  return causes
    .filter(({ postings }) => postings.length > 0)
    .map((cause) => ({
      ...cause,
      id: `${order.id}-${cause.id}`,
      locationId: order.locationId,
      orderId: order.id,
      // Version 1 counted an order's money on the order's own day, and its closings must not change.
      ...(order.rulesVersion < 2 && { day: order.day }),
    }));
}

/** What a change to an order posts. Of version 1's, some may have been missed, so all are given. */
export function entriesBetween(before: Order, after: Order, now: number): NewEntry[] {
  const posted = after.rulesVersion < 2 ? [] : entriesOfOrder(before, now);
  return entriesOfOrder(after, now).filter(({ id }) => !posted.some((entry) => entry.id === id));
}

/** Give all of the order's refunds, the oldest first. */
export function entriesOfRefunds(refunds: Refund[], order: Order, now: number): NewEntry[] {
  return shareOut(order, refunds).flatMap((refund) => entriesOfRefund(refund, order, now));
}

/** One entry for each part that has gone through. */
function entriesOfRefund(refund: SharedOut, order: Order, now: number): NewEntry[] {
  const { locationId, orderId, by, reason, day, finishedAt, drawer = NO_DRAWER } = refund;
  const paidBack = refund.parts.filter(({ status }) => status === 'succeeded');
  return paidBack.map((part) => {
    const tender = order.tenders.find(({ id }) => id === part.tenderId) ?? part;
    const source = isCashKind(part) ? cashAccount(drawer) : accountOf(order, tender);
    return {
      id: refundKey(refund.id, part.tenderId),
      locationId,
      orderId,
      kind: 'refund',
      at: finishedAt ?? now,
      by,
      ...(reason && { reason }),
      ...(isCashKind(part) && { drawer }),
      ...(refund.rulesVersion < 2 && { day }),
      postings: balanced(
        ...refund.shares
          .filter(({ tenderId }) => tenderId === part.tenderId)
          .flatMap(({ of, percent, net, tax }): [string, number][] => [
            [order.load ? VALUE_CLEARING : of === TIP ? 'tips' : 'refunds', net],
            [`tax:${percent}`, tax],
          ]),
        ['rounding', part.rounding ?? 0],
        [source, -coinsOf(part)],
      ),
    };
  });
}

/** What a change to a refund posts: the parts that went through, and any that a bank then turned down. */
export function entriesBetweenRefunds(
  before: SharedOut,
  after: SharedOut,
  order: Order,
  now: number,
): NewEntry[] {
  const standing = entriesOfRefund(after, order, now);
  const reversals = entriesOfRefund(before, order, now)
    .filter(({ id }) => !standing.some((entry) => entry.id === id))
    .map(({ day, ...entry }): NewEntry => ({
      ...entry,
      id: `${entry.id}-reversed`,
      kind: 'refund_reversed',
      at: now,
      postings: entry.postings.map(({ account, amount }) => ({ account, amount: -amount })),
    }));
  return [...standing, ...reversals];
}

function cashMoved(id: string, cash: CashEntry): Cause {
  const { amount, rounding = 0, by, at, drawer = NO_DRAWER } = cash;
  const postings = balanced(
    [cashAccount(drawer), coinsOf(cash)],
    [GUESTS, -amount],
    ['rounding', -rounding],
  );
  return { id, kind: amount > 0 ? 'payment' : 'payment_returned', at, by, drawer, postings };
}

/** Version 1 took it for granted that the drawer was put right as an order closed. */
function cashAssumedByVersion1(order: Order): Cause[] {
  const closing = order.history.find(({ to }) => isClosed({ status: to }));
  if (order.rulesVersion >= 2 || !closing) return [];
  const { by, at } = closing;
  const amount = cashPriceOf(order) - cashTakenOn(order);
  return [cashMoved('cash-assumed', { amount, by, at, drawer: order.cash.at(-1)?.drawer })];
}

function tenderMoved(order: Order, tender: Tender, now: number): Cause[] {
  const { id, captured, refunded, surplus = 0, isSpare, taken } = tender;
  const by = taken?.by ?? order.history[0]?.by ?? { role: 'system' };
  const [account, at] = [accountOf(order, tender), order.settledAt ?? now];
  // The refunds of a sale have entries of their own.
  const returned = isSold(order) && !isSpare ? surplus : refunded;
  return [
    {
      id: `${id}-captured`,
      kind: 'payment',
      at,
      by,
      postings: balanced([account, captured], [GUESTS, -captured]),
    },
    {
      id: `${id}-returned`,
      kind: 'payment_returned',
      at,
      by: order.history.at(-1)?.by ?? by,
      postings: balanced([GUESTS, returned], [account, -returned]),
    },
  ];
}

/** Sales stand at menu prices, beside what was taken off them. All but `tax` are without tax. */
function saleOf(order: Order): Cause[] {
  const sale = order.history.find(({ to }) => to === 'COMPLETED');
  if (!sale) return [];
  const { lines, fees, totals, terms } = order;
  if (order.load) {
    const postings = balanced([GUESTS, totals.total], [VALUE_CLEARING, -totals.total]);
    return [{ id: 'load', kind: 'load', at: sale.at, by: sale.by, postings }];
  }

  const dishes = lines.flatMap((line): [string, number][] => {
    const [discount = 0, comp = 0] = [line.discount - (line.comp ?? 0), line.comp ?? 0].map(
      (amount) => withoutTax(amount, line, terms.taxIncluded),
    );
    const account = line.category === null ? 'sales' : `sales:${line.category}`;
    return [
      [account, -(line.total - line.tax + discount + comp)],
      ['discounts', discount],
      ['comps', comp],
    ];
  });
  const postings = balanced(
    [GUESTS, totals.total],
    ...dishes,
    ...fees.map(({ kind, total, tax }): [string, number] => [`fees:${kind}`, tax - total]),
    ...[...lines, ...fees]
      .flatMap(taxesOn)
      .map(({ percent, tax }): [string, number] => [`tax:${percent}`, -tax]),
    ['tips', -totals.tip],
  );
  return [{ id: 'sale', kind: 'sale', at: sale.at, by: sale.by, postings }];
}

function accountOf({ policy }: Order, tender: Pick<Tender, 'method' | 'tender'>): string {
  if (tender.method === 'value_account') return VALUE_CLEARING;
  return hasProvider(tender)
    ? `provider:${policy.paymentProvider}`
    : `external:${tender.tender ?? ''}`;
}
