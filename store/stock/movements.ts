import type { ClientSession } from 'mongoose';
import type { Actor } from '../../domain/staff/access.js';
import { sum } from '../../domain/money.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { worthOf, type Ingredient } from '../../domain/stock/ingredient.js';
import { movement, type Movement } from '../../domain/stock/movements.js';
import type { Portion } from '../../domain/stock/recipe.js';
import {
  decideMovement,
  decideReversal,
  decideTaking,
  packOf,
  type Amount,
  type StaffMovement,
} from '../../domain/stock/staff-movements.js';
import { convert, measureName, type Pack } from '../../domain/stock/units.js';
import { correlationId } from '../../platform/correlation.js';
import { phrase } from '../../domain/language/phrase.js';
import type { Database } from '../mongo/database.js';
import { ingredientOf, type StockUpdate, type LedgerLine, type Origin } from './stock-update.js';
import { reversalKeyOf, type StockLedger } from './ledger.js';

export interface Delivered {
  ingredient: string;
  packs: number;
  pack: Pack;
  /** For all the packs together. */
  price: number;
}

/** Which ingredient, and who asks. Requests with the same idempotency key are applied once. */
export interface StockCall extends Pick<Origin, 'by' | 'idempotencyKey' | 'fingerprint'> {
  locationId: string;
  id: string;
}

type Work = (
  update: StockUpdate,
  origin: Origin,
  session: ClientSession,
) => Promise<Refused | null> | Refused | null;

/** What staff do to stock. Each is one transaction, and a refusal writes nothing. */
export class StockMovements {
  constructor(
    private readonly db: Database,
    private readonly ledger: StockLedger,
  ) {}

  /** `cooking` is added to a count: what has left the shelf for orders that are still open. */
  move(call: StockCall, asked: StaffMovement, cooking = 0): Promise<Ingredient | Refused> {
    const { kind, reason, price } = asked;
    return this.once(call, [], (update, origin) => {
      if (kind === 'count') update.change(call.id, { carry: '0' });
      const quantity = measure(update, call.id, asked, kind === 'delivery');
      if (isRefused(quantity)) return quantity;
      const moved = decideMovement(update.entry(call.id), { kind, quantity: quantity + cooking });
      if (isRefused(moved)) return moved;
      const repriced = reprice(update, call.id, price, quantity);
      update.post([moved], {
        ...origin,
        ...repriced,
        reason,
        ...(kind === 'count' && { counted: quantity + cooking }),
      });
      return null;
    });
  }

  /** Undoes a mistaken delivery or waste by a line of the same kind and the opposite sign. */
  reverse(line: LedgerLine, by: Actor, reason?: string): Promise<Ingredient | Refused> {
    const { id, locationId, ingredient, value, costBefore } = line;
    const call = { locationId, id: ingredient, by, idempotencyKey: reversalKeyOf(id) };
    return this.once(call, [], async (update, origin, session) => {
      const entry = update.entry(ingredient);
      const undone = decideReversal(entry, line, await this.ledger.wasCountedSince(line, session));
      if (isRefused(undone)) return undone;
      const setTheCost = entry.cost?.quantity === line.change.onHand && entry.cost.price === value;
      if (setTheCost && costBefore !== undefined) update.change(ingredient, { cost: costBefore });
      update.post([{ ...undone, value: value && -value }], { ...origin, reason, reverses: id });
      return null;
    });
  }

  /** Like a delivery, it sets the ingredient's cost where it arrives, unless that is in another currency. */
  transfer(
    call: StockCall,
    to: { id: string; hasSameCurrency: boolean },
    amount: Amount,
  ): Promise<Ingredient | Refused> {
    const { id: toId, hasSameCurrency } = to;
    const { id, locationId, by } = call;
    return this.once(call, [], async (update, origin, session) => {
      const { name, unit, cost } = update.entry(id);
      const theirs = await this.ledger.open(toId, [id], session);
      const there = theirs.find(id);
      if (isRefused(there) || there.unit !== unit)
        return refuse(
          'conflict',
          phrase(
            'The other location needs an ingredient "{id}" in {unit} before it can take {name}.',
            { id, unit: measureName(unit), name },
          ),
          'to',
        );
      const quantity = measure(update, id, amount, false);
      if (isRefused(quantity)) return quantity;
      const taken = decideTaking('transfer_out', update.entry(id), quantity);
      if (isRefused(taken)) return taken;

      update.post([taken], { ...origin, otherLocationId: toId });
      if (cost && hasSameCurrency) theirs.change(id, { cost });
      theirs.post([movement('transfer_in', id, { onHand: quantity })], {
        by,
        correlationId: origin.correlationId,
        otherLocationId: locationId,
      });
      await this.ledger.save(theirs, session);
      return null;
    });
  }

