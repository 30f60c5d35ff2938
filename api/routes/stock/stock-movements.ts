import { z } from 'zod';
import { forbidden, may, type Actor } from '../../../domain/staff/access.js';
import type { Location } from '../../../domain/locations/location.js';
import { scale } from '../../../domain/money.js';
import { cookedOf } from '../../../domain/orders/compensations.js';
import { isRefused, refuse, type Refused } from '../../../domain/refusal.js';
import type { Ingredient } from '../../../domain/stock/ingredient.js';
import { MOVEMENT_KINDS } from '../../../domain/stock/movements.js';
import { needsOf, type Portion } from '../../../domain/stock/recipe.js';
import { STAFF_MOVEMENTS } from '../../../domain/stock/staff-movements.js';
import { iso } from '../../../domain/time.js';
import { mapPage, sliceOf, type Page } from '../../../platform/page.js';
import { noSuchIngredient, type LedgerLine } from '../../../store/stock/stock-update.js';
import type { StockCall } from '../../../store/stock/movements.js';
import type { Store } from '../../../store/store.js';
import { atLocation } from '../../../application/access.js';
import { fingerprintOf } from '../../../application/idempotency.js';
import { ok, route, saved, type Reply } from '../../old-route.js';
import {
  commaSeparated,
  idempotencyKeySchema,
  idSchema,
  moneySchema,
  noteSchema,
  pageOf,
  pageQuery,
  shortPageQuery,
} from '../../../schemas/fields.js';
import {
  amountSchema,
  ingredientSchema,
  ingredientView,
  movementSchema,
  quantitySchema,
  type MovementView,
} from '../../../schemas/stock.js';

const path = '/v1/locations/{location}/ingredients/{ingredient}';
const access = atLocation('manage_stock');
const MAX_BATCHES = 1000;

const keyed = z.object({ 'idempotency-key': idempotencyKeySchema });
const posting = { method: 'post' as const, access, answer: ingredientSchema, statuses: [201] };
const amount = {
  quantity: amountSchema,
  unit: idSchema.optional().meta({
    description:
      "A measure such as kg, or a purchase unit's id. Without it, the quantity is in whole recipe units.",
  }),
};
const movementBody = z
  .strictObject({
    kind: z.enum(STAFF_MOVEMENTS),
    ...amount,
    reason: noteSchema.optional(),
    price: moneySchema.optional().meta({ description: 'What a delivery cost in all.' }),
    isShelfOnly: z.boolean().optional().meta({
      description:
        'The count left out what is cooking or waits to be handed over, so Hotpass adds that.',
    }),
  })
  .refine(({ kind, price }) => price === undefined || kind === 'delivery', {
    path: ['price'],
    error: 'is for a delivery only',
  })
  .refine(({ kind, isShelfOnly }) => !isShelfOnly || kind === 'count', {
    path: ['isShelfOnly'],
    error: 'is for a count only',
  });

