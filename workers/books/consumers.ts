import type { Dependencies } from '../../activities/dependencies.js';
import type { Envelope } from '../../domain/integrations/events.js';
import { SECOND } from '../../domain/time.js';
import type { Consumer } from '../consumer.js';

/** An event only says where to look, so one that comes twice, late or out of turn does no harm. */
export function reportConsumers({ store }: Pick<Dependencies, 'store'>): Consumer[] {
  const folding = {
    handle: ({ payload }: Envelope): Promise<void> => store.rollUps.fold(payload.locationId),
    sift: lastOfEachLocation,
    // A report is exact before the folding too.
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
