import { createHash } from 'node:crypto';
import { z } from 'zod';
import { DECLINED } from '../../../domain/payments/payments.js';
import { refuse } from '../../../domain/refusal.js';
import {
  checkoutTokenOf,
  MAX_SAVED_CARDS,
  type SavedCard,
} from '../../../domain/payments/saved-cards.js';
import { providerOf } from '../../../providers/payments/providers.js';
import { sliceOf } from '../../../platform/page.js';
import { accountHolderAtLocation } from '../../../application/access.js';
import { forgetCards } from '../../../application/payments/forget-cards.js';
import { NO_CONTENT, ok, route, saved } from '../../old-route.js';
import { pageOf, shortPageQuery } from '../../../schemas/fields.js';
import { cardTokenSchema } from '../../../schemas/order.js';

const path = '/v1/locations/{location}/cards';
const access = accountHolderAtLocation;

const cardSchema = z
  .object({
    id: z.string(),
    token: z.string().meta({ description: "Pays at checkout, for this account's orders only." }),
    brand: z.string(),
    last4: z.string(),
    expiryMonth: z.int(),
    expiryYear: z.int(),
  })
  .meta({ id: 'SavedCard' });

export type SavedCardView = z.infer<typeof cardSchema>;

export const savedCardRoutes = [
  route(
    {
      method: 'get',
      path,
      summary: "List the account's cards that work at this location",
      access,
      query: shortPageQuery,
      answer: pageOf(cardSchema),
    },
    async ({ account, location, query }, { store }) => {
      const cards = await store.savedCards.ofAccount(account.id);
      const items = cards.filter(({ provider }) => provider === location.paymentProvider).map(view);
      return ok(sliceOf(items, query));
    },
  ),

  route(
    {
      method: 'post',
      isRepeatableByGuests: true,
      path,
      summary: 'Have the provider keep a card, given a token from its card fields',
      access,
      body: z.strictObject({ token: cardTokenSchema }),
      answer: cardSchema,
      statuses: [201],
    },
    async ({ account, location, body, ip }, { store, providers, limits }) => {
      const { paymentProvider: provider } = location;
      const id = createHash('sha256')
        .update(JSON.stringify([account.id, provider, body.token]))
        .digest('hex')
        .slice(0, 24);
      const cards = await store.savedCards.ofAccount(account.id);
      const same = cards.find((card) => card.id === id);
      if (same) return saved(view(same), true);
      if (cards.length >= MAX_SAVED_CARDS)
        return refuse(
          'conflict',
          `An account keeps at most ${MAX_SAVED_CARDS} cards. Remove one first.`,
        );
      // Saving tells whether a card is good, just as a checkout does.
      const limited = await limits.checkouts.take(ip);
      if (limited) return limited;

      const customer = cards.find((card) => card.provider === provider)?.customer;
      const card = await providerOf(providers, { provider }).saveCard(account.id, {
        token: body.token,
        customer,
      });
      if (!card) return { refusal: { ...DECLINED.refusal, field: 'token' } };
      const kept = await store.savedCards.add({
        ...card,
        id,
        accountId: account.id,
        provider,
        savedAt: Date.now(),
      });
      return saved(view(kept), true);
    },
  ),

  route(
    {
      method: 'delete',
      path: `${path}/{card}`,
      summary: 'Forget a card, at the provider too',
      access,
    },
    async ({ account, params }, context) => {
      const card = await context.store.savedCards.get(params.card);
      if (card?.accountId === account.id) await forgetCards(context, [card]);
      return NO_CONTENT;
    },
  ),
];

function view(card: SavedCard): SavedCardView {
  const { id, brand, last4, expiryMonth, expiryYear } = card;
  return { id, token: checkoutTokenOf(card), brand, last4, expiryMonth, expiryYear };
}
