import type { SavedCard } from '../../domain/payments/saved-cards.js';
import type { Context } from '../context.js';

/** Deletes at the provider first, so that after a failure our record is still there for a retry. */
export async function forgetCards(
  { store, providers }: Context,
  cards: SavedCard[],
): Promise<void> {
  for (const { id, provider, token, customer } of cards) {
    await providers[provider]?.forgetCard({ token, customer });
    await store.savedCards.delete(id);
  }
}
