import type { ClientSession } from 'mongoose';
import type { Actor } from '../../domain/staff/access.js';
import { identitiesOf, type Contact } from '../../domain/guests/contact.js';
import {
  noSuchCode,
  refuseIfUsedUp,
  type Promotion,
} from '../../domain/orders/pricing/promotion.js';
import { refuse, type Refused } from '../../domain/refusal.js';
import { Turns } from '../../platform/turns.js';
import type { Audit } from '../staff/audit.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import { keyAt } from '../mongo/ids.js';
import { mapPage, type Page, type PageRequest } from '../../platform/page.js';

/** A deleted code keeps its use count, so that recreating it does not reset its limits. */
interface Entry {
  locationId: string;
  code: string;
  terms: Omit<Promotion, 'uses'>;
  uses: number;
  deleted: boolean;
}

/** One order's claim on a code. Kept after release, so that a late `reserve` takes no use. */
interface Use {
  isHeld: boolean;
  guestKeys: string[];
}

export class Promotions {
  private readonly entries: Collection<Entry>;
  private readonly uses: Collection<Use>;
  private readonly turns = new Turns();

  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
  ) {
    this.entries = db.collection('promotions', [{ locationId: 1, code: 1, _id: 1 }]);
    this.uses = db.collection('promotion_uses', [{ guestKeys: 1 }]);
  }

  async get(locationId: string, code: string, session?: ClientSession): Promise<Promotion | null> {
    const entry = await this.entries.get(keyOf(locationId, code), session);
    return entry && !entry.deleted ? promotionOf(entry) : null;
  }

  async list(locationId: string, request: PageRequest): Promise<Page<Promotion>> {
    return mapPage(
      await this.entries.page(
        { locationId, deleted: false },
        { by: 'code', direction: 1 },
        request,
      ),
      promotionOf,
    );
  }

  save(locationId: string, terms: Entry['terms'], by: Actor, deleted = false): Promise<Promotion> {
    const { code } = terms;
    return this.db.transaction(async (session) => {
      const before = await this.entries.get(keyOf(locationId, code), session);
      const entry = { locationId, code, terms, uses: before?.uses ?? 0, deleted };
      await this.entries.set(keyOf(locationId, code), entry, session);
      const [action, after] = deleted ? ['promotion.deleted', null] : ['promotion.saved', terms];
      await this.audit.append(
        [{ locationId, by, action, subject: code, before: before?.terms ?? null, after }],
        session,
      );
      return promotionOf(entry);
    });
  }

  /** Applies category renames. A deleted one stays listed: an empty list would match every dish. */
  async followCategories(
    locationId: string,
    renamed: Map<string | null, string | null>,
    session: ClientSession,
  ): Promise<void> {
    for (const [from, to] of renamed) {
      if (to === null) continue;
      await this.entries.updateMany(
        { locationId, 'terms.categories': from },
        { $set: { 'terms.categories.$[old]': to } },
        { arrayFilters: [{ old: from }], session },
      );
    }
  }

  /** Checks whether this guest could still use the code, without reserving a use. */
  async check(
    locationId: string,
    promotion: Promotion,
    guest: Partial<Contact>,
    session?: ClientSession,
  ): Promise<Refused | null> {
    const guestKeys = this.guestKeysOf(locationId, promotion.code, guest);
    const filter = { guestKeys: { $in: guestKeys }, isHeld: true };
    return refuseIfUsedUp(
      promotion,
      guestKeys.length > 0 ? await this.uses.count(filter, { session }) : null,
    );
  }

  reserve(
    locationId: string,
    code: string,
    orderId: string,
    guest: Partial<Contact>,
  ): Promise<Refused | null> {
    return this.inTurn(locationId, code, async (session) => {
      const earlier = await this.uses.get(orderId, session);
      if (earlier) return earlier.isHeld ? null : refuse('cancelled', 'This order was stopped.');
      const promotion = await this.get(locationId, code, session);
      const refused = promotion
        ? await this.check(locationId, promotion, guest, session)
        : noSuchCode();
      if (refused) return refused;

      await this.uses.set(
        orderId,
        { isHeld: true, guestKeys: this.guestKeysOf(locationId, code, guest) },
        session,
      );
      await this.count(locationId, code, 1, session);
      return null;
    });
  }

  release(locationId: string, code: string, orderId: string): Promise<void> {
    return this.inTurn(locationId, code, async (session) => {
      if ((await this.uses.get(orderId, session))?.isHeld)
        await this.count(locationId, code, -1, session);
      await this.uses.set(orderId, { isHeld: false, guestKeys: [] }, session);
    });
  }

  /** The uses still count towards the code's total, but are no longer linked to the guest. */
  async eraseGuest(orderIds: string[], session: ClientSession): Promise<void> {
    await this.uses.updateMany(
      { _id: { $in: orderIds } },
      { $set: { guestKeys: [] } },
      { session },
    );
  }

  private guestKeysOf(locationId: string, code: string, guest: Partial<Contact>): string[] {
    const prefix = keyOf(locationId, code);
    return identitiesOf(guest).map((identity) => this.db.fingerprint(`${prefix} ${identity}`));
  }

  private async count(
    locationId: string,
    code: string,
    change: number,
    session: ClientSession,
  ): Promise<void> {
    await this.entries.update(keyOf(locationId, code), { $inc: { uses: change } }, { session });
  }

  private inTurn<T>(
    locationId: string,
    code: string,
    work: (session: ClientSession) => Promise<T>,
  ): Promise<T> {
    return this.turns.take(keyOf(locationId, code), () => this.db.transaction(work));
  }
}

function keyOf(locationId: string, code: string): string {
  return keyAt(locationId, code.toUpperCase());
}

function promotionOf({ terms, uses }: Entry): Promotion {
  return { ...terms, uses };
}
