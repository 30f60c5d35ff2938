import type { SavedCard } from '../../domain/payments/saved-cards.js';
import type { Context } from '../context.js';

/** At the provider first, so that after a failure we still know what to ask of it. */
export async function forgetCards(
  { store, providers }: Context,
  cards: SavedCard[],
): Promise<void> {
  for (const { id, provider, token, customer } of cards) {
    await providers[provider]?.forgetCard({ token, customer });
    await store.savedCards.delete(id);
  }
}
