import type { ClientSession } from 'mongoose';
import type { Actor } from '../../domain/staff/access.js';
import { LIMITS } from '../../domain/limits.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import {
  availableOf,
  type Balance,
  type Ingredient,
  type IngredientDetails,
  type Pantry,
} from '../../domain/stock/ingredient.js';
import { movement } from '../../domain/stock/movements.js';
import { checkIngredient, everythingIn } from '../../domain/stock/prepared.js';
import type { Available, Portion } from '../../domain/stock/recipe.js';
import { correlationId } from '../../platform/correlation.js';
import type { Audit } from '../staff/audit.js';
import type { Database } from '../mongo/database.js';
import { keyAt } from '../mongo/ids.js';
import { mapPage, type Page, type PageRequest } from '../../platform/page.js';
import { phrase } from '../../domain/language/phrase.js';
import { measureName } from '../../domain/stock/units.js';
import { ingredientOf, newEntry, noSuchIngredient, type StockEntry } from './stock-update.js';
import type { StockLedger } from './ledger.js';
import { toStore } from '../../domain/language/stored.js';

/** A detail that is left out stays as it is. */
export type Description = Pick<IngredientDetails, 'id' | 'name' | 'unit'> &
  Partial<IngredientDetails>;

export interface Stock {
  pantry: Pantry<Ingredient>;
  available: Available;
}

const MAX_ENTRIES = LIMITS.ingredientsPerLocation + LIMITS.dishesPerLocation;

