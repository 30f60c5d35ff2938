import type { Actor } from '../staff/access.js';
import { scale, sum } from '../money.js';
import type { Versioned } from '../versions/rules.js';
import { sizeOf, type DeliveryTerms, type Product } from './supplier.js';

export const OPEN_STATUSES = ['draft', 'approved', 'sent', 'partly_received'] as const;
export const PURCHASE_STATUSES = [
  ...OPEN_STATUSES,
  'received',
  'closed_short',
  'cancelled',
] as const;
export type PurchaseStatus = (typeof PURCHASE_STATUSES)[number];

export const MAIL_KINDS = ['order', 'reminder', 'last_reminder', 'withdrawal'] as const;
export type MailKind = (typeof MAIL_KINDS)[number];

/** A `failed` mail has not left. One that is `unconfirmed` may have. */
export const MAIL_STATUSES = ['pending', 'sent', 'failed', 'unconfirmed'] as const;

export interface SupplierMail {
  kind: MailKind;
  status: (typeof MAIL_STATUSES)[number];
  error: string | null;
  at: number;
}

/** A copy of the product, so that a later price list never alters an order. */
export interface PurchaseLine extends Product {
  name: string;
  packs: number;
}

export interface GoodsReceipt {
  id: string;
  fingerprint: string;
  by: Actor;
  at: number;
  /** `packs` may have three decimals, for a broken case or for what is sold by weight. */
  lines: { ingredient: string; packs: number; packPrice: number }[];
}

export interface PurchaseOrder extends Versioned {
  id: string;
  locationId: string;
  number: number;
  /** With no address: that is looked up for each mail. */
  supplier: DeliveryTerms & { id: string; name: string; customerNumber: string | null };
  status: PurchaseStatus;
  /** Hotpass chose its lines, and no person has changed them. */
  automatic: boolean;
  currency: string;
  lines: PurchaseLine[];
  /** For the supplier. */
  note: string | null;
  createdBy: Actor;
  createdAt: number;
  /** The fingerprint of the request that created the order, if a person created it. */
  fingerprint: string | null;
  /** `withinLimit` if no manager gave it, so that it uses up the supplier's limit. */
  approval: { by: Actor; at: number; withinLimit: boolean } | null;
  sentAt: number | null;
  expectedOn: string;
  lateAt: number;
  mails: SupplierMail[];
  receipts: GoodsReceipt[];
  /** What a person last cut down or cancelled, which the Schedule must not order straight back. */
  declined: { ingredients: string[]; at: number } | null;
  /** Why it was cancelled or closed short. */
  stop: { by: Actor; at: number; reason: string | null } | null;
  version: number;
  /** The latest version that its workflow has read. */
  seenVersion: number;
  /** When its workflow had nothing left to do. */
  settledAt: number | null;
}

export type PurchaseRef = Pick<PurchaseOrder, 'id' | 'locationId'>;

export function isOpen({ status }: Pick<PurchaseOrder, 'status'>): boolean {
  return OPEN_STATUSES.some((open) => open === status);
}

export function referenceOf({ number }: Pick<PurchaseOrder, 'number'>): string {
  return `PO-${number}`;
}

export function costOf({ packs, packPrice }: { packs: number; packPrice: number }): number {
  return scale(packPrice, thousandths(packs), 1000);
}

export function totalOf({ lines }: Pick<GoodsReceipt, 'lines'>): number {
  return sum(lines.map(costOf));
}

/** Each line with the packs that have come, and those that have not. */
export function tally(order: PurchaseOrder): (PurchaseLine & { received: number; due: number })[] {
  const came = new Map<string, number>();
  for (const { ingredient, packs } of order.receipts.flatMap(({ lines }) => lines))
    came.set(ingredient, (came.get(ingredient) ?? 0) + thousandths(packs));
  return order.lines.map((line) => {
    const received = came.get(line.ingredient) ?? 0;
    return { ...line, received: received / 1000, due: (thousandths(line.packs) - received) / 1000 };
  });
}

/** In recipe units, by ingredient. A draft counts, or it would be drafted again. */
export function onOrder(orders: PurchaseOrder[]): Map<string, number> {
  const quantities = new Map<string, number>();
  for (const { ingredient, due, pack } of orders.filter(isOpen).flatMap(tally))
    quantities.set(ingredient, (quantities.get(ingredient) ?? 0) + Math.round(due * sizeOf(pack)));
  return quantities;
}

export function mailOf({ mails }: PurchaseOrder, kind: MailKind): SupplierMail | undefined {
  return mails.find((mail) => mail.kind === kind);
}

function thousandths(packs: number): number {
  return Math.round(packs * 1000);
}
