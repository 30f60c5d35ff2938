import { addressLine, type Address } from '../../guests/contact.js';
import type { Location, OrderType } from '../../locations/location.js';
import { sum } from '../../money.js';
import { sizeOf } from '../../menu/lines.js';
import { paymentsOn } from '../../tables/parts.js';
import type { AccountRef } from '../../value-accounts/account.js';
import type { Order, OrderLine, Tender } from '../order.js';
import { cashPriceOf, cashTakenOn, owedOn, paymentOf, takesTestCards } from '../owed.js';
import { isClosed, isSold, isStopped } from '../status.js';
import type { CardLabel } from '../../payments/payments.js';
import { sumByRate, taxesOn, type Fee, type Taxed, type Totals } from '../pricing/price-order.js';
import type { Refund } from '../../payments/refunds.js';
import { iso } from '../../time.js';
import { isHeldKind } from '../../payments/tender-kinds.js';
import { shareOut, TIP, type SharedOut } from '../../payments/refund-shares.js';

/**
 * `unpaid` and `prepaid` are bills: money is missing, or the order may still change. `returning`
 * is a cancelled order whose money is not all back yet.
 */
export const RECEIPT_STATES = [
  'unpaid',
  'prepaid',
  'paid',
  'refunded',
  'returning',
  'cancelled',
] as const;
export type ReceiptState = (typeof RECEIPT_STATES)[number];

export interface ReceiptLine {
  id: string;
  name: string;
  variant: string | null;
  options: Pick<OrderLine['options'][number], 'name' | 'effect'>[];
  /** A meal's dishes. */
  parts: Pick<ReceiptLine, 'name' | 'variant' | 'options'>[];
  quantity: number;
  unitPrice: number;
  /** Before the discount, and as the menu shows prices. */
  amount: number;
  taxPercent: number;
  /** In place of `taxPercent`, for a meal whose dishes have other rates. */
  taxPercents?: number[];
}

export interface Means {
  method: Tender['method'];
  card: CardLabel | null;
  /** Of an external tender. */
  name?: string;
  valueAccount?: Omit<AccountRef, 'id'>;
}

export interface ReceiptTender extends Means {
  status: 'held' | 'paid';
  amount: number;
}

/** What one refund gives back to one tender. */
export interface ReceiptRefund extends Means {
  id: string;
  at: string;
  status: 'pending' | 'succeeded';
  amount: number;
  lines: { name: string; quantity: number }[];
  /** What `amount` gives back at each rate, and of the tip. */
  taxes: Taxed[];
  tip: number;
}

export interface Receipt {
  orderId: string;
  number: number;
  /** Runs without gaps at its location. A bill has none. */
  receiptNumber?: number;
  type: OrderType;
  table: string | null;
  state: ReceiptState;
  isTest: boolean;
  /** When it was handed over or cancelled and, until then, when it was ordered. */
  at: string;
  seller: {
    name: string;
    address: string | null;
    phone: string | null;
    taxId: string | null;
    timeZone: string;
  };
  /** For a delivery, and only for whoever may know it. */
  deliverTo: string | null;
  currency: string;
  lines: ReceiptLine[];
  promoCode: string | null;
  fees: { kind: Fee['kind']; amount: number; taxPercent: number }[];
  taxIncluded: boolean;
  taxes: Taxed[];
  totals: Totals;
  tenders: ReceiptTender[];
  refunds: ReceiptRefund[];
  paid: number;
  refunded: number;
  due: number;
  /** What was added to the cash to make coins, or below 0 taken off it. */
  rounding?: number;
  /** On an open check, where guests may join it. */
  joinCode?: string;
  /** One payer's part of a check, if it was asked for. */
  part?: ReceiptPart;
}

export interface ReceiptPart extends Means {
  /** Without the tip. */
  amount: number;
  tip: number;
  dishes: string[];
  taxes: Taxed[];
}

