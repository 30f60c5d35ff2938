import { formatMoney } from '../currency.js';
import { phrase } from '../language/phrase.js';
import { allocate, scale, sum } from '../money.js';
import type { Order, Tender } from '../orders/order.js';
import { cashDueOn } from '../orders/owed.js';
import type { CardLabel } from '../payments/payments.js';
import { isRefused, refuse, type Refused } from '../refusal.js';
import type { Actor } from '../staff/access.js';
import { dishesOn } from './check.js';
import type { Part, Units } from './details.js';
import { noSuchLine } from './lines.js';

// Splitting a bill. The screens price a part with these same functions.

/** Every number of sharers up to `CHECK_LIMITS.sharers` divides it, so shares of a dish stay whole. */
const SHARES_PER_UNIT = 232_792_560;

/** With none of these it is all that is due. Beside a seat or lines, `amount` is what the payer was shown. */
export interface AskedPart {
  amount?: number;
  seat?: number;
  lines?: (Units & { sharedBy?: number })[];
}

export interface PayableLine {
  id: string;
  name: string;
  seat?: number;
  quantity: number;
  /** Its total, with its share of the check's fees. */
  totalWithFees: number;
  paidQuantity: number;
}

export interface Payable {
  currency: string;
  due: number;
  lines: PayableLine[];
}

export interface PricedPart extends Pick<Part, 'covers'> {
  amount: number;
}

export interface CheckPayment extends Omit<Part, 'waiter'> {
  method: Tender['method'];
  tender?: string;
  card?: CardLabel;
  /** Without the tip. Below 0 for cash that went back. */
  amount: number;
  tip: number;
  by: Actor;
  at: number;
}

/** The payments that stand, the oldest first. */
export function paymentsOn({ cash, tenders }: Order): CheckPayment[] {
  const inCash = cash.flatMap(({ amount, tip = 0, by, at, part, isUndo, isUndone }, index) => {
    const { id = `cash-${index}`, covers = [] } = part ?? {};
    const paid = { id, covers, method: 'cash' as const, amount: amount - tip, tip, by, at };
    return isUndo || isUndone ? [] : [paid];
  });
  const others = tenders.flatMap(({ id, method, tender, card, amount, taken, isSpare }) => {
    if (!taken || isSpare) return [];
    const { tip, by, at, part = { id, covers: [] } } = taken;
    return [
      { id: part.id, covers: part.covers, method, tender, card, amount: amount - tip, tip, by, at },
    ];
  });
  return [...inCash, ...others].sort((a, b) => a.at - b.at);
}

export function payableOf(check: Order): Payable {
  const dishes = dishesOn(check);
  const fees = allocate(
    sum(check.fees.map(({ total }) => total)),
    dishes.map(({ total }) => total),
  );
  const covers = paymentsOn(check).flatMap((payment) => payment.covers);
  const lines = dishes.map(({ id, name, seat, quantity, total }, index) => {
    const paid = sum(covers.map((cover) => (cover.id === id ? inShares(cover.quantity) : 0)));
    const paidQuantity = Math.min(quantity, paid / SHARES_PER_UNIT);
    return { id, name, seat, quantity, totalWithFees: total + (fees[index] ?? 0), paidQuantity };
  });
  return { currency: check.currency, due: cashDueOn(check), lines };
}

/**
 * What a part costs, and which dishes it pays for. Each dish is rounded cumulatively, and whoever
 * pays for the last one pays all that is due, so the parts sum to the check.
 */
export function pricePart(payable: Payable, asked: AskedPart): PricedPart | Refused {
  const { due, lines, currency } = payable;
  if (due === 0) return refuse('conflict', 'This check has nothing left to pay.');
  const whole = { amount: due, covers: due > 0 ? coversOf(lines, lines.map(sharesLeftOf)) : [] };
  if (asked.seat === undefined && !asked.lines) {
    const { amount = due } = asked;
    return { amount, covers: amount >= due ? whole.covers : [] };
  }

  const shares = sharesAsked(lines, asked);
  if (isRefused(shares)) return shares;
  const price = sum(lines.map((line, index) => priceOfShares(line, shares[index] ?? 0)));
  if (price === 0 || due < 0) return refuse('conflict', 'There is nothing left to pay for this.');
  const isLast = lines.every(
    (line, index) => line.totalWithFees === 0 || shares[index] === sharesLeftOf(line),
  );
  const part = isLast || price >= due ? whole : { amount: price, covers: coversOf(lines, shares) };
  if ((asked.amount ?? part.amount) === part.amount) return part;
  const why = phrase('This part is now {amount}. Nothing was charged.', {
    amount: formatMoney(part.amount, currency),
  });
  return refuse('price_changed', why, 'amount');
}

export function partOn({ check }: Order, id: string, { covers }: PricedPart): Part {
  return { id, waiter: check?.waiter, covers };
}

/** For a payment that waited for a card: someone else may have paid for its dishes meanwhile. */
export function refuseIfCovered(check: Order, { covers }: Part): Refused | null {
  const { lines } = payableOf(check);
  const isTaken = covers.some(({ id, quantity }) => {
    const line = lines.find((each) => each.id === id);
    return !line || inShares(quantity) > sharesLeftOf(line);
  });
  return isTaken ? refuse('conflict', 'These dishes have been paid for or moved meanwhile.') : null;
}

function sharesAsked(lines: PayableLine[], { seat, lines: named }: AskedPart): number[] | Refused {
  if (!named) return lines.map((line) => (line.seat === seat ? sharesLeftOf(line) : 0));
  const shares = lines.map(() => 0);
  for (const [index, { id, quantity, sharedBy }] of named.entries()) {
    const place = lines.findIndex((line) => line.id === id);
    const line = lines[place];
    if (!line) return noSuchLine(id, index);
    const left = sharesLeftOf(line) - (shares[place] ?? 0);
    const wanted =
      (quantity ?? sharedBy) === undefined
        ? left
        : inShares(quantity ?? line.quantity) / (sharedBy ?? 1);
    if (wanted > left || left === 0) {
      const why = phrase('Not that much of {name} is left to pay.', { name: line.name });
      return refuse('conflict', why, `lines.${index}`);
    }
    shares[place] = (shares[place] ?? 0) + wanted;
  }
  return shares;
}

function priceOfShares(
  { totalWithFees, quantity, paidQuantity }: PayableLine,
  shares: number,
): number {
  const upTo = (count: number): number => scale(totalWithFees, count, inShares(quantity));
  return upTo(inShares(paidQuantity) + shares) - upTo(inShares(paidQuantity));
}

function coversOf(lines: PayableLine[], shares: number[]): Part['covers'] {
  return lines
    .map(({ id }, index) => ({ id, quantity: (shares[index] ?? 0) / SHARES_PER_UNIT }))
    .filter(({ quantity }) => quantity > 0);
}

function sharesLeftOf({ quantity, paidQuantity }: PayableLine): number {
  return inShares(quantity) - inShares(paidQuantity);
}

function inShares(quantity: number): number {
  return Math.round(quantity * SHARES_PER_UNIT);
}
