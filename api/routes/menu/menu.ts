import { z } from 'zod';
import { daySchema, pageOf, pageQuery, shortPageQuery } from '../../../schemas/fields.js';
import { dietaryQuery, offerSchema, publicMenuSchema } from '../../../schemas/offer.js';
import {
  listPopularDishes,
  POPULAR,
  previewDraft,
  readBarcode,
  readMenu,
  searchDishes,
} from '../../../application/menu/browse-menu.js';
import { ok } from '../../replies.js';
import { route } from '../../route.js';

const path = '/v1/locations/{location}/menu';

const price = z.coerce.number().int().min(0).optional();
const searchQuery = pageQuery.extend({
  q: z.string().trim().max(100).default(''),
  ...dietaryQuery.shape,
  category: z.string().optional(),
  minPrice: price,
  maxPrice: price,
});

export const menuRoutes = [
  route({
    method: 'get',
    path,
    summary: 'Read the menu as guests see it. Send If-None-Match to get a 304',
    useCase: readMenu,
    query: z.object({ day: daySchema.optional().meta({ description: 'By default, today.' }) }),
    headers: z.object({ 'if-none-match': z.string().optional() }),
    answer: publicMenuSchema,
    call: async ({ headers, query }, run) => {
      const { json, etag } = await run(query.day);
      return {
        // Express would not say 304 to fetch(), which sends no-cache along with any If-None-Match.
        status: headers['if-none-match']?.includes(etag) ? 304 : 200,
        bytes: json,
        headers: { 'Content-Type': 'application/json', 'Cache-Control': 'no-cache', ETag: etag },
      };
    },
  }),

  route({
    method: 'get',
    path: `${path}/barcodes/{barcode}`,
    summary: "Find the dish with a barcode. A scale's label also gives its weight",
    useCase: readBarcode,
    answer: z.object({
      item: z.string(),
      variant: z.string().optional(),
      grams: z.int().optional(),
    }),
    call: async ({ params }, run) => ok(await run(params.barcode)),
  }),

  route({
    method: 'get',
    path: `${path}/search`,
    summary: 'Search and filter the menu',
    useCase: searchDishes,
    query: searchQuery,
    answer: pageOf(offerSchema),
    call: async ({ query }, run) => ok(await run(query)),
  }),

  route({
    method: 'get',
    path: `${path}/popular`,
    summary: `List the ${POPULAR.dishes} dishes that sold best in the last ${POPULAR.days} days, of those available now`,
    useCase: listPopularDishes,
    query: shortPageQuery,
    answer: pageOf(offerSchema),
    call: async ({ query }, run) => ok(await run(query)),
  }),

  route({
    method: 'get',
    path: `${path}/draft/preview`,
    summary: 'Read the draft as guests would see it',
    useCase: previewDraft,
    answer: publicMenuSchema,
    call: async (_request, run) => ok(await run()),
  }),
];
