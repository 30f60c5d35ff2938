import { useQuery, useQueryClient } from '@tanstack/react-query';
import type { GuestApi, SavedCard } from '../api/guest-api.js';

export interface SavedCards {
  cards: SavedCard[];
  save: (token: string) => Promise<SavedCard>;
  remove: (card: SavedCard) => Promise<void>;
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
  const replace = ({ id }: SavedCard, by: SavedCard[]): unknown =>
    queries.setQueryData<SavedCard[]>(queryKey, (known = []) => [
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
