/**
 * Runs one piece of work at a time for each key. Transactions on one document would otherwise
 * abort each other and start again; between processes they still may, which is only slower.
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
