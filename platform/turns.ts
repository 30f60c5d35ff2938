/**
 * Runs one piece of work at a time for each key, such as transactions that would abort each other.
 * This only saves retries. It is not a lock: other processes do not wait.
 */
export class Turns {
  private readonly lastByKey = new Map<string, Promise<unknown>>();

  async take<T>(key: string, work: () => Promise<T>): Promise<T> {
    const mine = (this.lastByKey.get(key) ?? Promise.resolve()).then(work, work);
    this.lastByKey.set(key, mine);
    try {
      return await mine;
    } finally {
      if (this.lastByKey.get(key) === mine) this.lastByKey.delete(key);
    }
  }
}