/** Ingredients as staff describe them. `StockMovements` and `Reservations` move their stock. */
export class Ingredients {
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
    const filter = { locationId, deleted: false, countsUntil: null };
    return mapPage(
      await this.ledger.stock.page(filter, { by: 'id', direction: 1 }, request),
      ingredientOf,
    );
  }

  async pantry(locationId: string): Promise<Pantry<Ingredient>> {
    return (await this.stock(locationId, Date.now())).pantry;
  }

  /** All of it, or `only` some ingredients and counters. */
  async stock(locationId: string, now: number, only?: string[]): Promise<Stock> {
    const filter = { locationId, deleted: false, ...(only && { id: { $in: only } }) };
    return stockOf(await this.ledger.stock.find(filter, { limit: MAX_ENTRIES }), now);
  }

  /** The stock of `ids` and, recursively, of the ingredients of any prepared item among them. */
  async stockBehind(locationId: string, now: number, ids: string[]): Promise<Stock> {
    const [entries, asked]: [StockEntry[], Set<string>] = [[], new Set()];
    for (let next = ids; next.length > 0;) {
      for (const id of next) asked.add(id);
      const found = await this.ledger.stock.getMany(
        [...new Set(next)].map((id) => keyAt(locationId, id)),
      );
      entries.push(...found);
      next = found
        .flatMap(({ batch }) => batch?.recipe.map(({ ingredient }) => ingredient) ?? [])
        .filter((id) => !asked.has(id));
    }
    return stockOf(entries, now);
  }

  /** Deleted ones too, since the ledger still names them. */
  async everKnown(locationId: string, ids: string[]): Promise<Pantry> {
    const filter = { locationId, id: { $in: ids } };
    const entries = await this.ledger.stock.find(filter, { limit: MAX_ENTRIES });
    return new Map(entries.map((entry) => [entry.id, ingredientOf(entry)]));
  }

  /** Those of which more is reserved than is on hand, deleted ones too. */
  short(locationId: string): Promise<Ingredient[]> {
    return this.ledger.stock.find({ isShort: true, locationId }, { limit: MAX_ENTRIES });
  }

  async describe(
    locationId: string,
    description: Description,
    by: Actor,
  ): Promise<Ingredient | Refused> {
    const saved = await this.describeAll(locationId, [description], by);
    return isRefused(saved)
      ? saved
      : (saved.get(description.id) ?? noSuchIngredient(description.id));
  }

  /** All or nothing. Gives the whole pantry as it then is. */
  describeAll(
    locationId: string,
    descriptions: Description[],
    by: Actor,
  ): Promise<Pantry<Ingredient> | Refused> {
    return this.db.transaction(async (session) => {
      const filter = {
        locationId,
        countsUntil: null,
        $or: [{ deleted: false }, { id: { $in: descriptions.map(({ id }) => id) } }],
      };
      const found = await this.ledger.stock.find(filter, {
        limit: 2 * LIMITS.ingredientsPerLocation,
        session,
      });
      const before = new Map(found.map((entry) => [entry.id, entry]));
      const entries = descriptions.map((description) =>
        described(before.get(description.id), locationId, description),
      );
      const { pantry } = stockOf([...found, ...entries], 0);
      const remeasured = entries
        .filter(({ id, unit }) => (before.get(id)?.unit ?? unit) !== unit)
        .map(({ id }) => id);
      const moved =
        remeasured.length > 0 ? await this.ledger.everMoved(locationId, remeasured, session) : null;
      const refused = entries
        .map(
          (entry) =>
            refuseNewUnit(moved?.has(entry.id) ? before.get(entry.id) : undefined) ??
            checkIngredient(pantry, entry),
        )
        .find(isRefused);
      if (refused) return refused;
      if (pantry.size > LIMITS.ingredientsPerLocation)
        return refuse(
          'too_large',
          phrase('A location has at most {most} ingredients.', {
            most: LIMITS.ingredientsPerLocation,
          }),
        );
      await this.write(locationId, entries, before, by, session);
      return pantry;
    });
  }

  /** Only for ingredients that have never moved, so that an old file does not undo a later count. */
  countOpeningStock(locationId: string, counts: Portion[], by: Actor): Promise<void> {
    const ids = counts.map(({ ingredient }) => ingredient);
    return this.db.transaction(async (session) => {
      const update = await this.ledger.open(locationId, ids, session);
      const moved = await this.ledger.everMoved(locationId, ids, session);
      for (const { ingredient, quantity } of counts.filter(
        (count) => !moved.has(count.ingredient),
      )) {
        const origin = {
          by,
          correlationId: correlationId(),
          counted: quantity,
          reason: toStore('Opening stock'),
        };
        update.post([movement('count', ingredient, { onHand: quantity })], origin);
      }
      await this.ledger.save(update, session);
    });
  }

  /** Gives one location the ingredients of another's that it lacks, with no stock and no cost. */
  async copy(fromId: string, toId: string, ids: string[], by: Actor): Promise<Refused | null> {
    const [source, target] = await Promise.all([this.pantry(fromId), this.pantry(toId)]);
    const wanted = everythingIn(
      source,
      ids.map((ingredient) => ({ ingredient, quantity: 1 })),
    );
    const clash = wanted.find(({ id, unit }) => (target.get(id)?.unit ?? unit) !== unit);
    if (clash)
      return refuse(
        'conflict',
        phrase('The two locations measure {name} in different units.', { name: clash.name }),
      );
    const lacking = wanted
      .filter(({ id }) => !target.has(id))
      .map(({ id, name, unit, purchaseUnits, allergens, batch, nutrition }) => ({
        ...(nutrition && { nutrition }),
        id,
        name,
        unit,
        purchaseUnits,
        allergens,
        batch,
      }));
    const made = await this.describeAll(toId, lacking, by);
    return isRefused(made) ? made : null;
  }

  /** Each ingredient that any of the locations has, or `only` some, as the first of them has it. */
  async across(
    locationIds: string[],
    only?: string[],
  ): Promise<{ locationId: string; ingredient: Ingredient }[]> {
    const filter = { locationId: { $in: locationIds }, deleted: false, countsUntil: null };
    const firsts = await this.ledger.stock.aggregate<{ _id: string; locationId: string }>([
      { $match: { ...filter, ...(only && { id: { $in: only } }) } },
      { $group: { _id: '$id', locationId: { $min: '$locationId' } } },
      { $limit: LIMITS.ingredientsPerLocation },
    ]);
    const entries = await this.ledger.stock.getMany(
      firsts.map(({ _id, locationId }) => keyAt(locationId, _id)),
    );
    return entries.map((entry) => ({
      locationId: entry.locationId,
      ingredient: ingredientOf(entry),
    }));
  }

  /** Posts a count of zero first, so that the ledger still sums to the balance. */
  delete(locationId: string, id: string, by: Actor): Promise<Refused | null> {
    return this.db.transaction(async (session) => {
      const update = await this.ledger.open(locationId, [id], session);
      const entry = update.find(id);
      if (isRefused(entry)) return entry;
      if (entry.reserved > 0)
        return refuse('conflict', phrase('Open orders still need {name}.', { name: entry.name }));

      update.change(id, { deleted: true });
      const origin = {
        by,
        correlationId: correlationId(),
        reason: toStore('The ingredient was deleted'),
      };
      update.post([movement('count', id, { onHand: 0 - entry.onHand })], origin);
      await this.ledger.save(update, session);
      return null;
    });
  }

  /** Each balance beside the sum of its ledger, both read at one instant. */
  async *balancesAndSums(locationId: string): AsyncGenerator<[Ingredient, Balance | undefined]> {
    const { ledger } = this;
    for await (const entries of ledger.stock.pages({ locationId }, 'id')) {
      for (const { id } of entries) {
        yield await this.db.transaction<[Ingredient, Balance | undefined]>(async (session) => {
          const update = await ledger.open(locationId, [id], session);
          return [update.entry(id), await ledger.sumOf(locationId, id, session)];
        });
      }
    }
  }

  private async write(
    locationId: string,
    entries: StockEntry[],
    before: Map<string, StockEntry>,
    by: Actor,
    session: ClientSession,
  ): Promise<void> {
    if (entries.length === 0) return;
    await this.ledger.stock.setMany(
      entries.map((entry) => [keyAt(locationId, entry.id), entry]),
      session,
    );
    const changes = entries.map((entry) => {
      const old = before.get(entry.id);
      const change = { before: old ? ingredientOf(old) : null, after: ingredientOf(entry) };
      return { locationId, by, action: 'ingredient.saved', subject: entry.id, ...change };
    });
    await this.audit.append(changes, session);
  }
}

