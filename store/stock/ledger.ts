import type { ClientSession } from 'mongoose';
import { businessDayOf } from '../../domain/locations/business-day.js';
import type { PublicEvent } from '../../domain/integrations/events.js';
import { countMovement, isReported } from '../../domain/books/roll-ups/count.js';
import { Tally } from '../../domain/books/roll-ups/tally.js';
import { availableOf, type Balance } from '../../domain/stock/ingredient.js';
import { needsAlert } from '../../domain/stock/low-stock.js';
import type { StockChange } from '../../domain/stock/movements.js';
import type { Audit } from '../staff/audit.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import { keyAt } from '../mongo/ids.js';
import type { Locations } from '../locations/locations.js';
import type { Outbox } from '../outbox.js';
import type { Page, PageRequest } from '../../platform/page.js';
import type { RollUps } from '../books/roll-ups.js';
import { StockUpdate, type LedgerLine, type StockEntry } from './stock-update.js';

/** The only writer of balances, so that each always equals the sum of its ledger lines. */
export class StockLedger {
  readonly stock: Collection<StockEntry>;
  private readonly lines: Collection<LedgerLine>;

  constructor(
    db: Database,
    private readonly audit: Audit,
    private readonly outbox: Outbox,
    private readonly locations: Locations,
    private readonly rollUps: RollUps,
  ) {
    this.stock = db.collection('ingredients', [
      { locationId: 1, id: 1, _id: 1 },
      [{ isShort: 1, locationId: 1 }, { partialFilterExpression: { isShort: true } }],
    ]);
    this.lines = db.collection('stock_movements', [
      { locationId: 1, ingredient: 1, at: 1, _id: 1 },
      { locationId: 1, kind: 1, at: 1, _id: 1 },
      [{ locationId: 1, day: 1 }, { partialFilterExpression: { day: { $exists: true } } }],
      [{ orderId: 1 }, { sparse: true }],
      [{ idempotencyKey: 1 }, { sparse: true }],
    ]);
  }

  async open(locationId: string, ids: string[], session: ClientSession): Promise<StockUpdate> {
    const entries = await this.stock.getMany(
      [...new Set(ids)].map((id) => keyAt(locationId, id)),
      session,
    );
    return new StockUpdate(locationId, new Map(entries.map((entry) => [entry.id, entry])));
  }

  async save(update: StockUpdate, session: ClientSession): Promise<void> {
    if (update.lines.length === 0) return;
    const ids = [...new Set(update.lines.map((line) => line.ingredient))];
    const changed = ids
      .map((id) => update.changeOf(id))
      .filter(({ before, available }) => before !== available);
    const alerts = changed.flatMap(({ id }) => alertIfLow(update, id));
    await this.stock.setMany(
      ids.map((id) => [keyAt(update.locationId, id), update.entry(id)]),
      session,
    );
    const days = await this.report(update, session);
    await this.lines.insert(
      update.lines.map((line) => ({ _id: line.id, ...line, ...days.get(line.id) })),
      session,
    );
    await this.audit.append(update.changes, session);
    await this.announce(update.locationId, changed, session, alerts);
  }

  async announce(
    locationId: string,
    ingredients: StockChange[],
    session: ClientSession,
    alerts: PublicEvent[] = [],
  ): Promise<void> {
    if (ingredients.length === 0) return;
    await this.outbox.add(
      [{ type: 'stock.changed', payload: { locationId, ingredients } }, ...alerts],
      session,
    );
  }

  locationsThatAreShort(): Promise<string[]> {
    return this.stock.distinct('locationId', { isShort: true });
  }

  async everMoved(locationId: string, ids: string[], session: ClientSession): Promise<Set<string>> {
    const filter = { locationId, ingredient: { $in: ids } };
    return new Set(await this.lines.distinct('ingredient', filter, session));
  }

  async lineWithKey(
    locationId: string,
    idempotencyKey: string,
    session: ClientSession,
  ): Promise<LedgerLine | undefined> {
    return (await this.lines.find({ locationId, idempotencyKey }, { limit: 1, session }))[0];
  }

