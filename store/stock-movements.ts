import type { ClientSession } from 'mongoose';
import type { Actor } from '../domain/access.js';
import { convert, type Pack } from '../domain/inventory/units.js';
import type { Refused } from '../domain/refusal.js';
import { correlationId } from '../platform/correlation.js';
import { noSuchIngredient } from './inventory.js';
import type { StockLedger } from './stock-ledger.js';

export interface Delivered {
  ingredient: string;
  packs: number;
  pack: Pack;
  /** For all the packs together. */
  price: number;
}

export class StockMovements {
  constructor(private readonly ledger: StockLedger) {}

  /** Books a purchase order's goods in the caller's transaction: all of them, or none. */
  async receive(
    locationId: string,
    goods: Delivered[],
    origin: { by: Actor; purchaseOrderId: string },
    session: ClientSession,
  ): Promise<Refused | null> {
    const books = await this.ledger.open(
      locationId,
      goods.map(({ ingredient }) => ingredient),
      session,
    );
    for (const { ingredient, packs, pack, price } of goods) {
      const entry = books.stock.get(ingredient);
      if (!entry || entry.deleted) return noSuchIngredient(ingredient);
      const { quantity, carry } = convert(packs, pack, entry.carry);
      books.stock.set(ingredient, { ...entry, carry, cost: { price, quantity } });
      const change = { onHand: quantity, reserved: 0, wasted: 0 };
      books.post([{ kind: 'delivery', ingredient, change }], {
        ...origin,
        correlationId: correlationId(),
      });
    }
    await this.ledger.save(books, session);
    return null;
  }
}
