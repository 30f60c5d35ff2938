interface Limits {
  /** How many pieces of work may run while so many wait. */
  lanes: (waiting: number) => number;
  /** Then work gives up its lane and runs on, so waiting for a slow service holds nobody up for long. */
  holdAtMostMs: number;
  /** Then work runs without a lane. */
  waitAtMostMs: number;
}

interface Queue {
  taken: number;
  waiting: Set<() => void>;
}

/**
 * Lets only so many pieces of work for each key run at once, first come first served, so that a
 * crowd under one key waits here and not in front of everyone else.
 */
export class Lanes {
  private readonly queues = new Map<string, Queue>();

  constructor(private readonly limits: Limits) {}

  async run<T>(key: string, work: () => Promise<T>): Promise<T> {
    const queue = this.queues.get(key) ?? { taken: 0, waiting: new Set() };
    this.queues.set(key, queue);
    let hasLane = queue.waiting.size === 0 && this.hasRoom(queue);
    if (hasLane) queue.taken += 1;
    else hasLane = await this.waitIn(queue);

    const leave = (): void => {
      if (hasLane) this.passOn(key, queue);
      hasLane = false;
    };
    const timer = setTimeout(leave, this.limits.holdAtMostMs);
    try {
      return await work();
    } finally {
      clearTimeout(timer);
      leave();
    }
  }

  /** Says whether a lane came free in time. */
  private waitIn({ waiting }: Queue): Promise<boolean> {
    return new Promise((resolve) => {
      const stopWaiting = (hasLane = true): void => {
        clearTimeout(timer);
        waiting.delete(stopWaiting);
        resolve(hasLane);
      };
      const timer = setTimeout(stopWaiting, this.limits.waitAtMostMs, false);
      waiting.add(stopWaiting);
    });
  }

  private passOn(key: string, queue: Queue): void {
    queue.taken -= 1;
    for (const next of queue.waiting) {
      if (!this.hasRoom(queue)) break;
      queue.taken += 1;
      next();
    }
    if (queue.taken === 0) this.queues.delete(key);
  }

  private hasRoom({ taken, waiting }: Queue): boolean {
    return taken < this.limits.lanes(waiting.size);
  }
}
