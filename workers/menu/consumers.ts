import type { Dependencies } from '../../activities/dependencies.js';
import { wakeMasterMenu } from '../../application/menu/master/wake.js';
import type { Envelope } from '../../domain/integrations/events.js';
import { organisationIn } from '../../domain/organisations/organisation.js';
import { onlyWhen, type Consumer } from '../consumer.js';

export function menuConsumers({ temporal }: Dependencies): Consumer[] {
  async function passOn({ payload }: Envelope): Promise<void> {
    const organisation = organisationIn(payload.locationId);
    if (organisation !== null) await wakeMasterMenu(temporal, organisation);
  }
  const isMasters = ({ event_type }: Envelope): boolean => event_type === 'master_menu.published';
  return [{ group: 'master-menu', stream: 'menu-stream', ...onlyWhen(isMasters, passOn) }];
}
