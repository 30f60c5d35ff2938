import { z } from 'zod';
import { availableOf, type Ingredient } from '../../domain/inventory/ingredient.js';
import { MOVEMENT_KINDS, STAFF_MOVEMENTS } from '../../domain/inventory/stock.js';
import { UNITS } from '../../domain/inventory/units.js';
import { LIMITS } from '../../domain/limits.js';
import { ingredientsOf } from '../../domain/menu/menu.js';
import { isRefused, refuse } from '../../domain/refusal.js';
import { iso } from '../../domain/time.js';
import { noSuchIngredient } from '../../store/inventory.js';
import { mapPage } from '../../store/page.js';
import { atLocation } from '../access.js';
import { NO_CONTENT, ok, route, saved } from '../route.js';
import {
  actorSchema,
  echoedId,
  idempotencyKeySchema,
  nameSchema,
  noteSchema,
  pageOf,
  pageQuery,
  timeSchema,
} from '../schemas/fields.js';

const path = '/v1/locations/{location}/ingredients/{ingredient}';
const access = atLocation('manage_stock');

const description = { name: nameSchema, unit: z.enum(UNITS) };
const balance = { onHand: z.int(), reserved: z.int(), wasted: z.int() };
const ingredientSchema = z
  .object({ id: z.string(), ...description, ...balance, available: z.int() })
  .meta({ id: 'Ingredient' });
const movementSchema = z.object({
  id: z.string(),
  kind: z.enum(MOVEMENT_KINDS),
  change: z.object(balance),
  by: actorSchema,
  orderId: z.string().optional(),
  reason: z.string().optional(),
  at: timeSchema,
});

export const inventoryRoutes = [
  route(
    {
      method: 'get',
      path: '/v1/locations/{location}/ingredients',
      summary: 'List the ingredients and their stock',
      access,
      query: pageQuery,
      answer: pageOf(ingredientSchema),
    },
    async ({ location, query }, { store }) =>
      ok(mapPage(await store.inventory.list(location.id, query), view)),
  ),

  route(
    {
      method: 'get',
      path,
      summary: 'Read an ingredient and its stock',
      access,
      answer: ingredientSchema,
    },
    async ({ location, params }, { store }) => {
      const ingredient = await store.inventory.get(location.id, params.ingredient);
      return ingredient ? ok(view(ingredient)) : noSuchIngredient(params.ingredient);
    },
  ),

  route(
    {
      method: 'put',
      path,
      summary: 'Create or rename an ingredient. Only movements change its stock',
      access,
      body: z.strictObject({ id: echoedId, ...description }),
      answer: ingredientSchema,
      statuses: [200, 201],
    },
    async ({ location, by, params, body }, { store }) => {
      const result = await store.inventory.describe(
        location.id,
        { ...body, id: params.ingredient },
        by,
      );
      return isRefused(result) ? result : saved(view(result.ingredient), result.created);
    },
  ),

  route(
    { method: 'delete', path, summary: 'Delete an ingredient that no recipe uses', access },
    async ({ location, by, params: { ingredient } }, { store }) => {
      const menus = [await store.menus.get(location.id), await store.menus.getDraft(location.id)];
      const [user] = menus.flatMap((menu) =>
        [...menu.entries.group.values(), ...menu.entries.dish.values()].filter((entry) =>
          ingredientsOf(menu, entry).includes(ingredient),
        ),
      );
      if (user) return refuse('conflict', `Take it out of the recipe of ${user.name} first.`);
      return (await store.inventory.delete(location.id, ingredient, by)) ?? NO_CONTENT;
    },
  ),

  route(
    {
      method: 'post',
      path: `${path}/movements`,
      summary: 'Record a delivery, waste or a count',
      access,
      headers: z.object({ 'idempotency-key': idempotencyKeySchema.optional() }),
      body: z.strictObject({
        kind: z.enum(STAFF_MOVEMENTS),
        quantity: z.int().min(0).max(LIMITS.stockQuantity),
        reason: noteSchema.optional(),
      }),
      answer: ingredientSchema,
      statuses: [201],
    },
    async ({ location, by, params, headers, body }, { store }) => {
      const asked = { ...body, idempotencyKey: headers['idempotency-key'] };
      const ingredient = await store.inventory.move(location.id, params.ingredient, asked, by);
      return isRefused(ingredient) ? ingredient : saved(view(ingredient), true);
    },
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
    async ({ location, params, query }, { store }) => {
      const page = await store.stockLedger.linesOf(location.id, params.ingredient, query);
      return ok(
        mapPage(page, ({ id, kind, change, by, orderId, reason, at }) => ({
          id,
          kind,
          change,
          by,
          orderId,
          reason,
          at: iso(at),
        })),
      );
    },
  ),
];

function view(ingredient: Ingredient): z.infer<typeof ingredientSchema> {
  return { ...ingredient, available: availableOf(ingredient) };
}
