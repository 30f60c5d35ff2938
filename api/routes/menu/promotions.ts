import type { z } from 'zod';
import type { Promotion } from '../../../domain/orders/pricing/promotion.js';
import { isoOrNull } from '../../../domain/time.js';
import { mapPage } from '../../../platform/page.js';
import { pageOf, pageQuery } from '../../../schemas/fields.js';
import { promotionSchema } from '../../../schemas/menu-promotions.js';
import {
  deletePromotion,
  listPromotions,
  readPromotion,
  savePromotion,
} from '../../../application/menu/promotions.js';
import { noContent, ok, saved } from '../../replies.js';
import { route } from '../../route.js';

const path = '/v1/locations/{location}/promotions/{code}';

export type PromotionView = z.infer<typeof promotionSchema>;

export const promotionRoutes = [
  route({
    method: 'get',
    path: '/v1/locations/{location}/promotions',
    summary: 'List the promo codes',
    useCase: listPromotions,
    query: pageQuery,
    answer: pageOf(promotionSchema),
    call: async ({ query }, run) => ok(mapPage(await run(query), view)),
  }),

  route({
    method: 'get',
    path,
    summary: 'Read a promo code',
    useCase: readPromotion,
    answer: promotionSchema,
    call: async ({ params }, run) => ok(await run(params.code), view),
  }),

  route({
    method: 'put',
    path,
    summary: 'Create or replace a promo code',
    useCase: savePromotion,
    body: promotionSchema,
    answer: promotionSchema,
    changing: ['uses'],
    statuses: [200, 201],
    call: async ({ params, body }, run) => saved(await run(params.code, body), view),
  }),

  route({
    method: 'delete',
    path,
    summary: 'Delete a promo code. Past orders keep their discount',
    useCase: deletePromotion,
    call: async ({ params }, run) => noContent(await run(params.code)),
  }),
];

function view({ discount, startsAt, endsAt, ...rest }: Promotion): PromotionView {
  return { ...rest, ...discount, startsAt: isoOrNull(startsAt), endsAt: isoOrNull(endsAt) };
}
