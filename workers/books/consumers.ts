import type { Dependencies } from '../../activities/dependencies.js';
import type { Envelope } from '../../domain/integrations/events.js';
import { SECOND } from '../../domain/time.js';
import type { Consumer } from '../consumer.js';

/** An event only names the location to fold, so duplicate or out-of-order events are harmless. */
export function reportConsumers({ store }: Pick<Dependencies, 'store'>): Consumer[] {
  const folding = {
    handle: ({ payload }: Envelope): Promise<void> => store.rollUps.fold(payload.locationId),
    sift: lastOfEachLocation,
    // The delay is harmless, because reports also read the changes that are not folded yet.
    gatherMs: 2 * SECOND,
  };
  return [
    { group: 'sales-roll-ups', stream: 'orders-stream', ...folding },
    { group: 'stock-roll-ups', stream: 'menu-stream', ...folding },
  ];
}

function lastOfEachLocation(events: Envelope[]): Envelope[] {
  return [...new Map(events.map((event) => [event.payload.locationId, event])).values()];
}
