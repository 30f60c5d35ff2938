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
 * Tries a short step once as a local activity, which costs no round trip to Temporal. Signals wait
 * while that runs, so if it fails the step goes on as a regular activity.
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
 * Retries a step as a regular activity. Only steps that need nothing but MongoDB go without
 * `withinMs`: while that is away there is nothing better to do, not even opening a case.
 */
export function asActivity<T>(summary: string, step: Step<T>, withinMs?: number): Promise<T> {
  return step(
    proxyActivities<Activities>({
      summary,
      // A killed worker's attempt is noticed only when this has passed.
      startToCloseTimeout: '12s',
      scheduleToCloseTimeout: withinMs,
      retry: {
        initialInterval: '500ms',
        maximumInterval: Math.max(10 * SECOND, (withinMs ?? 0) / 100),
      },
    }),
  );
}

/** Null in place of the failure of a step whose time ran out. */
export async function nullOnTimeout<T>(step: Promise<T>): Promise<T | null> {
  try {
    return await step;
  } catch (error) {
    if (error instanceof ActivityFailure && !isCancellation(error)) return null;
    throw error;
  }
}
