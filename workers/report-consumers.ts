import type { Dependencies } from '../activities/dependencies.js';
import type { Envelope } from '../domain/events.js';
import type { Consumer } from './consumer.js';

/** An event only says where to look, so one that comes twice, late or out of turn does no harm. */
export function reportConsumers({ store }: Pick<Dependencies, 'store'>): Consumer[] {
  const handle = ({ payload }: Envelope): Promise<void> => store.rollUps.fold(payload.locationId);
  return [
    { group: 'sales-roll-ups', stream: 'orders-stream', handle },
    { group: 'stock-roll-ups', stream: 'menu-stream', handle },
  ];
}
