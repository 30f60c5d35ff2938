import type { Actor } from '../domain/access.js';
import type { Available, Portion } from '../domain/inventory/recipe.js';
import {
  availableOf,
  INGREDIENT_DEFAULTS,
  type IngredientDetails,
  type Pantry,
  type Balance,
  type Ingredient,
} from '../domain/inventory/ingredient.js';
import { decideMovement, type Movement, type StaffMovement } from '../domain/inventory/stock.js';
import { LIMITS } from '../domain/limits.js';
import { isRefused, refuse, type Refused } from '../domain/refusal.js';
import { correlationId } from '../platform/correlation.js';
import type { Audit } from './audit.js';
import type { Database } from './database.js';
import { keyAt } from './ids.js';
import { mapPage, type Page, type PageRequest } from './page.js';
import type { StockEntry } from './stock-books.js';
import type { StockLedger } from './stock-ledger.js';

type Description = Pick<IngredientDetails, 'id' | 'name' | 'unit'> & Partial<IngredientDetails>;

/** Ingredients as staff keep them. What orders do to them is in `Reservations`. */
export class Inventory {
  constructor(
    private readonly db: Database,
    private readonly ledger: StockLedger,
    private readonly audit: Audit,
  ) {}

  async get(locationId: string, id: string): Promise<Ingredient | null> {
    const entry = await this.ledger.stock.get(keyAt(locationId, id));
    return entry && !entry.deleted ? ingredientOf(entry) : null;
  }

  async list(locationId: string, request: PageRequest): Promise<Page<Ingredient>> {
    const page = await this.ledger.stock.page(
      { locationId, deleted: false },
      { by: 'id', direction: 1 },
      request,
    );
    return mapPage(page, ingredientOf);
  }

  async pantry(locationId: string): Promise<Pantry<Ingredient>> {
    const entries = await this.ledger.stock.find(
      { locationId, deleted: false },
      { limit: LIMITS.ingredientsPerLocation },
    );
    return new Map(entries.map((entry) => [entry.id, ingredientOf(entry)]));
  }

  /** Has an entry for each ingredient that exists. */
  async available(locationId: string): Promise<Available> {
    const entries = await this.ledger.stock.find(
      { locationId, deleted: false },
      { limit: LIMITS.ingredientsPerLocation },
    );
    return new Map(entries.map((entry) => [entry.id, availableOf(entry)]));
  }

  describe(
    locationId: string,
    description: Description,
    by: Actor,
  ): Promise<{ ingredient: Ingredient; created: boolean } | Refused> {
    const { stock } = this.ledger;
    const key = keyAt(locationId, description.id);
    return this.db.transaction(async (session) => {
      const before = await stock.get(key, session);
      const created = before?.deleted ?? true;
      if (
        before &&
        before.unit !== description.unit &&
        (before.onHand !== 0 || before.reserved !== 0)
      ) {
        return refuse(
          'conflict',
          `${before.name} is stocked in ${before.unit}. Count it to 0 before you change its unit.`,
          'unit',
        );
      }
      const count = await stock.model.countDocuments({ locationId, deleted: false }, { session });
      if (created && count >= LIMITS.ingredientsPerLocation) {
        return refuse(
          'too_large',
          `A location has at most ${LIMITS.ingredientsPerLocation} ingredients.`,
        );
      }

      const entry = {
        onHand: 0,
        reserved: 0,
        wasted: 0,
        carry: '0',
        ...INGREDIENT_DEFAULTS,
        ...before,
        ...description,
        locationId,
        deleted: false,
      };
      await stock.set(key, entry, session);
      const change = { before: before && ingredientOf(before), after: ingredientOf(entry) };
      await this.audit.append(
        [{ locationId, by, action: 'ingredient.saved', subject: entry.id, ...change }],
        session,
      );
      return { ingredient: change.after, created };
    });
  }

