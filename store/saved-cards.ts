import { MAX_SAVED_CARDS, type SavedCard } from '../domain/saved-cards.js';
import type { Collection } from './collection.js';
import type { Database } from './database.js';

/** Saves that race can pass the limit by a few. */
const MAX_LISTED = 10 * MAX_SAVED_CARDS;

export class SavedCards {
  private readonly cards: Collection<SavedCard>;

  constructor(db: Database) {
    this.cards = db.collection('saved_cards', [{ accountId: 1 }]);
  }

  get(id: string): Promise<SavedCard | null> {
    return this.cards.get(id);
  }

  ofAccount(accountId: string): Promise<SavedCard[]> {
    return this.cards.find({ accountId }, { limit: MAX_LISTED, sort: { savedAt: -1 } });
  }

  async add(card: SavedCard): Promise<SavedCard> {
    return (await this.cards.insertOnce(card.id, card)) ?? card;
  }

  async delete(id: string): Promise<void> {
    await this.cards.model.deleteOne({ _id: id });
  }
}
