/**
 * The version of the rules under which each kind of work begins today. It keeps that version to its
 * end, and only a worker that knows the version is given it.
 *
 * Raise a number when the last release could not replay what today's code does, or would decide
 * otherwise. The kinds share one sequence: use the next number that no release has used.
 */
export const RULES_VERSIONS = {
  /**
   * Covers an order's delivery and recovery too. Since version 2, a refused request does not count
   * towards the order's change limit, a guest's edit keeps to `guestLimits`, an outage does not
   * count against the time to accept, cash that is owed back stays a debt after the order closes, and
   * a checkout is two activities, which keep the tickets that were planned with its promise.
   */
  order: 2,
  /** Since version 2, a refund is always posted to the journal, and can be of an external tender. */
  refund: 2,
  /** Version 1 has no such workflow. */
  masterMenu: 2,
  purchase: 1,
  webhook: 1,
  /** Every other workflow: those of Schedules, notifications and menu timers. */
  housekeeping: 1,
};

export const NEWEST_RULES_VERSION = Math.max(...Object.values(RULES_VERSIONS));

export interface Versioned {
  /** The version of the rules that it began under. */
  rulesVersion: number;
}
