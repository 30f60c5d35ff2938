import type { Actor } from '../../domain/staff/access.js';
import { assert } from '../../domain/assert.js';
import type { AuditEntry } from '../../domain/staff/audit.js';
import { refuse, type Refused } from '../../domain/refusal.js';
import {
  addBalances,
  INGREDIENT_DEFAULTS,
  worthOf,
  availableOf,
  type Balance,
  type Ingredient,
} from '../../domain/stock/ingredient.js';
import type { Movement, StockChange } from '../../domain/stock/movements.js';
import { phrase } from '../../domain/language/phrase.js';
import { newId } from '../mongo/ids.js';

/** A deleted ingredient stays, because the ledger names it. */
export interface StockEntry extends Ingredient {
  locationId: string;
  deleted: boolean;
  /** What rounding packs to recipe units has left over so far. */
  carry: string;
  /** When it was last reported as low. */
  alertedAt: number | null;
  /** When a last-portions counter expires. Null for a real ingredient. */
  countsUntil: number | null;
  /** More is reserved than is on hand. Stored for an index. */
  isShort: boolean;
}

export function newEntry(
  locationId: string,
  details: Pick<Ingredient, 'id' | 'name' | 'unit'>,
): StockEntry {
  const balance = { onHand: 0, reserved: 0, wasted: 0, isShort: false, carry: '0' };
  return {
    ...INGREDIENT_DEFAULTS,
    ...details,
    ...balance,
    locationId,
    deleted: false,
    alertedAt: null,
    countsUntil: null,
  };
}

export function ingredientOf(entry: StockEntry): Ingredient {
  const { locationId, deleted, carry, alertedAt, countsUntil, isShort, ...ingredient } = entry;
  return ingredient;
}

/** Why stock moved: for an order, or because someone said so. */
export interface Origin {
  by: Actor;
  correlationId: string;
  orderId?: string;
  purchaseOrderId?: string;
  /** Where a transfer went to or came from. */
  otherLocationId?: string;
  /** The total that a count found. */
  counted?: number;
  reason?: string;
  /** The id of the line that this one undoes. */
  reverses?: string;
  /** What the ingredient cost until a delivery gave it another price. */
  costBefore?: Ingredient['cost'];
  idempotencyKey?: string;
  /** Distinguishes a retry from a different request that reuses the idempotency key. */
  fingerprint?: string;
}

export interface LedgerLine extends Movement, Origin {
  id: string;
  locationId: string;
  at: number;
  /** What the change of `onHand` was worth at the time. Null while the ingredient has no cost. */
  value: number | null;
  /** The business day whose report it is in, if it is in any. */
  day?: string;
}

/** Some ingredients of one location within a transaction, and the movements posted to them. */
export class StockUpdate {
  readonly lines: LedgerLine[] = [];
  readonly changes: (AuditEntry & { correlationId: string })[] = [];

  readonly opening: ReadonlyMap<string, StockEntry>;

  constructor(
    readonly locationId: string,
    readonly stock: Map<string, StockEntry>,
  ) {
    this.opening = new Map(stock);
  }

  available(): Map<string, number> {
    return new Map([...this.stock].map(([id, entry]) => [id, availableOf(entry)]));
  }

  /** A movement without a `value` is worth what the ingredient costs now. */
  post(movements: (Movement & Partial<Pick<LedgerLine, 'value'>>)[], origin: Origin): void {
    const [first] = movements;
    if (!first) return;
    const { locationId } = this;
    const before = this.balancesOf(movements);
    for (const movement of movements) {
      const entry = this.entry(movement.ingredient);
      const balance = addBalances(entry, movement.change);
      const value = worthOf(movement.change.onHand, entry.cost);
      this.change(entry.id, { ...balance, isShort: availableOf(balance) < 0 });
      this.lines.push({ id: newId(), locationId, at: Date.now(), value, ...movement, ...origin });
    }
    this.changes.push({
      locationId,
      by: origin.by,
      correlationId: origin.correlationId,
      action: `stock.${first.kind}`,
      subject: origin.orderId ?? first.ingredient,
      before,
      after: this.balancesOf(movements),
      reason: origin.reason,
      purchaseOrderId: origin.purchaseOrderId,
    });
  }

  change(id: string, fields: Partial<StockEntry>): void {
    this.stock.set(id, { ...this.entry(id), ...fields });
  }

  changeOf(id: string): StockChange {
    const entry = this.entry(id);
    return {
      id,
      before: availableOf(this.opening.get(id) ?? entry),
      available: availableOf(entry),
    };
  }

  /** Refuses an ingredient that is unknown or deleted. */
  find(id: string): StockEntry | Refused {
    const entry = this.stock.get(id);
    return entry && !entry.deleted ? entry : noSuchIngredient(id);
  }

  entry(id: string): StockEntry {
    const entry = this.stock.get(id);
    assert(entry, `ingredient ${id} is in the update`);
    return entry;
  }

  private balancesOf(
    movements: Movement[],
  ): (Balance & Pick<Ingredient, 'id' | 'name' | 'unit'>)[] {
    return [...new Set(movements.map((movement) => movement.ingredient))].map((id) => {
      const { name, unit, onHand, reserved, wasted } = this.entry(id);
      return { id, name, unit, onHand, reserved, wasted };
    });
  }
}

export function noSuchIngredient(id: string): Refused {
  return refuse('not_found', phrase('There is no ingredient "{id}".', { id }));
}
