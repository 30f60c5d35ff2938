import { AsyncLocalStorage } from 'node:async_hooks';
import { randomUUID } from 'node:crypto';

const storage = new AsyncLocalStorage<string>();

/** Every log line, audit entry and event that the work makes carries this id. */
export function withCorrelationId<T>(id: string, work: () => T): T {
  return storage.run(id, work);
}

export function currentCorrelationId(): string | undefined {
  return storage.getStore();
}

/** For records that must have one: work that no request asked for gets an id of its own. */
export function correlationId(): string {
  return currentCorrelationId() ?? randomUUID();
}
