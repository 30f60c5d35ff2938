import { z } from 'zod';
import { reorderPoints, type ReorderPoint } from '../../../domain/purchasing/reorder.js';
import { availableOf } from '../../../domain/stock/ingredient.js';
import { UNITS } from '../../../domain/stock/units.js';
import { mapPage, pageThrough } from '../../../platform/page.js';
import { loadForecast, reorder } from '../../../application/purchasing/reorder.js';
import { atLocation } from '../../../application/access.js';
import { tellPurchase } from '../../../application/purchasing/purchase-news.js';
import { ok, route } from '../../old-route.js';
import { daySchema, flagSchema, pageOf, pageQuery } from '../../../schemas/fields.js';
import { purchaseOrderSchema, purchaseView } from '../../../schemas/purchasing.js';
import { packSchema } from '../../../schemas/stock.js';

const access = atLocation('manage_stock');

const pointSchema = z
  .object({
    ingredient: z.string(),
    name: z.string(),
    unit: z.enum(UNITS),
    available: z.int(),
    onOrder: z.int().meta({ description: 'Drafts included.' }),
    leadTimeDemand: z.int(),
    safetyMargin: z.int(),
    lowAt: z.int().nullable(),
    reorderPoint: z.int(),
    orderUpTo: z.int(),
    daysOfHistory: z.int().meta({ description: 'How many trading days the forecast rests on.' }),
    supplier: z.string(),
    pack: packSchema,
    packPrice: z.int(),
    packs: z.int().meta({ description: 'To order now.' }),
    expectedOn: daySchema,
  })
  .meta({ id: 'ReorderPoint' });

export type ReorderPointView = z.infer<typeof pointSchema>;

export const reorderRoutes = [
  route(
    {
      method: 'get',
      path: '/v1/locations/{location}/reorder-points',
      summary: 'List when each bought ingredient is reordered, or with `low` what to order now',
      access,
      query: pageQuery.extend({ low: flagSchema }),
      answer: pageOf(pointSchema),
    },
    async ({ location, query }, { store }) => {
      const forecast = await loadForecast(store, location, Date.now());
      const open = await store.purchaseOrders.open(location.id);
      const pantry = await store.ingredients.pantry(location.id);
      const points = reorderPoints({ ...forecast, pantry }, open)
        .filter(({ packs }) => packs > 0 || !query.low)
        .map((point) => [point.ingredient.id, point] as const);
      const page = pageThrough(new Map(points), query);
      return ok(mapPage(page, (point) => view(point, forecast.demand.daysOfHistory)));
    },
  ),

  route(
    {
      method: 'post',
      path: '/v1/locations/{location}/reorder',
      summary: 'Order what is low now, as the hourly Schedule does. Gives the orders that changed',
      access,
      answer: pageOf(purchaseOrderSchema),
    },
    async ({ location, by }, context) => {
      const orders = await reorder(context.store, location, by, Date.now());
      await Promise.all(orders.map((order) => tellPurchase(context, order)));
      return ok({ items: orders.map(purchaseView), nextCursor: null });
    },
  ),
];

function view(
  { ingredient, supplier, product, ...figures }: ReorderPoint,
  daysOfHistory: number,
): ReorderPointView {
  const { id, name, unit, lowAt } = ingredient;
  return {
    ingredient: id,
    name,
    unit,
    available: availableOf(ingredient),
    lowAt,
    ...figures,
    daysOfHistory,
    supplier: supplier.id,
    pack: product.pack,
    packPrice: product.packPrice,
  };
}
