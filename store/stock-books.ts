import type { Actor } from '../domain/access.js';
import { assert } from '../domain/assert.js';
import type { AuditEntry } from '../domain/audit.js';
import {
  addBalances,
  availableOf,
  type Balance,
  type Ingredient,
} from '../domain/inventory/ingredient.js';
import type { Movement } from '../domain/inventory/stock.js';
import { newId } from './ids.js';

/** A deleted ingredient stays, because the ledger names it. */
export interface StockEntry extends Ingredient {
  locationId: string;
  deleted: boolean;
  /** What rounding packs to recipe units has left over so far. */
  carry: string;
}

/** Why stock moved: for an order, or because someone said so. */
export interface Origin {
  by: Actor;
  correlationId: string;
  orderId?: string;
  purchaseOrderId?: string;
  /** The figure as they gave it: for a count, the total found. */
  quantity?: number;
  reason?: string;
  idempotencyKey?: string;
}

export interface LedgerLine extends Movement, Origin {
  id: string;
  locationId: string;
  at: number;
}

/** Some ingredients of one location within a transaction, and the movements posted to them. */
export class Books {
  readonly lines: LedgerLine[] = [];
  readonly changes: (AuditEntry & { correlationId: string })[] = [];

  constructor(
    readonly locationId: string,
    readonly stock: Map<string, StockEntry>,
  ) {}

  available(): Map<string, number> {
    return new Map([...this.stock].map(([id, entry]) => [id, availableOf(entry)]));
  }

  post(movements: Movement[], origin: Origin): void {
    const [first] = movements;
    if (!first) return;
    const { locationId } = this;
    const before = this.balancesOf(movements);
    for (const movement of movements) {
      const entry = this.entry(movement.ingredient);
      this.stock.set(entry.id, { ...entry, ...addBalances(entry, movement.change) });
      this.lines.push({ id: newId(), locationId, at: Date.now(), ...movement, ...origin });
    }
    this.changes.push({
      locationId,
      by: origin.by,
      correlationId: origin.correlationId,
      action: `stock.${first.kind}`,
      subject: origin.orderId ?? first.ingredient,
      before,
      after: this.balancesOf(movements),
    });
  }

  entry(id: string): StockEntry {
    const entry = this.stock.get(id);
    assert(entry, `ingredient ${id} is in the books`);
    return entry;
  }

  private balancesOf(movements: Movement[]): (Balance & { id: string })[] {
    return [...new Set(movements.map((movement) => movement.ingredient))].map((id) => {
      const { onHand, reserved, wasted } = this.entry(id);
      return { id, onHand, reserved, wasted };
    });
  }
}