function stockOf(entries: StockEntry[], now: number): Stock {
  const inUse = entries.filter(
    ({ deleted, countsUntil }) => !deleted && (countsUntil ?? Infinity) > now,
  );
  const ingredients = inUse.filter(({ countsUntil }) => countsUntil === null);
  return {
    pantry: new Map(ingredients.map((entry) => [entry.id, ingredientOf(entry)])),
    available: new Map(inUse.map((entry) => [entry.id, availableOf(entry)])),
  };
}

/** A new unit or an earlier deletion resets the details to defaults, but keeps the balance. */
function described(
  before: StockEntry | undefined,
  locationId: string,
  description: Description,
): StockEntry {
  const fresh = newEntry(locationId, description);
  if (!before) return { ...fresh, ...description };
  if (!before.deleted && before.unit === description.unit) return { ...before, ...description };
  const { onHand, reserved, wasted, isShort } = before;
  const allergens = before.deleted ? null : before.allergens;
  return { ...fresh, onHand, reserved, wasted, isShort, allergens, ...description };
}

/** Ledger lines have no unit of their own, so another unit would change what the old ones mean. */
function refuseNewUnit(moved: StockEntry | undefined): Refused | null {
  if (!moved) return null;
  const detail = phrase(
    '{name} is stocked in {unit}, and its ledger is too. For another unit, add an ingredient with another name.',
    { name: moved.name, unit: measureName(moved.unit) },
  );
  return refuse('conflict', detail, 'unit');
}
