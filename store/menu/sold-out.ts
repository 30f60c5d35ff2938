import type { PublicEvent } from '../../domain/integrations/events.js';
import { isOff } from '../../domain/menu/eighty-six.js';
import { isInStock } from '../../domain/menu/offer.js';
import type { Shop } from '../../domain/menu/shop.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import { newId } from '../mongo/ids.js';
import type { Outbox } from '../outbox.js';

/** The dishes last announced as out of stock, so that each change is published only once. */
export class SoldOut {
  private readonly entries: Collection<{ dishIds?: string[]; reviewId: string }>;

  constructor(
    private readonly db: Database,
    private readonly outbox: Outbox,
  ) {
    this.entries = db.collection('sold_out');
  }

  review(locationId: string, dishIds: string[], load: () => Promise<Shop>): Promise<void> {
    return this.db.transaction(async (session) => {
      // Write first to lock the document, so an older read of the shop never overwrites a newer.
      await this.entries.set(locationId, { reviewId: newId() }, session);
      const out = new Set((await this.entries.get(locationId, session))?.dishIds);
      const shop = await load();

      const events: PublicEvent[] = [];
      for (const dish of dishIds.flatMap((id) => shop.menu.entries.dish.get(id) ?? [])) {
        const available = isInStock(shop, dish);
        if (dish.hidden || available !== out.has(dish.id)) continue;
        if (available) out.delete(dish.id);
        else out.add(dish.id);
        if (isOff(shop.eightySixes, 'item', dish.id)) continue;
        const payload = { locationId, item: dish.id, cause: 'stock', available };
        events.push({ type: 'menu.availability.changed', payload });
      }
      const kept = [...out].filter((id) => shop.menu.entries.dish.has(id));
      await this.entries.set(locationId, { dishIds: kept }, session);
      await this.outbox.add(events, session);
    });
  }
}
