import { RecentMap } from '../../domain/recent-map.js';
import { SECOND } from '../../domain/time.js';

/** How long another process may go on as if a change had not been made. */
const REMEMBERED_FOR = 2 * SECOND;
const MAX_REMEMBERED = 1000;

/** A short-lived cache, for settings that every request or order asks about and that seldom change. */
export class Remembered<Value> {
  private readonly known = new RecentMap<{ value: Value; until: number }>(MAX_REMEMBERED);

  constructor(private readonly read: (key: string) => Promise<Value>) {}

  async get(key: string): Promise<Value> {
    const known = this.known.get(key);
    if (known && known.until > Date.now()) return known.value;
    const value = await this.read(key);
    this.known.set(key, { value, until: Date.now() + REMEMBERED_FOR });
    return value;
  }

  forget(key: string): void {
    this.known.delete(key);
  }
}