  /** Takes `used` out of stock, and adds `made` of the prepared item at what that cost. */
  makeBatch(call: StockCall, used: Portion[], made: number): Promise<Ingredient | Refused> {
    return this.once(call, used, (update, origin) => {
      const movements: Movement[] = [];
      for (const { ingredient, quantity } of used) {
        const entry = update.find(ingredient);
        const taken = isRefused(entry) ? entry : decideTaking('batch_used', entry, quantity);
        if (isRefused(taken)) return taken;
        movements.push(taken);
      }
      const prices = used.flatMap(
        ({ ingredient, quantity }) => worthOf(quantity, update.entry(ingredient).cost) ?? [],
      );
      if (prices.length === used.length)
        update.change(call.id, { cost: { price: sum(prices), quantity: made } });
      update.post([movement('batch_made', call.id, { onHand: made }), ...movements], origin);
      return null;
    });
  }

  /** Books a purchase order's goods in the caller's transaction: all of them, or none. */
  async receive(
    locationId: string,
    goods: Delivered[],
    origin: { by: Actor; purchaseOrderId: string },
    session: ClientSession,
  ): Promise<Refused | null> {
    const update = await this.ledger.open(locationId, idsOf(goods), session);
    for (const { ingredient: id, packs, pack, price } of goods) {
      const entry = update.find(id);
      if (isRefused(entry)) return entry;
      const fits = packOf(entry, { quantity: 1, unit: pack.measure });
      if (isRefused(fits)) return fits;
      const { quantity, carry } = convert(packs, pack, entry.carry);
      update.change(id, { carry });
      const repriced = reprice(update, id, price, quantity);
      update.post([movement('delivery', id, { onHand: quantity })], {
        ...origin,
        ...repriced,
        correlationId: correlationId(),
      });
    }
    await this.ledger.save(update, session);
    return null;
  }

  /** Records waste that no reservation covers. Applied once per idempotency key. */
  waste(
    locationId: string,
    portions: Portion[],
    origin: { by: Actor; reason: string; idempotencyKey: string },
  ): Promise<void> {
    return this.db.transaction(async (session) => {
      if (await this.ledger.lineWithKey(locationId, origin.idempotencyKey, session)) return;
      const update = await this.ledger.open(locationId, idsOf(portions), session);
      const movements = portions.map(({ ingredient, quantity }) =>
        movement('waste', ingredient, { onHand: -quantity, wasted: quantity }),
      );
      update.post(movements, { ...origin, correlationId: correlationId() });
      await this.ledger.save(update, session);
    });
  }

  /** For an override: whoever sells anyway says that the shelf has at least this much to spare. */
  countUpTo(
    locationId: string,
    needs: Portion[],
    origin: { by: Actor; reason: string },
  ): Promise<void> {
    return this.db.transaction(async (session) => {
      const update = await this.ledger.open(locationId, idsOf(needs), session);
      const available = update.available();
      const found = needs.flatMap(({ ingredient, quantity }) => {
        const lack = quantity - (available.get(ingredient) ?? quantity);
        return lack > 0 ? [movement('count', ingredient, { onHand: lack })] : [];
      });
      update.post(found, { ...origin, correlationId: correlationId() });
      await this.ledger.save(update, session);
    });
  }

  private once(
    { locationId, id, ...origin }: StockCall,
    others: Portion[],
    work: Work,
  ): Promise<Ingredient | Refused> {
    const { idempotencyKey, fingerprint } = origin;
    return this.db.transaction(async (session) => {
      const update = await this.ledger.open(locationId, [id, ...idsOf(others)], session);
      const entry = update.find(id);
      if (isRefused(entry)) return entry;
      const earlier =
        idempotencyKey && (await this.ledger.lineWithKey(locationId, idempotencyKey, session));
      if (earlier) {
        return earlier.fingerprint === fingerprint
          ? ingredientOf(entry)
          : refuse('idempotency_key_reused', 'This Idempotency-Key was used for another movement.');
      }
      const refused = await work(update, { ...origin, correlationId: correlationId() }, session);
      if (refused) return refused;
      await this.ledger.save(update, session);
      return ingredientOf(update.entry(id));
    });
  }
}

/** A delivery's price becomes the ingredient's cost. Gives what its ledger line keeps for a reversal. */
function reprice(
  update: StockUpdate,
  id: string,
  price: number | undefined,
  quantity: number,
): Pick<Origin, 'costBefore'> {
  if (price === undefined || quantity === 0) return {};
  const costBefore = update.entry(id).cost;
  update.change(id, { cost: { price, quantity } });
  return { costBefore };
}

/** Converts to recipe units. A purchase carries its rounding remainder over to the next one. */
function measure(
  update: StockUpdate,
  id: string,
  amount: Amount,
  isBought: boolean,
): number | Refused {
  const entry = update.entry(id);
  const pack = packOf(entry, amount);
  if (isRefused(pack)) return pack;
  const { quantity, carry } = convert(amount.quantity, pack, isBought ? entry.carry : '0');
  if (isBought) update.change(id, { carry });
  return quantity;
}

function idsOf(portions: { ingredient: string }[]): string[] {
  return portions.map(({ ingredient }) => ingredient);
}