/** Every figure is the order's own, or a sum of them: nothing is priced or rounded again. */
export function receiptOf(
  order: Order,
  location: Location,
  made: Refund[],
  address?: Address,
): Receipt {
  const tenders = [...heldTendersOf(order, location), ...cashOf(order)];
  const refunds = shareOut(order, made).flatMap((refund) => partsOf(refund, order, location));
  const rounding = sum(order.cash.map((cash) => cash.rounding ?? 0));
  const paid = totalOf(tenders, 'paid');
  // Either can be ahead: a cancellation makes no refund, and the order may have been read first.
  const refunded = Math.max(paymentOf(order.tenders).refunded, totalOf(refunds, 'succeeded'));
  const due = isStopped(order) ? 0 : Math.max(0, order.totals.total - paid - coveredByHolds(order));
  const closing = order.history.find(({ to }) => to === 'COMPLETED' || isStopped({ status: to }));

  return {
    orderId: order.id,
    number: order.number,
    type: order.type,
    table: order.table,
    state: stateOf(order, { tenders, paid, refunded, due }),
    isTest: takesTestCards(order),
    at: iso(closing?.at ?? order.createdAt),
    seller: {
      name: location.name,
      address: location.address ?? null,
      phone: location.phone,
      taxId: location.taxId ?? null,
      timeZone: location.timeZone,
    },
    deliverTo: address && order.type === 'delivery' ? addressLine(address) : null,
    currency: order.currency,
    lines: order.lines.filter(({ partOf }) => partOf === null).map((line) => lineOf(line, order)),
    promoCode: order.promotion?.code ?? null,
    fees: order.fees.map(({ kind, subtotal, taxPercent }) => ({
      kind,
      amount: subtotal,
      taxPercent,
    })),
    taxIncluded: order.terms.taxIncluded,
    taxes: taxesOf(order),
    totals: order.totals,
    tenders,
    refunds,
    paid,
    refunded,
    due,
    ...(rounding && { rounding }),
    ...(order.check &&
      !isClosed(order) &&
      location.tableService?.guestsMayJoin && { joinCode: order.check.code }),
  };
}

/** Each part takes its tax from what the earlier ones left, as refunds do, so together they have the check's. */
export function partOfReceipt(
  check: Order,
  location: Location,
  paymentId: string,
): ReceiptPart | undefined {
  const payments = paymentsOn(check).filter(({ amount }) => amount > 0);
  const asked = payments.map(({ id, method, amount, covers }) => ({
    amount,
    lines: covers,
    parts: [{ tenderId: id, method, amount, status: 'succeeded' as const }],
  }));
  const place = payments.findIndex(({ id }) => id === paymentId);
  const [payment, shares] = [payments[place], shareOut(check, asked)[place]?.shares ?? []];
  if (!payment) return undefined;
  const isCovered = ({ id }: OrderLine): boolean => payment.covers.some((each) => each.id === id);
  return {
    ...meansOf(payment, location),
    amount: payment.amount,
    tip: payment.tip,
    dishes: check.lines.filter(isCovered).map(({ name }) => name),
    taxes: sumByRate(shares.filter(({ of }) => of !== TIP)),
  };
}

/** A guest who has paid on the spot need not wait for the hand-over. A card held online is no payment yet. */
export function earnsNumber({ state, part }: Receipt, order: Order): boolean {
  const { cash, tenders, history } = order;
  if (order.check) return isSold(order) || part !== undefined;
  const isPaidOnTheSpot =
    cash.length > 0 || tenders.some(({ taken }) => taken) || history[0]?.by.role !== 'guest';
  return state === 'paid' || state === 'refunded' || (state === 'prepaid' && isPaidOnTheSpot);
}

/** Nobody has to pay that on an open order: it is charged when the food is ready. */
function coveredByHolds(order: Order): number {
  if (isSold(order)) return 0;
  return sum(order.tenders.map((tender) => (tender.status === 'held' ? owedOn(order, tender) : 0)));
}

