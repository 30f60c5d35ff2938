import type { ClientSession } from 'mongoose';
import {
  canGrow,
  hasRoom,
  type SlotClaim,
  type SlotLoad,
  type SlotLoads,
} from '../../domain/kitchen/slots.js';
import { LIMITS } from '../../domain/limits.js';
import type { Location } from '../../domain/locations/location.js';
import { DAY } from '../../domain/time.js';
import { Turns } from '../../platform/turns.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import { keyAt } from '../mongo/ids.js';

/** Five-minute slots, from yesterday to as far ahead as one may order. */
const MAX_SLOTS = (LIMITS.preOrderDays + 2) * 288;

interface Claim {
  isHeld: boolean;
  items: number;
  /** The step number of the last resize that was applied. */
  step: number;
}

export class Slots {
  private readonly loads: Collection<SlotLoad & { locationId: string; at: number }>;
  /** By order id. A released claim is kept, so that a late `reserve` takes no place. */
  private readonly claims: Collection<Claim>;
  private readonly turns = new Turns();

  constructor(private readonly db: Database) {
    this.loads = db.collection('slots', [{ locationId: 1, at: 1 }]);
    this.claims = db.collection('slot_claims');
  }

  async loadsAt({ id: locationId, slots }: Location, now: number): Promise<SlotLoads> {
    if (!slots) return new Map();
    const loads = await this.loads.find(
      { locationId, at: { $gte: now - DAY } },
      { limit: MAX_SLOTS },
    );
    return new Map(loads.map((load) => [load.at, load]));
  }

  /** Returns whether the order holds a place in the slot. */
  reserve(location: Location, orderId: string, slot: SlotClaim): Promise<boolean> {
    return this.inTurn(location.id, async (session) => {
      const earlier = await this.claims.get(orderId, session);
      if (earlier) return earlier.isHeld;
      const load = await this.loads.get(keyAt(location.id, `${slot.at}`), session);
      if (!hasRoom(location, load ?? undefined, slot.items)) return false;
      await this.claims.set(orderId, { isHeld: true, items: slot.items, step: 0 }, session);
      await this.count(location.id, slot.at, { orders: 1, items: slot.items }, session);
      return true;
    });
  }

  /** Returns whether the slot has room for `items`. A repeated or older `step` changes nothing. */
  resize(
    location: Location,
    orderId: string,
    { at, items }: SlotClaim,
    step: number,
  ): Promise<boolean> {
    return this.inTurn(location.id, async (session) => {
      const claim = await this.claims.get(orderId, session);
      if (!claim?.isHeld) return false;
      if (step <= claim.step) return items <= claim.items;
      const load = await this.loads.get(keyAt(location.id, `${at}`), session);
      if (!canGrow(location, load ?? undefined, items - claim.items)) return false;
      await this.claims.set(orderId, { items, step }, session);
      await this.count(location.id, at, { orders: 0, items: items - claim.items }, session);
      return true;
    });
  }

  release(locationId: string, orderId: string, { at }: SlotClaim): Promise<void> {
    return this.inTurn(locationId, async (session) => {
      const claim = await this.claims.get(orderId, session);
      if (claim?.isHeld)
        await this.count(locationId, at, { orders: -1, items: -claim.items }, session);
      await this.claims.set(orderId, { isHeld: false }, session);
    });
  }

  private async count(
    locationId: string,
    at: number,
    change: SlotLoad,
    session: ClientSession,
  ): Promise<void> {
    const update = { $set: { locationId, at }, $inc: { ...change } };
    await this.loads.update(keyAt(locationId, `${at}`), update, { session, upsert: true });
  }

  private inTurn<T>(locationId: string, work: (session: ClientSession) => Promise<T>): Promise<T> {
    return this.turns.take(locationId, () => this.db.transaction(work));
  }
}
