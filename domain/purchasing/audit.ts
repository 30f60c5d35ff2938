import type { Actor } from '../staff/access.js';
import type { AuditEntry } from '../staff/audit.js';
import { totalOf, type PurchaseOrder } from './purchase-order.js';

/** The audit entries for one change of an order. A mail that leaves its status alone needs none. */
export function auditOf(
  before: PurchaseOrder | null,
  after: PurchaseOrder,
  by: Actor,
): AuditEntry[] {
  const entry = (action: string, was: unknown, is: unknown): AuditEntry => ({
    locationId: after.locationId,
    by,
    action: `purchase.${action}`,
    subject: after.id,
    before: was,
    after: is,
  });
  const contents = ({ lines }: PurchaseOrder): unknown => ({ lines, total: totalOf({ lines }) });
  const state = (order: PurchaseOrder): unknown => ({
    status: order.status,
    total: totalOf(order),
  });
  if (!before) return [entry('drafted', null, contents(after))];

  const [receipt] = after.receipts.slice(before.receipts.length);
  if (receipt) {
    const prices = receipt.lines.flatMap(({ ingredient, packPrice }) => {
      const ordered = after.lines.find((line) => line.ingredient === ingredient)?.packPrice;
      return ordered === packPrice
        ? []
        : entry('price_changed', { ingredient, packPrice: ordered }, { ingredient, packPrice });
    });
    const goods = { status: after.status, lines: receipt.lines, total: totalOf(receipt) };
    return [entry('received', { status: before.status }, goods), ...prices];
  }
  if (before.status !== after.status) return [entry(after.status, state(before), state(after))];
  const isEdited = JSON.stringify(before.lines) !== JSON.stringify(after.lines);
  return isEdited ? [entry('edited', contents(before), contents(after))] : [];
}
