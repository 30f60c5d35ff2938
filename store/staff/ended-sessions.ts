import { DAY, SECOND } from '../../domain/time.js';
import type { Claims } from '../../platform/tokens.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';

type SignIn = Extract<Claims, { session: string }>;

/** Longer than any person's token lasts. */
const KEPT_MS = 100 * DAY;

/** Sessions that were signed out. Their tokens would otherwise stay valid until they expire. */
export class EndedSessions {
  private readonly ended: Collection<{ at: Date }>;

  constructor(db: Database) {
    this.ended = db.collection('ended_sessions', [
      [{ at: 1 }, { expireAfterSeconds: KEPT_MS / SECOND }],
    ]);
  }

  add(signIn: SignIn): Promise<void> {
    return this.ended.set(keyOf(signIn), { at: new Date() });
  }

  async has(signIn: SignIn): Promise<boolean> {
    return (await this.ended.get(keyOf(signIn))) !== null;
  }
}

function keyOf(signIn: SignIn): string {
  return `${'staffId' in signIn ? signIn.staffId : signIn.accountId} ${signIn.session}`;
}
