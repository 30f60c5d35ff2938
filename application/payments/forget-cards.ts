import type { SavedCard } from '../../domain/payments/saved-cards.js';
import type { Context } from '../context.js';
import { ProviderFault } from '../../providers/payments/provider.js';
import { providerOf } from '../../providers/payments/providers.js';

/** Deletes at the provider first, so that after a failure our record is still there for a retry. */
export async function forgetCards(
  { store, providers }: Context,
  cards: SavedCard[],
): Promise<void> {
  for (const { id, provider, account, token, customer } of cards) {
    if (account === undefined) await providers[provider]?.forgetCard({ token, customer });
    else
      await providerOf(providers, { provider, account })
        .forgetCard({ token, customer })
        .catch(unlessKeysHaveEnded);
    await store.savedCards.delete(id);
  }
}

/** One organisation's dead keys must not keep a guest from erasing their account. */
function unlessKeysHaveEnded(error: unknown): void {
  if (!(error instanceof ProviderFault && error.kind === 'misconfigured')) throw error;
}
