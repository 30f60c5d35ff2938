import type { Actor } from './access.js';

/** One change to money, prices, stock or rights. */
export interface AuditEntry {
  locationId: string;
  by: Actor;
  /** What happened, such as `payment.captured` or `dish.saved`. */
  action: string;
  /** The id of what it happened to. */
  subject: string;
  before: unknown;
  after: unknown;
}

/** In place of a location, for a change that concerns them all, such as a new admin. */
export const EVERY_LOCATION = '*';
