import { ingredientsOf } from '../../../domain/menu/menu.js';
import { referenceOf, tally } from '../../../domain/purchasing/purchase-order.js';
import { isRefused, refuse, type Refused } from '../../../domain/refusal.js';
import { costDish } from '../../../domain/stock/costing.js';
import { mapPage, pageThrough } from '../../../platform/page.js';
import { noSuchIngredient } from '../../../store/stock/stock-update.js';
import type { Store } from '../../../store/store.js';
import { atLocation } from '../../../application/access.js';
import { NO_CONTENT, ok, route, saved } from '../../old-route.js';
import { pageOf, pageQuery } from '../../../schemas/fields.js';
import {
  dishCostingSchema,
  ingredientBody,
  ingredientSchema,
  ingredientView,
} from '../../../schemas/stock.js';

const path = '/v1/locations/{location}/ingredients/{ingredient}';
const access = atLocation('manage_stock');

export const stockRoutes = [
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
      ok(mapPage(await store.ingredients.list(location.id, query), ingredientView)),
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
      const ingredient = await store.ingredients.get(location.id, params.ingredient);
      return ingredient ? ok(ingredientView(ingredient)) : noSuchIngredient(params.ingredient);
    },
  ),

  route(
    {
      method: 'put',
      path,
      summary:
        'Create or describe an ingredient. A detail that is left out stays, and only movements change its stock',
      access,
      body: ingredientBody,
      answer: ingredientSchema,
      statuses: [200, 201],
    },
    async ({ location, by, params: { ingredient: id }, body }, { store }) => {
      const before = await store.ingredients.get(location.id, id);
      const user = before && before.unit !== body.unit && (await userOf(store, location.id, id));
      if (user)
        return refuse(
          'conflict',
          `The recipe of ${user} measures it in ${before.unit}. Take it out of that first.`,
          'unit',
        );
      const bought =
        before && before.unit !== body.unit && (await refuseIfOnOrder(store, location.id, id));
      if (bought) return bought;
      const ingredient = await store.ingredients.describe(location.id, { ...body, id }, by);
      return isRefused(ingredient) ? ingredient : saved(ingredientView(ingredient), !before);
    },
  ),

  route(
    {
      method: 'delete',
      path,
      summary: 'Delete an ingredient that no recipe and no open purchase order has',
      access,
    },
    async ({ location, by, params: { ingredient } }, { store }) => {
      const user = await userOf(store, location.id, ingredient);
      if (user) return refuse('conflict', `Take it out of the recipe of ${user} first.`);
      return (
        (await refuseIfOnOrder(store, location.id, ingredient)) ??
        (await store.ingredients.delete(location.id, ingredient, by)) ??
        NO_CONTENT
      );
    },
  ),

  route(
    {
      method: 'get',
      path: '/v1/locations/{location}/menu/costs',
      summary: 'List what each dish, variant and option costs to make, and its margin',
      access,
      query: pageQuery,
      answer: pageOf(dishCostingSchema),
    },
    async ({ location, query }, { store }) => {
      const [menu, pantry] = await Promise.all([
        store.menus.get(location.id),
        store.ingredients.pantry(location.id),
      ]);
      return ok(
        mapPage(pageThrough(menu.entries.dish, query), (dish) =>
          costDish(dish, menu, pantry, location),
        ),
      );
    },
  ),
];

/** The name of a dish, group or prepared item whose recipe has the ingredient. */
async function userOf(store: Store, locationId: string, id: string): Promise<string | undefined> {
  const [pantry, ...menus] = await Promise.all([
    store.ingredients.pantry(locationId),
    store.menus.get(locationId),
    store.menus.getDraft(locationId),
  ]);
  const onMenus = menus.flatMap((menu) =>
    [...menu.entries.group.values(), ...menu.entries.dish.values()].filter((entry) =>
      ingredientsOf(menu, entry).includes(id),
    ),
  );
  const prepared = [...pantry.values()].filter(({ batch }) =>
    batch?.recipe.some(({ ingredient }) => ingredient === id),
  );
  return [...onMenus, ...prepared][0]?.name;
}

async function refuseIfOnOrder(
  store: Store,
  locationId: string,
  id: string,
): Promise<Refused | null> {
  const order = (await store.purchaseOrders.open(locationId)).find((open) =>
    tally(open).some(({ ingredient, due }) => ingredient === id && due > 0),
  );
  if (!order) return null;
  const detail = `It is on ${referenceOf(order)} from ${order.supplier.name}. Receive or cancel that first.`;
  return refuse('conflict', detail);
}
