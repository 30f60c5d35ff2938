import { assert } from '../../domain/assert.js';
import { Turns } from '../../platform/turns.js';
import { isDatabaseOutage } from './database.js';

const MAX_BATCH = 100;

interface Batch<Job, Result> {
  jobs: Job[];
  results: Promise<Result[]>;
}

/** Jobs that arrive while their key is busy wait together, and then share one run. */
export class Batcher<Job, Result> {
  private readonly turns = new Turns();
  private readonly waiting = new Map<string, Batch<Job, Result>>();

  /** `run` gives one result for each job, in their order. */
  constructor(private readonly run: (key: string, jobs: Job[]) => Promise<Result[]>) {}

  async add(key: string, job: Job): Promise<Result> {
    const waiting = this.waiting.get(key);
    const batch = waiting && waiting.jobs.length < MAX_BATCH ? waiting : this.open(key);
    const index = batch.jobs.push(job) - 1;
    const result = await batch.results.then(
      (results) => results[index],
      async (error: unknown) => {
        if (batch.jobs.length === 1 || isDatabaseOutage(error)) throw error;
        // The fault may be one job's alone, and must not fail the others.
        return (await this.turns.take(key, () => this.run(key, [job])))[0];
      },
    );
    assert(result !== undefined, 'every job has a result');
    return result;
  }

  private open(key: string): Batch<Job, Result> {
    const jobs: Job[] = [];
    const results = this.turns.take(key, () => {
      if (this.waiting.get(key)?.jobs === jobs) this.waiting.delete(key);
      return this.run(key, jobs);
    });
    this.waiting.set(key, { jobs, results });
    return { jobs, results };
  }
}