function stateOf(
  order: Order,
  { tenders, paid, refunded, due }: Pick<Receipt, 'tenders' | 'paid' | 'refunded' | 'due'>,
): ReceiptState {
  if (isStopped(order))
    return paid > refunded || totalOf(tenders, 'held') > 0 ? 'returning' : 'cancelled';
  if (due > 0) return 'unpaid';
  if (!isSold(order)) return 'prepaid';
  return paid > 0 && refunded >= paid ? 'refunded' : 'paid';
}

function lineOf(line: OrderLine, order: Order): ReceiptLine {
  const { id, quantity, unitPrice, subtotal, taxPercent } = line;
  const parts = order.lines.filter(({ partOf }) => partOf === id).map(dishOf);
  const rates = {
    taxPercent,
    ...(line.taxes && { taxPercents: line.taxes.map(({ percent }) => percent) }),
  };
  return { id, ...dishOf(line), parts, quantity, unitPrice, amount: subtotal, ...rates };
}

function dishOf({ name, options, ...line }: OrderLine): ReceiptLine['parts'][number] {
  return {
    name,
    variant: sizeOf(line) ?? null,
    options: options.map(({ name, effect }) => ({ name, effect })),
  };
}

function taxesOf({ lines, fees }: Order): Receipt['taxes'] {
  return sumByRate([...lines.filter(({ partOf }) => partOf === null), ...fees].flatMap(taxesOn));
}

function heldTendersOf({ tenders }: Order, location: Location): ReceiptTender[] {
  return tenders.filter(isHeldKind).flatMap((tender): ReceiptTender[] => {
    if (tender.captured > 0)
      return [{ ...meansOf(tender, location), status: 'paid', amount: tender.captured }];
    if (tender.status !== 'held') return [];
    return [{ ...meansOf(tender, location), status: 'held', amount: tender.amount }];
  });
}

/** Cash enters the books just after the hand-over, but the guest has paid once the counter has it. */
function cashOf(order: Order): ReceiptTender[] {
  const amount = isSold(order) ? cashPriceOf(order) : cashTakenOn(order);
  return amount > 0 ? [{ method: 'cash', card: null, status: 'paid', amount }] : [];
}

/** A refund's reason and its author are for staff, and a part that failed moved no money. */
function partsOf(
  { id, createdAt, lines, parts, shares }: SharedOut,
  order: Order,
  location: Location,
): ReceiptRefund[] {
  const named = lines.map(({ id, quantity }) => ({
    name: order.lines.find((line) => line.id === id)?.name ?? id,
    quantity,
  }));
  return parts.flatMap(({ tenderId, amount, status }) => {
    const tender = order.tenders.find((each) => each.id === tenderId);
    if (!tender || status === 'failed') return [];
    const own = shares.filter((share) => share.tenderId === tenderId);
    const taxes = sumByRate(own.filter(({ of }) => of !== TIP));
    const tip = own.find(({ of }) => of === TIP)?.net ?? 0;
    const means = meansOf(tender, location);
    return [{ id, at: iso(createdAt), ...means, status, amount, lines: named, taxes, tip }];
  });
}

function meansOf(
  {
    method,
    card,
    tender,
    valueAccount,
  }: Pick<Tender, 'method' | 'card' | 'tender' | 'valueAccount'>,
  { tenders }: Location,
): Means {
  const name = tenders?.find(({ id }) => id === tender)?.name ?? tender;
  return {
    method,
    card: card ?? null,
    ...(name && { name }),
    ...(valueAccount && {
      valueAccount: { kind: valueAccount.kind, codeEnd: valueAccount.codeEnd },
    }),
  };
}

function totalOf<Entry extends { status: string; amount: number }>(
  entries: Entry[],
  status: Entry['status'],
): number {
  return sum(entries.map((entry) => (entry.status === status ? entry.amount : 0)));
}
