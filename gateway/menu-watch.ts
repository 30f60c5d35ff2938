import type { Context } from '../application/context.js';
import { loadShopAt, refreshStock } from '../application/menu/live-shop.js';
import type { Envelope } from '../domain/integrations/events.js';
import { offerOf, offersOf, type Offer } from '../domain/menu/offer.js';
import { isOfTheDay, type Shop } from '../domain/menu/shop.js';
import { dishesAffected, stockIndexOf } from '../domain/menu/stock-index.js';
import type { StockChange } from '../domain/stock/movements.js';
import { MINUTE } from '../domain/time.js';
import type { Log } from '../platform/log.js';
import { Loop } from '../platform/loop.js';
import type { MenuFrame } from './frames.js';
import { framesBetween } from './menu-frames.js';

/** Events wake the watch at once. Polling catches time-based changes, such as breakfast ending. */
const POLL_MS = 500;

type Reader = (frame: MenuFrame) => void;

/** Tells the readers of one location's `menu:` channel what goes off and comes back, whatever the cause. */
class MenuWatch {
  readonly readers = new Set<Reader>();
  /** Resolves once changes are being noticed. */
  readonly ready: Promise<void>;
  readonly loop: Loop;
  private readonly channel: string;
  private shop: Shop | undefined;
  private offers = new Map<string, Offer>();
  private changes: StockChange[] = [];
  private isStale = false;

  constructor(
    private readonly context: Pick<Context, 'store'>,
    private readonly locationId: string,
    log: Log,
  ) {
    this.channel = `menu:${locationId}`;
    this.ready = this.look();
    // Not translated: a name for the log.
    this.loop = new Loop({ name: 'Watching a menu', pauseMs: POLL_MS, log }, async () => {
      await Promise.allSettled([this.ready]);
      await this.look();
    });
  }

  hear({ event_type, payload }: Envelope): void {
    if (event_type === 'stock.changed') this.changes.push(...(payload.ingredients ?? []));
    else if (event_type.startsWith('menu.')) this.isStale = true;
    else return;
    this.loop.wake();
  }

  private async look(): Promise<void> {
    const { shop, changes, isStale } = this;
    [this.changes, this.isStale] = [[], false];
    try {
      if (shop && !isStale && minuteOf(shop.now) === minuteOf(Date.now()))
        await this.lookAt(shop, changes);
      else await this.lookAtAll();
    } catch (error) {
      this.isStale = true;
      throw error;
    }
  }

  /** Rereads only the changed ingredients, and recomputes the offers of the affected dishes. */
  private async lookAt(shop: Shop, changes: StockChange[]): Promise<void> {
    const dishes = dishesAffected(shop.menu, changes);
    if (dishes.length === 0) return;
    const ids = changes.map(({ id }) => id).filter((id) => stockIndexOf(shop.menu).has(id));
    this.shop = await refreshStock(this.context, shop, ids);
    for (const dish of dishes.filter((each) => isOfTheDay(shop, each)))
      this.update(dish.id, offerOf(this.shop, dish));
  }

  private async lookAtAll(): Promise<void> {
    const [before, shop] = [this.shop, await loadShopAt(this.context, this.locationId)];
    const offers = new Map(offersOf(shop).map((offer) => [offer.id, offer]));
    this.shop = shop;
    if (!before) this.offers = offers;
    else if (shop.menu.version !== before.menu.version)
      this.tell({ type: 'menu', channel: this.channel, version: shop.menu.version });
    for (const id of new Set([...this.offers.keys(), ...offers.keys()]))
      this.update(id, offers.get(id));
  }

  private update(id: string, offer: Offer | undefined): void {
    for (const frame of framesBetween(this.channel, id, this.offers.get(id), offer))
      this.tell(frame);
    if (offer) this.offers.set(id, offer);
    else this.offers.delete(id);
  }

  private tell(frame: MenuFrame): void {
    for (const reader of this.readers) reader(frame);
  }
}

function minuteOf(time: number): number {
  return Math.floor(time / MINUTE);
}

/** One watch for each location that has readers. */
export class MenuWatches {
  private readonly watches = new Map<string, MenuWatch>();

  constructor(
    private readonly context: Pick<Context, 'store'>,
    private readonly log: Log,
  ) {}

  add(locationId: string, reader: Reader): Promise<void> {
    const watch = this.watches.get(locationId) ?? new MenuWatch(this.context, locationId, this.log);
    this.watches.set(locationId, watch);
    watch.readers.add(reader);
    return watch.ready;
  }

  remove(locationId: string, reader: Reader): void {
    const watch = this.watches.get(locationId);
    watch?.readers.delete(reader);
    if (watch?.readers.size !== 0) return;
    this.watches.delete(locationId);
    void watch.loop.stop();
  }

  hear(event: Envelope): void {
    this.watches.get(event.payload.locationId)?.hear(event);
  }
}
