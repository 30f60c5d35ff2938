import type { Location } from '../../domain/locations/location.js';
import { refuse, type Refused } from '../../domain/refusal.js';
import type { Store } from '../../store/store.js';

/** For the paired screen that a reader or a printer is said to stand at. */
export async function refuseUnlessTill(
  store: Store,
  { id }: Location,
  screen: string | null,
): Promise<Refused | null> {
  if (screen === null) return null;
  const tablet = await store.devices.get(screen);
  return tablet?.locationId === id && tablet.role !== 'kitchen'
    ? null
    : refuse('invalid_request', 'This location has no such till or kiosk.', 'screen');
}
