import { useCallback, useState } from 'react';

/** A value that outlives a reload. A browser that refuses storage only loses that. */
export class Kept<Value> {
  private readonly key: string;

  constructor(
    name: string,
    private readonly fallback: Value,
  ) {
    this.key = `hotpass.v1.${name}`;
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
      console.warn(`${this.key} will not outlive a reload`, error);
    }
  }
}

/** Like `useState`, and kept across reloads. With no name it is not kept. */
export function useKept<Value>(
  name: string | null,
  fallback: Value,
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
  return [value, keep];
}
