import { z } from 'zod';
import type { Promotion } from '../../../domain/orders/pricing/promotion.js';
import { refuse } from '../../../domain/refusal.js';
import { isoOrNull } from '../../../domain/time.js';
import { mapPage } from '../../../platform/page.js';
import { atLocation } from '../../../application/access.js';
import { NO_CONTENT, ok, route, saved } from '../../old-route.js';
import {
  echoedId,
  moneySchema,
  nullable,
  pageOf,
  pageQuery,
  percentSchema,
  timeSchema,
} from '../../../schemas/fields.js';
import { scopeFields } from '../../../schemas/menu.js';

const path = '/v1/locations/{location}/promotions/{code}';
const access = atLocation('manage_menu');
const NO_SUCH_CODE = refuse('not_found', 'There is no such promo code.');

const promotionSchema = z.strictObject({
  code: echoedId,
  percentOff: percentSchema.optional(),
  amountOff: moneySchema.optional(),
  minSpend: moneySchema.default(0),
  startsAt: nullable(timeSchema),
  endsAt: nullable(timeSchema),
  ...scopeFields,
  maxUses: nullable(z.int().min(0)),
  maxUsesPerGuest: nullable(z.int().min(1)).meta({
    description: 'A guest is known by e-mail address or phone number.',
  }),
  uses: z.int().optional().meta({ description: 'By open and completed orders. It cannot be set.' }),
});

export type PromotionView = z.infer<typeof promotionSchema>;

export const promotionRoutes = [
  route(
    {
      method: 'get',
      path: '/v1/locations/{location}/promotions',
      summary: 'List the promo codes',
      access,
      query: pageQuery,
      answer: pageOf(promotionSchema),
    },
    async ({ location, query }, { store }) =>
      ok(mapPage(await store.promotions.list(location.id, query), view)),
  ),

  route(
    { method: 'get', path, summary: 'Read a promo code', access, answer: promotionSchema },
    async ({ location, params }, { store }) => {
      const promotion = await store.promotions.get(location.id, params.code);
      return promotion ? ok(view(promotion)) : NO_SUCH_CODE;
    },
  ),

  route(
    {
      method: 'put',
      path,
      summary: 'Create or replace a promo code',
      access,
      body: promotionSchema,
      answer: promotionSchema,
      changing: ['uses'],
      statuses: [200, 201],
    },
    async ({ location, by, params, body: { percentOff, amountOff, uses, ...body } }, { store }) => {
      const [discount, second] = [
        percentOff === undefined ? [] : { percentOff },
        amountOff === undefined ? [] : { amountOff },
      ].flat();
      if (!discount || second)
        return refuse('invalid_request', 'Give either percentOff or amountOff.', 'percentOff');
      const [startsAt, endsAt] = [instantOf(body.startsAt), instantOf(body.endsAt)];
      if (startsAt !== null && endsAt !== null && endsAt <= startsAt) {
        return refuse('invalid_request', 'It must end after it starts.', 'endsAt');
      }

      const isNew = (await store.promotions.get(location.id, params.code)) === null;
      const terms = { ...body, code: params.code.toUpperCase(), discount, startsAt, endsAt };
      return saved(view(await store.promotions.save(location.id, terms, by)), isNew);
    },
  ),

  route(
    {
      method: 'delete',
      path,
      summary: 'Delete a promo code. Past orders keep their discount',
      access,
    },
    async ({ location, by, params }, { store }) => {
      const promotion = await store.promotions.get(location.id, params.code);
      if (!promotion) return NO_SUCH_CODE;
      const { uses, ...terms } = promotion;
      await store.promotions.save(location.id, terms, by, true);
      return NO_CONTENT;
    },
  ),
];

function instantOf(time: string | null): number | null {
  return time === null ? null : Date.parse(time);
}

function view({ discount, startsAt, endsAt, ...rest }: Promotion): PromotionView {
  return { ...rest, ...discount, startsAt: isoOrNull(startsAt), endsAt: isoOrNull(endsAt) };
}
