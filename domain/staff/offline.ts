import { SECOND } from '../time.js';
import type { Device } from './access.js';

export const OFFLINE_AFTER = 30 * SECOND;

export function isOffline(
  { role, pairedAt, seenAt }: Pick<Device, 'role' | 'pairedAt' | 'seenAt'>,
  now: number,
): boolean {
  // A kiosk reads only the public menu, so the server cannot tell when it was last online.
  const heardAt = role === 'kiosk' ? null : (seenAt ?? pairedAt);
  return heardAt !== null && now - heardAt > OFFLINE_AFTER;
}
