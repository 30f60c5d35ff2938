import { useCallback, useEffect, useState } from 'react';

const PREFIX = 'hotpass.v1.';

/** A value that outlives a reload. A browser that refuses storage only loses that. */
export class Kept<Value> {
  readonly key: string;

  constructor(
    name: string,
    private readonly fallback: Value,
  ) {
    this.key = PREFIX + name;
  }

  read(): Value {
    try {
      const json = localStorage.getItem(this.key);
      return json === null ? this.fallback : (JSON.parse(json) as Value);
    } catch {
      return this.fallback;
    }
  }

  write(value: Value): void {
    try {
      localStorage.setItem(this.key, JSON.stringify(value));
    } catch (error) {
      // Not translated: a log line.
      console.warn(`${this.key} will not outlive a reload`, error);
    }
  }
}

/**
 * Like `useState`, and kept across reloads. With no name it is not kept. If it `isShared`, it follows
 * what other tabs do to it.
 */
export function useKept<Value>(
  name: string | null,
  fallback: Value,
  { isShared = false } = {},
): [Value, (value: Value) => void] {
  const [kept] = useState(() => (name === null ? null : new Kept(name, fallback)));
  const [value, setValue] = useState(() => (kept ? kept.read() : fallback));
  const keep = useCallback(
    (next: Value) => {
      kept?.write(next);
      setValue(next);
    },
    [kept],
  );
  useEffect(() => {
    if (!kept || !isShared) return;
    const stop = new AbortController();
    const follow = (): void => setValue(kept.read());
    addEventListener('storage', ({ key }) => (key ?? kept.key) === kept.key && follow(), stop);
    // A page restored from the back/forward cache has missed any `storage` events.
    addEventListener('pageshow', ({ persisted }) => persisted && follow(), stop);
    return () => stop.abort();
  }, [kept, isShared]);
  return [value, keep];
}

/**
 * Removes every kept value whose name matches. Dispatches a `storage` event, which the browser
 * sends only to other tabs.
 */
export function forgetKept(names: RegExp): void {
  try {
    for (const key of Object.keys(localStorage))
      if (key.startsWith(PREFIX) && names.test(key.slice(PREFIX.length)))
        localStorage.removeItem(key);
  } catch (error) {
    // Not translated: a log line.
    console.warn('This browser keeps nothing that could be forgotten', error);
  }
  dispatchEvent(new StorageEvent('storage'));
}
