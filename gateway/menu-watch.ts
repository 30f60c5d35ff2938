import { offersOf, type Offer, type OfferedGroup } from '../domain/menu/offer.js';
import type { Log } from '../platform/log.js';
import { Loop } from '../platform/loop.js';
import { loadShop } from '../store/shop.js';
import type { Store } from '../store/store.js';
import type { MenuFrame } from './frames.js';

/** Events wake the watch at once. This is for what only time changes, such as breakfast's end. */
const POLL_MS = 500;

type Reader = (frame: MenuFrame) => void;

interface Seen {
  version: number;
  /** By the dish's id, or by its id and an option's. */
  available: Map<string, boolean>;
}

/** Tells the readers of one location's `menu:` channel what goes off and comes back, whatever the cause. */
class MenuWatch {
  readonly readers = new Set<Reader>();
  /** Resolves once changes are being noticed. */
  readonly ready: Promise<void>;
  readonly loop: Loop;
  private seen: Seen | undefined;

  constructor(
    private readonly store: Store,
    private readonly locationId: string,
    log: Log,
  ) {
    this.ready = this.look();
    this.loop = new Loop({ name: 'Watching a menu', pauseMs: POLL_MS, log }, async () => {
      await Promise.allSettled([this.ready]);
      await this.look();
    });
  }

  private async look(): Promise<void> {
    const shop = await loadShop(
      this.store,
      await this.store.locations.ofOrder({ locationId: this.locationId }),
    );
    const before = this.seen;
    const now = {
      version: shop.menu.version,
      available: new Map(offersOf(shop).flatMap(availabilityOf)),
    };
    this.seen = now;
    if (!before) return;

    const channel = `menu:${this.locationId}`;
    if (now.version !== before.version) this.tell({ type: 'menu', channel, version: now.version });
    for (const key of new Set([...before.available.keys(), ...now.available.keys()])) {
      const [item = '', option] = key.split('/');
      const available = now.available.get(key) ?? false;
      if (available === (before.available.get(key) ?? false)) continue;
      // A dish's options are news only while the dish itself is on both menus.
      if (option === undefined) this.tell({ type: 'availability', channel, item, available });
      else if (before.available.has(item) && now.available.has(item))
        this.tell({ type: 'option_availability', channel, item, option, available });
    }
  }

  private tell(frame: MenuFrame): void {
    for (const reader of this.readers) reader(frame);
  }
}

function availabilityOf({ id, available, modifierGroups }: Offer): [string, boolean][] {
  const ofOptions = ({ options }: OfferedGroup): [string, boolean][] =>
    options.flatMap((option) => [
      [`${id}/${option.id}`, option.available],
      ...option.modifierGroups.flatMap(ofOptions),
    ]);
  return [[id, available], ...modifierGroups.flatMap(ofOptions)];
}

/** One watch for each location that has readers. */
export class MenuWatches {
  private readonly watches = new Map<string, MenuWatch>();

  constructor(
    private readonly store: Store,
    private readonly log: Log,
  ) {}

  add(locationId: string, reader: Reader): Promise<void> {
    const watch = this.watches.get(locationId) ?? new MenuWatch(this.store, locationId, this.log);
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

  wake(locationId: string): void {
    this.watches.get(locationId)?.loop.wake();
  }
}
