import { z } from 'zod';
import { forgetCard, listCards, saveCard } from '../../../application/payments/saved-cards.js';
import { checkoutTokenOf, type SavedCard } from '../../../domain/payments/saved-cards.js';
import { sliceOf } from '../../../platform/page.js';
import { pageOf, shortPageQuery } from '../../../schemas/fields.js';
import { cardTokenSchema } from '../../../schemas/order.js';
import { created, noContent, ok } from '../../replies.js';
import { route } from '../../route.js';

const path = '/v1/locations/{location}/cards';

const cardSchema = z
  .object({
    id: z.string(),
    token: z.string().meta({ description: "Pays at checkout, for this account's orders only." }),
    squareCard: z
      .string()
      .optional()
      .meta({ description: "Square's id, to verify the buyer with." }),
    brand: z.string(),
    last4: z.string(),
    expiryMonth: z.int(),
    expiryYear: z.int(),
  })
  .meta({ id: 'SavedCard' });

export type SavedCardView = z.infer<typeof cardSchema>;

export const savedCardRoutes = [
  route({
    method: 'get',
    path,
    summary: "List the account's cards that work at this location",
    useCase: listCards,
    query: shortPageQuery,
    answer: pageOf(cardSchema),
    call: async ({ query }, run) => ok(sliceOf((await run()).map(view), query)),
  }),

  route({
    method: 'post',
    isRepeatableByGuests: true,
    path,
    summary: 'Have the provider keep a card, given a token from its card fields',
    useCase: saveCard,
    body: z.strictObject({ token: cardTokenSchema }),
    answer: cardSchema,
    statuses: [201],
    call: async ({ body }, run) => created(await run(body.token), view),
  }),

  route({
    method: 'delete',
    path: `${path}/{card}`,
    summary: 'Forget a card, at the provider too',
    useCase: forgetCard,
    call: async ({ params }, run) => noContent(await run(params.card)),
  }),
];

function view(card: SavedCard): SavedCardView {
  const { id, brand, last4, expiryMonth, expiryYear } = card;
  const squareCard = card.provider === 'square' ? card.token : undefined;
  return { id, token: checkoutTokenOf(card), squareCard, brand, last4, expiryMonth, expiryYear };
}
