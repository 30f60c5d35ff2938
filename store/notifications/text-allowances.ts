import { TEXTS_PER_DAY } from '../../domain/notifications/sms.js';
import { DAY, SECOND } from '../../domain/time.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';

interface Allowance {
  notificationIds: string[];
  openedAt: Date;
}

/** Counts the texts to each number. It is not in Redis, whose loss would lift the limit. */
export class TextAllowances {
  private readonly allowances: Collection<Allowance>;

  constructor(db: Database) {
    this.allowances = db.collection('text_allowances', [
      [{ openedAt: 1 }, { expireAfterSeconds: DAY / SECOND }],
    ]);
  }

  /** Whether the text is within the number's daily limit. A retry counts once. */
  async take(addressKey: string, notificationId: string): Promise<boolean> {
    await this.allowances.insertOnce(addressKey, { notificationIds: [], openedAt: new Date() });
    return this.allowances.update(
      addressKey,
      { $addToSet: { notificationIds: notificationId } },
      {
        onlyIf: {
          $or: [
            { notificationIds: notificationId },
            { [`notificationIds.${TEXTS_PER_DAY - 1}`]: { $exists: false } },
          ],
        },
      },
    );
  }
}