  move(
    locationId: string,
    id: string,
    asked: StaffMovement & { idempotencyKey?: string },
    by: Actor,
  ): Promise<Ingredient | Refused> {
    const { idempotencyKey, reason } = asked;
    return this.db.transaction(async (session) => {
      const books = await this.ledger.open(locationId, [id], session);
      const entry = books.stock.get(id);
      if (!entry || entry.deleted) return noSuchIngredient(id);

      const earlier =
        idempotencyKey && (await this.ledger.lineWithKey(locationId, idempotencyKey, session));
      if (earlier) {
        const isRepeat =
          earlier.ingredient === id &&
          earlier.kind === asked.kind &&
          earlier.quantity === asked.quantity;
        return isRepeat
          ? ingredientOf(entry)
          : refuse('idempotency_key_reused', 'This Idempotency-Key was used for another movement.');
      }
      const movement = decideMovement(entry, asked);
      if (isRefused(movement)) return movement;
      books.post([movement], {
        by,
        correlationId: correlationId(),
        quantity: asked.quantity,
        reason,
        idempotencyKey,
      });
      await this.ledger.save(books, session);
      return ingredientOf(books.entry(id));
    });
  }

  /** Gives one location the ingredients of another's that it lacks, with no stock. */
  async copy(fromId: string, toId: string, ids: string[], by: Actor): Promise<Refused | null> {
    const wanted = [...new Set(ids)];
    const at = (locationId: string): Promise<StockEntry[]> =>
      this.ledger.stock.getMany(wanted.map((id) => keyAt(locationId, id)));
    const [originals, present] = await Promise.all([at(fromId), at(toId)]);
    const units = new Map(
      present.filter(({ deleted }) => !deleted).map(({ id, unit }) => [id, unit]),
    );
    const clash = originals.find(({ id, unit }) => (units.get(id) ?? unit) !== unit);
    if (clash)
      return refuse('conflict', `The two locations measure ${clash.name} in different units.`);

    for (const { id, name, unit } of originals.filter(({ id }) => !units.has(id))) {
      const made = await this.describe(toId, { id, name, unit }, by);
      if (isRefused(made)) return made;
    }
    return null;
  }

  /** Records food as waste that no reservation covers. Under one key it counts once. */
  waste(
    locationId: string,
    portions: Portion[],
    origin: { by: Actor; reason: string; idempotencyKey: string },
  ): Promise<void> {
    return this.db.transaction(async (session) => {
      if (await this.ledger.lineWithKey(locationId, origin.idempotencyKey, session)) return;
      const books = await this.ledger.open(
        locationId,
        portions.map(({ ingredient }) => ingredient),
        session,
      );
      const movements = portions.map(({ ingredient, quantity }): Movement => ({
        kind: 'waste',
        ingredient,
        change: { onHand: -quantity, reserved: 0, wasted: quantity },
      }));
      books.post(movements, { ...origin, correlationId: correlationId() });
      await this.ledger.save(books, session);
    });
  }

  /** What is left is counted out first, so that the ledger still sums to the balance. */
  delete(locationId: string, id: string, by: Actor): Promise<Refused | null> {
    return this.db.transaction(async (session) => {
      const books = await this.ledger.open(locationId, [id], session);
      const entry = books.stock.get(id);
      if (!entry || entry.deleted) return noSuchIngredient(id);
      if (entry.reserved > 0) return refuse('conflict', `Open orders still need ${entry.name}.`);

      books.stock.set(id, { ...entry, deleted: true });
      const change = { onHand: 0 - entry.onHand, reserved: 0, wasted: 0 };
      books.post([{ kind: 'count', ingredient: id, change }], {
        by,
        correlationId: correlationId(),
        reason: 'The ingredient was deleted',
      });
      await this.ledger.save(books, session);
      return null;
    });
  }

  /** Each balance beside the sum of its ledger, both read at one instant. */
  async *balancesAndSums(locationId: string): AsyncGenerator<[Ingredient, Balance | undefined]> {
    const { ledger } = this;
    for await (const entries of ledger.stock.pages({ locationId }, 'id')) {
      for (const { id } of entries) {
        yield await this.db.transaction<[Ingredient, Balance | undefined]>(async (session) => {
          const books = await ledger.open(locationId, [id], session);
          return [books.entry(id), await ledger.sumOf(locationId, id, session)];
        });
      }
    }
  }
}

export function noSuchIngredient(id: string): Refused {
  return refuse('not_found', `There is no ingredient "${id}".`);
}

function ingredientOf({ locationId, deleted, carry, ...ingredient }: StockEntry): Ingredient {
  return ingredient;
}
