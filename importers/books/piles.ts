import { createReadStream } from 'node:fs';
import { appendFile } from 'node:fs/promises';
import path from 'node:path';

/**
 * Sorts values into files, so that all with one key can be read together while no more than one
 * file's worth is in memory.
 */
export class Piles<Value> {
  private readonly used = new Set<number>();

  constructor(
    private readonly folder: string,
    private readonly count: number,
  ) {}

  async add(values: Value[], keyOf: (value: Value) => string): Promise<void> {
    const piles = new Map<number, Value[]>();
    for (const value of values) {
      const number = hashOf(keyOf(value)) % this.count;
      const pile = piles.get(number) ?? [];
      piles.set(number, pile);
      pile.push(value);
    }
    for (const [number, pile] of piles) {
      this.used.add(number);
      await appendBatch(this.fileOf(number), pile);
    }
  }

  /** Each pile in batches, its values in the order in which they were added. */
  all(): AsyncIterable<Value[]>[] {
    return [...this.used].map((number) => readBatches<Value>(this.fileOf(number)));
  }

  private fileOf(number: number): string {
    return path.join(this.folder, `pile-${number}`);
  }
}

export function appendBatch(file: string, batch: unknown[]): Promise<void> {
  return appendFile(file, `${JSON.stringify(batch)}\n`);
}

/** Reads no further ahead than it is asked, which `readline` would. */
export async function* readBatches<Value>(file: string): AsyncGenerator<Value[]> {
  let rest = '';
  for await (const text of createReadStream(file, 'utf8') as AsyncIterable<string>) {
    const lines = text.split('\n');
    lines[0] = rest + (lines[0] ?? '');
    rest = lines.pop() ?? '';
    for (const line of lines) yield JSON.parse(line) as Value[];
  }
}

/** FNV-1a, without the low bits, which it mixes least. */
function hashOf(key: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193);
  return hash >>> 8;
}
