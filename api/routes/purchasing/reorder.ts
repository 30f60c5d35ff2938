import { z } from 'zod';
import type { ReorderPoint } from '../../../domain/purchasing/reorder.js';
import { availableOf } from '../../../domain/stock/ingredient.js';
import { UNITS } from '../../../domain/stock/units.js';
import { mapPage } from '../../../platform/page.js';
import { listReorderPoints, reorderNow } from '../../../application/purchasing/reorder.js';
import { ok } from '../../replies.js';
import { route } from '../../route.js';
import { daySchema, flagSchema, pageOf, pageQuery } from '../../../schemas/fields.js';
import { purchaseOrderSchema, purchaseView } from '../../../schemas/purchasing.js';
import { packSchema } from '../../../schemas/stock.js';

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
  route({
    method: 'get',
    path: '/v1/locations/{location}/reorder-points',
    summary: 'List when each bought ingredient is reordered, or with `low` what to order now',
    useCase: listReorderPoints,
    query: pageQuery.extend({ low: flagSchema }),
    answer: pageOf(pointSchema),
    call: async ({ query }, run) => {
      const { page, daysOfHistory } = await run(query);
      return ok(mapPage(page, (point) => view(point, daysOfHistory)));
    },
  }),

  route({
    method: 'post',
    path: '/v1/locations/{location}/reorder',
    summary: 'Order what is low now, as the hourly Schedule does. Gives the orders that changed',
    useCase: reorderNow,
    answer: pageOf(purchaseOrderSchema),
    call: async (_request, run) => ok({ items: (await run()).map(purchaseView), nextCursor: null }),
  }),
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
