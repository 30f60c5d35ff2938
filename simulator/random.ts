import { createHash } from 'node:crypto';
import { SECOND } from '../domain/time.js';

/** Chance that repeats: the same seed gives the same draws. */
export class Random {
  private draws = 0;

  constructor(private readonly seed: string) {}

  /** Draws of its own for one actor, so that who happens to act first changes nobody's choices. */
  fork(name: string): Random {
    return new Random(`${this.seed}/${name}`);
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  /** A whole number, both ends included. */
  between(min: number, max: number): number {
    return min + Math.floor(this.fraction() * (max - min + 1));
  }

  /** Undefined only for an empty list. */
  pick<T>(items: readonly T[]): T | undefined {
    return items[this.between(0, items.length - 1)];
  }

  /** That many different items, or all of them if there are fewer. */
  sample<T>(items: readonly T[], count: number): T[] {
    const left = [...items];
    return Array.from({ length: count }).flatMap(() =>
      left.splice(this.between(0, left.length - 1), 1),
    );
  }

  /** Within a quarter of the given time, either way. */
  delayMs(seconds: number): number {
    return Math.round(seconds * SECOND * (0.75 + this.fraction() / 2));
  }

  private fraction(): number {
    const digest = createHash('sha256').update(`${this.seed}#${this.draws++}`).digest();
    return digest.readUInt32BE() / 2 ** 32;
  }
}
