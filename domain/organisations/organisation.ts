/** A business on this install. It owns locations, staff, payment accounts and a master menu. */
export interface Organisation {
  id: string;
  name: string;
  /** It takes no new orders and changes nothing, but can finish its open orders and read its records. */
  isSuspended: boolean;
  /** For its staff and programs together, and as many again for its guests. */
  requestsPerMinute: number;
}

/**
 * The organisation of whoever runs the install, and of everything that names no other. Only it may
 * use the environment's keys, and it is never suspended or limited.
 */
export const DEFAULT_ORGANISATION = 'default';

export const USUAL_REQUESTS_PER_MINUTE = 12_000;

/**
 * Stands in for a location's id on what belongs to a whole organisation, such as its master menu.
 * No location's id can begin with "@".
 */
export function organisationKey(organisation: string): string {
  return `@${organisation}`;
}

/** Null for a location's id. */
export function organisationIn(key: string): string | null {
  return key.startsWith('@') ? key.slice(1) : null;
}
