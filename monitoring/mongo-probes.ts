import { businessDayOf } from '../domain/locations/business-day.js';
import { addDays } from '../domain/calendar.js';
import { CASE_KINDS, newLocationCase, type Case } from '../domain/orders/cases.js';
import { backlogByStation } from '../domain/kitchen/backlog.js';
import type { Location } from '../domain/locations/location.js';
import { sum } from '../domain/money.js';
import type { StoredOrder } from '../domain/orders/order.js';
import { OPEN_STATUSES } from '../domain/orders/status.js';
import { Tally } from '../domain/books/roll-ups/tally.js';
import { iso, MINUTE, SECOND } from '../domain/time.js';
import { PROBE_WITHIN_MS, type Probe, type Reading } from '../platform/telemetry/probes.js';
import type { Closing } from '../store/books/closings.js';
import type { Database } from '../store/mongo/database.js';
import { keyAt } from '../store/mongo/ids.js';
import type { StoredCounts } from '../store/books/roll-ups.js';

const MAX_LOCATIONS = 1_000;
const MAX_DOCUMENTS = 10_000;
/** Caps the documents of each read. MongoDB aborts a read once its probe has timed out. */
const BOUNDS = { limit: MAX_DOCUMENTS, maxTimeMS: PROBE_WITHIN_MS };
const UNBALANCED_FOR_DAYS = 14;
/** A running workflow rejects an expired checkout well within this time. */
const STALLED_AFTER = 5 * MINUTE;

type Place = Pick<Location, 'id' | 'currency' | 'timeZone' | 'dayEndsAt' | 'stations'>;

export function mongoProbes(db: Database): Record<string, Probe> {
  const atPlaces =
    (read: (db: Database, places: Place[]) => Promise<Reading[]>): Probe =>
    async () =>
      read(db, await placesIn(db));
  return {
    kitchen: atPlaces(readKitchen),
    today: atPlaces(readToday),
    cases: atPlaces(readCases),
    closings: atPlaces(readClosings),
    checkouts: () => readStalledCheckouts(db),
    outbox: () => readOutbox(db),
  };
}

async function placesIn(db: Database): Promise<Place[]> {
  const fields = ['id', 'currency', 'timeZone', 'dayEndsAt', 'stations.id'];
  const entries = await db
    .existingCollection<{ location: Place; deleted: boolean }>('locations')
    .select(
      { deleted: false },
      fields.map((field) => `location.${field}`),
      { ...BOUNDS, limit: MAX_LOCATIONS, sort: { _id: 1 } },
    );
  return entries.map(({ location }) => location);
}

async function readKitchen(db: Database, places: Place[]): Promise<Reading[]> {
  const orders = await db.existingCollection<StoredOrder>('orders').select(
    {
      settledAt: null,
      status: { $in: OPEN_STATUSES },
      'tickets.status': { $in: ['new', 'cooking'] },
    },
    ['locationId', 'tickets', 'lines.ticketId', 'lines.prepSeconds'],
    { ...BOUNDS, sort: { createdAt: 1 }, hint: { settledAt: 1, createdAt: 1, _id: 1 } },
  );
  const byPlace = new Map(places.map(({ id }) => [id, [] as StoredOrder[]]));
  for (const order of orders) byPlace.get(order.locationId)?.push(order);

  return places.flatMap(({ id: location, stations }) =>
    [...backlogByStation(stations, byPlace.get(location) ?? [], Date.now())].map(
      ([station, value]): Reading => ({
        gauge: 'hotpass_kitchen_backlog_seconds',
        value,
        labels: { location, station },
      }),
    ),
  );
}

/** From the roll-ups, so the figures are those of the office's reports. */
async function readToday(db: Database, places: Place[]): Promise<Reading[]> {
  const keys = places.map((place) => keyAt(place.id, businessDayOf(place, Date.now())));
  const days = await db
    .existingCollection<Partial<StoredCounts> & { locationId: string }>('roll_ups')
    .select(
      { _id: { $in: keys } },
      ['locationId', 'counts.tickets', 'counts.varianceValue'],
      BOUNDS,
    );
  const countsAt = new Map(days.map(({ locationId, counts }) => [locationId, counts]));

  return places.flatMap(({ id: location, currency, stations }): Reading[] => {
    const tally = new Tally().merge(countsAt.get(location) ?? {});
    const total = (entries: [string, number][]): number => sum(entries.map(([, count]) => count));
    const shares = stations.flatMap(({ id: station }): Reading[] => {
      const tickets = tally.entries('tickets').filter(([key]) => key.startsWith(`${station} `));
      if (tickets.length === 0) return [];
      const value = total(tickets.filter(([key]) => key.endsWith(' on-time'))) / total(tickets);
      return [{ gauge: 'hotpass_station_on_time_ratio', value, labels: { location, station } }];
    });
    const value = total(tally.entries('varianceValue'));
    const labels = { location, currency };
    return [...shares, { gauge: 'hotpass_stock_variance_minor_units', value, labels }];
  });
}

async function readCases(db: Database, places: Place[]): Promise<Reading[]> {
  const counts = await db
    .existingCollection<Case>('cases')
    .aggregate<{ _id: string; count: number }>(
      [
        { $match: { locationId: { $in: places.map(({ id }) => id) }, status: 'open' } },
        { $limit: MAX_DOCUMENTS },
        { $sortByCount: '$kind' },
      ],
      { maxTimeMS: PROBE_WITHIN_MS },
    );
  return CASE_KINDS.map((kind) => ({
    gauge: 'hotpass_open_cases',
    value: counts.find(({ _id }) => _id === kind)?.count ?? 0,
    labels: { kind },
  }));
}

/** A stored closing check never changes, so a day counts only until its case is resolved. */
async function readClosings(db: Database, places: Place[]): Promise<Reading[]> {
  const ids = places.map(({ id }) => id);
  const since = addDays(iso(Date.now()).slice(0, 10), -UNBALANCED_FOR_DAYS);
  const filter = { locationId: { $in: ids }, day: { $gte: since }, balanced: false };
  const closings = await db
    .existingCollection<Closing>('closings')
    .select(filter, ['locationId', 'day'], BOUNDS);
  const cases = closings.map(({ locationId, day }) =>
    newLocationCase(locationId, 'day_unbalanced', 0, day),
  );
  const resolved = await db
    .existingCollection<Case>('cases')
    .select({ _id: { $in: cases.map(({ id }) => id) }, status: 'resolved' }, ['_id'], BOUNDS);
  const isResolved = new Set(resolved.map(({ _id }) => _id));
  const open = cases.filter(({ id }) => !isResolved.has(id));

  return ids.map((location) => ({
    gauge: 'hotpass_unbalanced_days',
    value: open.filter(({ locationId }) => locationId === location).length,
    labels: { location },
  }));
}

async function readStalledCheckouts(db: Database): Promise<Reading[]> {
  const expiresAt = { $lt: Date.now() - STALLED_AFTER };
  const value = await db
    .existingCollection<StoredOrder>('orders')
    .count({ settledAt: null, status: 'PAYMENT_PENDING', expiresAt }, BOUNDS);
  return [{ gauge: 'hotpass_stalled_checkouts', value }];
}

async function readOutbox(db: Database): Promise<Reading[]> {
  const [oldest] = await db
    .existingCollection<{ at: number; sentAt: Date | null }>('outbox')
    .select({ sentAt: null }, ['at'], { ...BOUNDS, limit: 1, sort: { at: 1 } });
  const value = oldest ? Math.max(0, Date.now() - oldest.at) / SECOND : 0;
  return [{ gauge: 'hotpass_outbox_lag_seconds', value }];
}
