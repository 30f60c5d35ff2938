import { mapPage } from '../../../platform/page.js';
import { pageOf, pageQuery } from '../../../schemas/fields.js';
import {
  dishCostingSchema,
  ingredientBody,
  ingredientSchema,
  ingredientView,
} from '../../../schemas/stock.js';
import {
  deleteIngredient,
  listDishCosts,
  listIngredients,
  readIngredient,
  saveIngredient,
} from '../../../application/stock/ingredients.js';
import { noContent, ok, saved } from '../../replies.js';
import { route } from '../../route.js';

const path = '/v1/locations/{location}/ingredients/{ingredient}';

export const stockRoutes = [
  route({
    method: 'get',
    path: '/v1/locations/{location}/ingredients',
    summary: 'List the ingredients and their stock',
    useCase: listIngredients,
    query: pageQuery,
    answer: pageOf(ingredientSchema),
    call: async ({ query }, run) => ok(mapPage(await run(query), ingredientView)),
  }),

  route({
    method: 'get',
    path,
    summary: 'Read an ingredient and its stock',
    useCase: readIngredient,
    answer: ingredientSchema,
    call: async ({ params }, run) => ok(await run(params.ingredient), ingredientView),
  }),

  route({
    method: 'put',
    path,
    summary:
      'Create or describe an ingredient. A detail that is left out stays, and only movements change its stock',
    useCase: saveIngredient,
    body: ingredientBody,
    answer: ingredientSchema,
    statuses: [200, 201],
    call: async ({ params, body }, run) =>
      saved(await run(params.ingredient, body), ingredientView),
  }),

  route({
    method: 'delete',
    path,
    summary: 'Delete an ingredient that no recipe and no open purchase order has',
    useCase: deleteIngredient,
    call: async ({ params }, run) => noContent(await run(params.ingredient)),
  }),

  route({
    method: 'get',
    path: '/v1/locations/{location}/menu/costs',
    summary: 'List what each dish, variant and option costs to make, and its margin',
    useCase: listDishCosts,
    query: pageQuery,
    answer: pageOf(dishCostingSchema),
    call: async ({ query }, run) => ok(await run(query)),
  }),
];
