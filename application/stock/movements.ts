import type { Location } from '../../domain/locations/location.js';
import { scale } from '../../domain/money.js';
import { cookedOf } from '../../domain/orders/compensations.js';
import { refuse } from '../../domain/refusal.js';
import { forbidden, may, type Actor } from '../../domain/staff/access.js';
import { MOVEMENT_KINDS, type Movement } from '../../domain/stock/movements.js';
import { needsOf, type Portion } from '../../domain/stock/recipe.js';
import type { Amount, StaffMovement } from '../../domain/stock/staff-movements.js';
import { iso } from '../../domain/time.js';
import { mapPage, sliceOf, type Page, type PageRequest } from '../../platform/page.js';
import type { MovementView } from '../../schemas/stock.js';
import type { StockCall } from '../../store/stock/movements.js';
import { noSuchIngredient, type LedgerLine } from '../../store/stock/stock-update.js';
import type { Store } from '../../store/store.js';
import { phrase } from '../../domain/language/phrase.js';
import { atLocation } from '../access.js';
import { fingerprintOf } from '../idempotency.js';
import { useCase } from '../use-case.js';
import { spanOfBusinessDays } from '../../domain/locations/business-day.js';
import type { Days } from '../../store/mongo/days.js';

/** Requests with the same idempotency key are applied once. */
interface StockRequest<Body> {
  ingredient: string;
  idempotencyKey?: string;
  body: Body;
}

const access = atLocation('manage_stock');

export const recordMovement = useCase(
  access,
  async (
    { location, by },
    { store },
    request: StockRequest<StaffMovement & { isShelfOnly?: boolean }>,
  ) => {
    const call = callOf(location, by, request);
    const portions = request.body.isShelfOnly ? await cookingAt(store, call.locationId) : [];
    const cooking = portions.find(({ ingredient }) => ingredient === call.id)?.quantity;
    return store.stockMovements.move(call, request.body, cooking);
  },
);

export const transferStock = useCase(
  access,
  async (
    { principal, location, by },
    { store },
    request: StockRequest<Amount & { to: string }>,
  ) => {
    const { body } = request;
    if (!may(principal, 'manage_stock', body.to)) return forbidden('manage_stock');
    const other = await store.locations.get(body.to);
    if (other?.organisation !== location.organisation || other.id === location.id)
      return refuse(
        'invalid_request',
        phrase('There is no other location "{id}".', { id: body.to }),
        'to',
      );
    const to = { id: other.id, hasSameCurrency: other.currency === location.currency };
    return store.stockMovements.transfer(callOf(location, by, request), to, body);
  },
);

export const makeBatches = useCase(
  access,
  async (
    { location, by },
    { store },
    request: StockRequest<{ batches: number; yield?: number }>,
  ) => {
    const call = callOf(location, by, request);
    const item = await store.ingredients.get(call.locationId, call.id);
    if (!item) return noSuchIngredient(call.id);
    if (!item.batch)
      return refuse(
        'conflict',
        phrase('{name} has no recipe. Give it a batch first.', { name: item.name }),
      );
    const times = (quantity: number): number =>
      Math.max(1, scale(quantity, Math.round(request.body.batches * 1000), 1000));
    const used = needsOf([{ ...item.batch, quantity: 1 }]).map((each) => ({
      ...each,
      quantity: times(each.quantity),
    }));
    return store.stockMovements.makeBatch(
      call,
      used,
      request.body.yield ?? times(item.batch.yield),
    );
  },
);

export const reverseMovement = useCase(
  access,
  async ({ location, by }, { store }, id: string, reason?: string) => {
    const line = await store.stockLedger.line(location.id, id);
    if (!line) return refuse('not_found', 'There is no such movement.');
    return store.stockMovements.reverse(line, by, reason);
  },
);

export const listCookingStock = useCase(
  access,
  async ({ location }, { store }, page: Partial<PageRequest>) =>
    sliceOf(await cookingAt(store, location.id), page),
);

export const listIngredientMovements = useCase(
  access,
  async ({ location }, { store }, ingredient: string, page: PageRequest) =>
    named(store, location, await store.stockLedger.linesOf(location.id, { ingredient }, page)),
);

export const listMovements = useCase(
  access,
  async ({ location }, { store }, query: PageRequest & { kind: Movement['kind'][] }) => {
    const kinds = query.kind.length > 0 ? query.kind : [...MOVEMENT_KINDS];
    return named(store, location, await store.stockLedger.linesOf(location.id, { kinds }, query));
  },
);

/** Every movement that changed what is on hand, the earliest first, read a page at a time. */
export const exportMovements = useCase(access, ({ location }, { store }, days: Days) => {
  const kinds = MOVEMENT_KINDS.filter((kind) => kind !== 'reserve' && kind !== 'release');
  async function* movements(): AsyncGenerator<MovementView & { byName?: string }> {
    for await (const lines of store.stockLedger.linesWithin(
      location.id,
      kinds,
      spanOfBusinessDays(location, days),
    )) {
      const { items } = await named(store, location, { items: lines, nextCursor: null });
      const names = await store.audit.namesOf(
        location.id,
        items.map(({ by }) => by.id),
      );
      yield* items.map((line) => ({ ...line, byName: names.get(line.by.id) }));
    }
  }
  return Promise.resolve({ location, movements: movements() });
});

function callOf(location: Location, by: Actor, request: StockRequest<object>): StockCall {
  const { ingredient: id, idempotencyKey, body } = request;
  const fingerprint = idempotencyKey && fingerprintOf({ by, idempotencyKey, body: [id, body] });
  return { locationId: location.id, id, by, idempotencyKey, fingerprint };
}

async function cookingAt(store: Store, locationId: string): Promise<Portion[]> {
  const orders = await store.orders.openAt(locationId);
  return needsOf(orders.map((order) => ({ recipe: cookedOf(order), quantity: 1 })));
}

async function named(
  store: Store,
  { id }: Location,
  page: Page<LedgerLine>,
): Promise<Page<MovementView>> {
  const known = await store.ingredients.everKnown(
    id,
    page.items.map((line) => line.ingredient),
  );
  const reversed = await store.stockLedger.reversedAmong(page.items.map((line) => line.id));
  return mapPage(
    page,
    ({ locationId, correlationId, idempotencyKey, fingerprint, day, costBefore, ...line }) => {
      const { name = line.ingredient, unit = 'each' } = known.get(line.ingredient) ?? {};
      return { ...line, name, unit, isReversed: reversed.has(line.id), at: iso(line.at) };
    },
  );
}
