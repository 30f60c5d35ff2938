import {
  ActivityFailure,
  isCancellation,
  proxyActivities,
  proxyLocalActivities,
  TemporalFailure,
} from '@temporalio/workflow';
import type { Activities } from '../activities/index.js';
import { SECOND } from '../domain/time.js';

export type Step<T> = (activities: Activities) => Promise<T>;

/**
 * Tries a short step once as a local activity, which saves a round trip to the Temporal server. A
 * local activity keeps the workflow task open, which delays signals, so if that one attempt fails
 * the step is retried as a regular activity.
 */
export async function asLocalActivity<T>(
  summary: string,
  step: Step<T>,
  withinMs?: number,
): Promise<T> {
  try {
    return await step(
      proxyLocalActivities<Activities>({
        summary,
        startToCloseTimeout: '5s',
        retry: { maximumAttempts: 1 },
      }),
    );
  } catch (error) {
    if (!(error instanceof TemporalFailure) || isCancellation(error)) throw error;
    return asActivity(summary, step, withinMs);
  }
}

/**
 * Runs a step as a regular activity, retrying for `withinMs` or, without it, for ever. Omit
 * `withinMs` only for steps that depend on nothing but MongoDB and Temporal: while MongoDB is down
 * the workflow can do nothing more useful than retry, not even open a case.
 */
export function asActivity<T>(summary: string, step: Step<T>, withinMs?: number): Promise<T> {
  return step(
    proxyActivities<Activities>({
      summary,
      // If a worker dies during an attempt, Temporal retries only after this timeout.
      startToCloseTimeout: '12s',
      scheduleToCloseTimeout: withinMs,
      retry: {
        initialInterval: '500ms',
        maximumInterval: Math.max(10 * SECOND, (withinMs ?? 0) / 100),
      },
    }),
  );
}

/**
 * Returns null if the activity fails for good: it timed out, or threw a non-retryable error.
 * Cancellation is rethrown.
 */
export async function nullOnFailure<T>(step: Promise<T>): Promise<T | null> {
  try {
    return await step;
  } catch (error) {
    if (error instanceof ActivityFailure && !isCancellation(error)) return null;
    throw error;
  }
}
