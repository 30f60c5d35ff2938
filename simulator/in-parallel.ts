/** Works on up to `limit` items at once. After a failure it starts no more, and throws the first. */
export async function inParallel<T>(
  items: Iterable<T> | AsyncIterable<T>,
  limit: number,
  work: (item: T) => Promise<void>,
): Promise<void> {
  const running = new Set<Promise<unknown>>();
  const failures: unknown[] = [];
  for await (const item of items) {
    if (running.size === limit) await Promise.race(running);
    if (failures.length > 0) break;
    const job = work(item)
      .catch((error: unknown) => failures.push(error))
      .finally(() => running.delete(job));
    running.add(job);
  }
  await Promise.all(running);
  if (failures.length > 0) throw failures[0];
}
