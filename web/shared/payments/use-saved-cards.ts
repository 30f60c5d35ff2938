import { useQuery, useQueryClient } from '@tanstack/react-query';
import type { SavedCardView } from '../../../api/routes/payments/saved-cards.js';
import type { GuestApi } from '../api/guest-api.js';

export interface SavedCards {
  cards: SavedCardView[];
  save: (token: string) => Promise<SavedCardView>;
  remove: (card: SavedCardView) => Promise<void>;
}

/** An account's cards at this location. Without an account there are none, and none can be saved. */
export function useSavedCards(api: GuestApi, hasAccount: boolean): SavedCards | undefined {
  const queries = useQueryClient();
  const queryKey = ['cards', api.token];
  const { data: cards = [] } = useQuery({
    queryKey,
    queryFn: async () => (await api.cards()).items,
    enabled: hasAccount,
  });
  const replace = ({ id }: SavedCardView, by: SavedCardView[]): unknown =>
    queries.setQueryData<SavedCardView[]>(queryKey, (known = []) => [
      ...by,
      ...known.filter((card) => card.id !== id),
    ]);
  if (!hasAccount) return undefined;

  return {
    cards,
    async save(token) {
      const card = await api.saveCard(token);
      replace(card, [card]);
      return card;
    },
    async remove(card) {
      await api.removeCard(card.id);
      replace(card, []);
    },
  };
}
