import { MAX_SAVED_CARDS, type SavedCard } from '../../domain/payments/saved-cards.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import { unsealed, type Sealed } from '../mongo/sealed.js';

/** Saves that race can pass the limit by a few. */
const MAX_LISTED = 10 * MAX_SAVED_CARDS;

type Entry = Sealed<SavedCard, 'token' | 'customer'>;

export class SavedCards {
  private readonly cards: Collection<Entry>;

  constructor(private readonly db: Database) {
    this.cards = db.sealedCollection('saved_cards', [{ accountId: 1 }]);
  }

  async get(id: string): Promise<SavedCard | null> {
    const entry = await this.cards.get(id);
    return entry && this.cardIn(entry);
  }

  async ofAccount(accountId: string): Promise<SavedCard[]> {
    const found = await this.cards.find(
      { accountId },
      { limit: MAX_LISTED, sort: { savedAt: -1 } },
    );
    return found.map((entry) => this.cardIn(entry));
  }

  async add({ token, customer, ...open }: SavedCard): Promise<SavedCard> {
    const entry = { ...open, sealed: this.db.keys.seal({ token, customer }) };
    return this.cardIn((await this.cards.insertOnce(open.id, entry)) ?? entry);
  }

  async delete(id: string): Promise<void> {
    await this.cards.delete(id);
  }

  private cardIn(entry: Entry): SavedCard {
    return unsealed<SavedCard, 'token' | 'customer'>(this.db.keys, entry);
  }
}