  async line(locationId: string, id: string, session?: ClientSession): Promise<LedgerLine | null> {
    const line = await this.lines.get(id, session);
    return line?.locationId === locationId ? line : null;
  }

  async wasCountedSince(
    { locationId, ingredient, at }: LedgerLine,
    session: ClientSession,
  ): Promise<boolean> {
    const filter = { locationId, ingredient, kind: 'count' as const, at: { $gte: at } };
    return (await this.lines.find(filter, { limit: 1, session })).length > 0;
  }

  async reversedAmong(ids: string[]): Promise<Set<string | undefined>> {
    const filter = { idempotencyKey: { $in: ids.map(reversalKeyOf) } };
    const reversals = await this.lines.find(filter, { limit: Math.max(1, ids.length) });
    return new Set(reversals.map(({ reverses }) => reverses));
  }

  linesOf(
    locationId: string,
    only: { ingredient: string } | { kinds: LedgerLine['kind'][] },
    request: PageRequest,
  ): Promise<Page<LedgerLine>> {
    const filter = 'kinds' in only ? { kind: { $in: only.kinds } } : only;
    return this.lines.page({ locationId, ...filter }, { by: 'at', direction: -1 }, request);
  }

  /** A page at a time, the earliest first. */
  linesWithin(
    locationId: string,
    kinds: LedgerLine['kind'][],
    span: { from: number; to: number },
  ): AsyncGenerator<LedgerLine[]> {
    return this.lines.pages(
      { locationId, kind: { $in: kinds }, at: { $gte: span.from, $lt: span.to } },
      'at',
    );
  }

  async linesOfOrders(orderIds: string[]): Promise<LedgerLine[]> {
    const found: LedgerLine[] = [];
    for await (const lines of this.lines.pages({ orderId: { $in: orderIds } }, 'id', 5000))
      found.push(...lines);
    return found;
  }

  async sumOf(
    locationId: string,
    ingredient: string,
    session: ClientSession,
  ): Promise<Balance | undefined> {
    const totals = {
      onHand: { $sum: '$change.onHand' },
      reserved: { $sum: '$change.reserved' },
      wasted: { $sum: '$change.wasted' },
    };
    const pipeline = [{ $match: { locationId, ingredient } }, { $group: { _id: null, ...totals } }];
    return (await this.lines.aggregate<Balance>(pipeline, { session }))[0];
  }

  /** Adds sales, waste and variances to today's roll-up. Gives the day of each line that it added. */
  private async report(
    update: StockUpdate,
    session: ClientSession,
  ): Promise<Map<string, { day: string }>> {
    const { locationId } = update;
    const lines = update.lines.filter(
      ({ kind, ingredient }) => isReported(kind) && update.entry(ingredient).countsUntil === null,
    );
    if (lines.length === 0) return new Map();
    // An ingredient's first count is its opening stock, and no variance.
    const counted = lines.flatMap(({ kind, ingredient }) => (kind === 'count' ? ingredient : []));
    const known = counted.length > 0 ? await this.everMoved(locationId, counted, session) : null;
    const reported = lines.filter((line) => line.kind !== 'count' || known?.has(line.ingredient));

    const day = businessDayOf(await this.locations.clockOf(locationId, session), Date.now());
    const change = new Tally();
    for (const line of reported) countMovement(line, change);
    await this.rollUps.note(locationId, day, change, session);
    return new Map(reported.map(({ id }) => [id, { day }]));
  }
}

/** The idempotency key that lets a ledger line be reversed only once. */
export function reversalKeyOf(lineId: string): string {
  // Not translated: an idempotency key.
  return `reversal of ${lineId}`;
}

/** The time of the alert is written with the movement, so two workers cannot both raise it. */
function alertIfLow(update: StockUpdate, id: string): PublicEvent[] {
  const [before, after, now] = [update.opening.get(id), update.entry(id), Date.now()];
  if (!before || after.deleted || after.countsUntil !== null) return [];
  if (!needsAlert(before, after, after.alertedAt, now)) return [];
  update.change(id, { alertedAt: now });
  const { locationId, name, unit, lowAt } = after;
  const payload = { locationId, ingredient: id, name, unit, lowAt, available: availableOf(after) };
  return [{ type: 'stock.low', payload }];
}
