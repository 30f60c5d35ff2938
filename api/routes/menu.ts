import { z } from 'zod';
import { shortOf, needsOf } from '../../domain/inventory/recipe.js';
import { LIMITS } from '../../domain/limits.js';
import { ingredientsOf } from '../../domain/menu/menu.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { anyoneAtLocation, atLocation } from '../access.js';
import { NO_CONTENT, ok, route, saved } from '../route.js';
import { echoedId, idSchema, listWithIds, moneySchema, nameSchema } from '../schemas/fields.js';
import { loadShop } from '../shop.js';

const path = '/v1/locations/{location}/menu/items/{item}';
const access = atLocation('manage_menu');

const recipe = z
  .array(z.strictObject({ ingredient: idSchema, quantity: z.int().min(1).max(1_000_000) }))
  .max(100)
  .default([]);
const priced = { id: idSchema, name: nameSchema, price: moneySchema };
const groupFields = {
  id: idSchema,
  name: nameSchema,
  min: z.int().min(0),
  max: z.int().min(1).max(LIMITS.optionsPerLine),
};
const groupSchema = z
  .strictObject({
    ...groupFields,
    options: listWithIds(z.strictObject({ ...priced, recipe }), 100).min(1),
  })
  .refine(({ min, max }) => min <= max, { path: ['min'], error: 'must not be above max' });

const dishBody = z.strictObject({
  id: echoedId,
  name: nameSchema,
  price: moneySchema,
  category: nameSchema.nullable().default(null),
  station: idSchema.nullable().default(null),
  prepSeconds: z.int().min(0).max(86_400).default(300),
  recipe,
  variants: listWithIds(z.strictObject(priced), 100).default([]),
  modifierGroups: listWithIds(groupSchema, 50).default([]),
});
const dishSchema = dishBody.extend({ id: z.string() }).meta({ id: 'Dish' });

const offerSchema = z.object({
  ...priced,
  category: z.string().nullable(),
  available: z.boolean(),
  variants: z.array(z.object(priced)),
  modifierGroups: z.array(z.object({ ...groupFields, options: z.array(z.object(priced)) })),
});

export const menuRoutes = [
  route(
    {
      method: 'get',
      path: '/v1/locations/{location}/menu',
      summary: 'Read the menu as guests see it',
      access: anyoneAtLocation,
      answer: z.object({ currency: z.string(), items: z.array(offerSchema) }),
    },
    async ({ location }, { store }) => {
      const { menu, available } = await loadShop(store, location);
      const items = [...menu.dishes.values()].map((dish) => ({
        id: dish.id,
        name: dish.name,
        category: dish.category,
        price:
          dish.variants.length > 0
            ? Math.min(...dish.variants.map(({ price }) => price))
            : dish.price,
        available: shortOf(needsOf([{ ...dish, quantity: 1 }]), available).length === 0,
        variants: dish.variants,
        modifierGroups: dish.modifierGroups.map((group) => ({
          ...group,
          options: group.options.map(({ recipe, ...option }) => option),
        })),
      }));
      return ok({ currency: location.currency, items });
    },
  ),

  route(
    { method: 'get', path, summary: 'Read a dish with its recipe', access, answer: dishSchema },
    async ({ location, params }, { store }) => {
      const dish = (await store.menus.get(location.id)).dishes.get(params.item);
      return dish ? ok(dish) : noSuchDish(params.item);
    },
  ),

  route(
    {
      method: 'put',
      path,
      summary: 'Create or replace a dish',
      access,
      body: dishBody,
      answer: dishSchema,
      statuses: [200, 201],
    },
    async ({ location, by, params, body }, { store }) => {
      const dish = { ...body, id: params.item };
      if (dish.station !== null && !location.stations.some(({ id }) => id === dish.station)) {
        return refuse(
          'invalid_request',
          `${location.name} has no station "${dish.station}".`,
          'station',
        );
      }
      const known = await store.inventory.available(location.id);
      const stray = ingredientsOf(dish).find((id) => !known.has(id));
      if (stray) return refuse('invalid_request', `There is no ingredient "${stray}".`, 'recipe');

      const before = await store.menus.publish(location.id, dish.id, dish, by);
      return isRefused(before) ? before : saved(dish, before === null);
    },
  ),

  route(
    { method: 'delete', path, summary: 'Take a dish off the menu', access },
    async ({ location, by, params }, { store }) =>
      (await store.menus.publish(location.id, params.item, null, by))
        ? NO_CONTENT
        : noSuchDish(params.item),
  ),
];

function noSuchDish(id: string): Refused {
  return refuse('not_found', `There is no dish "${id}".`);
}