export const stockMovementRoutes = [
  route(
    {
      ...posting,
      path: `${path}/movements`,
      summary: 'Record a delivery, waste or a count',
      headers: keyed.partial(),
      body: movementBody,
    },
    async (request, { store }) => {
      const call = callOf(request);
      const portions = request.body.isShelfOnly ? await cookingAt(store, call.locationId) : [];
      const cooking = portions.find(({ ingredient }) => ingredient === call.id)?.quantity;
      return answer(await store.stockMovements.move(call, request.body, cooking));
    },
  ),

  route(
    {
      ...posting,
      path: `${path}/transfers`,
      summary: 'Send stock to another location, where the caller manages stock too',
      headers: keyed,
      body: z.strictObject({ to: idSchema, ...amount }),
    },
    async (request, { store }) => {
      const { principal, location, body } = request;
      if (!may(principal, 'manage_stock', body.to)) return forbidden('manage_stock');
      if (body.to === location.id || !(await store.locations.get(body.to)))
        return refuse('invalid_request', `There is no other location "${body.to}".`, 'to');
      return answer(await store.stockMovements.transfer(callOf(request), body.to, body));
    },
  ),

  route(
    {
      ...posting,
      path: `${path}/batches`,
      summary: 'Record that a prepared item was made, which uses up its ingredients',
      headers: keyed,
      body: z.strictObject({
        batches: amountSchema.positive().max(MAX_BATCHES).default(1),
        yield: quantitySchema
          .min(1)
          .optional()
          .meta({ description: 'What came out in all, if not what the recipe says.' }),
      }),
    },
    async (request, { store }) => {
      const call = callOf(request);
      const item = await store.ingredients.get(call.locationId, call.id);
      if (!item) return noSuchIngredient(call.id);
      if (!item.batch)
        return refuse('conflict', `${item.name} has no recipe. Give it a batch first.`);
      const times = (quantity: number): number =>
        Math.max(1, scale(quantity, Math.round(request.body.batches * 1000), 1000));
      const used = needsOf([{ ...item.batch, quantity: 1 }]).map((each) => ({
        ...each,
        quantity: times(each.quantity),
      }));
      return answer(
        await store.stockMovements.makeBatch(
          call,
          used,
          request.body.yield ?? times(item.batch.yield),
        ),
      );
    },
  ),

  route(
    {
      ...posting,
      path: '/v1/locations/{location}/movements/{movement}/reversal',
      summary: 'Undo a delivery or waste that was recorded by mistake. A repeat does nothing',
      body: z.strictObject({ reason: noteSchema.optional() }),
    },
    async ({ location, by, params, body }, { store }) => {
      const line = await store.stockLedger.line(location.id, params.movement);
      if (!line) return refuse('not_found', 'There is no such movement.');
      return answer(await store.stockMovements.reverse(line, by, body.reason));
    },
  ),

  route(
    {
      method: 'get',
      path: '/v1/locations/{location}/cooking',
      summary: 'List the stock that has left the shelves for orders that are still open',
      access,
      query: shortPageQuery,
      answer: pageOf(z.object({ ingredient: z.string(), quantity: z.int() })),
    },
    async ({ location, query }, { store }) =>
      ok(sliceOf(await cookingAt(store, location.id), query)),
  ),

  route(
    {
      method: 'get',
      path: `${path}/movements`,
      summary: "Read an ingredient's ledger, the newest first",
      access,
      query: pageQuery,
      answer: pageOf(movementSchema),
    },
    async ({ location, params: { ingredient }, query }, { store }) =>
      ok(
        await named(
          store,
          location,
          await store.stockLedger.linesOf(location.id, { ingredient }, query),
        ),
      ),
  ),

  route(
    {
      method: 'get',
      path: '/v1/locations/{location}/movements',
      summary: 'Read the whole ledger, or such as its waste or its counts, the newest first',
      access,
      query: pageQuery.extend({ kind: commaSeparated(z.array(z.enum(MOVEMENT_KINDS))) }),
      answer: pageOf(movementSchema),
    },
    async ({ location, query }, { store }) => {
      const kinds = query.kind.length > 0 ? query.kind : [...MOVEMENT_KINDS];
      return ok(
        await named(
          store,
          location,
          await store.stockLedger.linesOf(location.id, { kinds }, query),
        ),
      );
    },
  ),
];

interface Request {
  location: Location;
  by: Actor;
  params: { ingredient: string };
  headers: { 'idempotency-key'?: string };
  body: object;
}

function callOf({ location, by, params: { ingredient: id }, headers, body }: Request): StockCall {
  const idempotencyKey = headers['idempotency-key'];
  const fingerprint = idempotencyKey && fingerprintOf({ by, idempotencyKey, body: [id, body] });
  return { locationId: location.id, id, by, idempotencyKey, fingerprint };
}

async function cookingAt(store: Store, locationId: string): Promise<Portion[]> {
  const orders = await store.orders.openAt(locationId);
  return needsOf(orders.map((order) => ({ recipe: cookedOf(order), quantity: 1 })));
}

function answer(result: Ingredient | Refused): Reply<z.infer<typeof ingredientSchema>> | Refused {
  return isRefused(result) ? result : saved(ingredientView(result), true);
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
