import type { ReactNode } from 'react';
import type { PageData } from '../../../api/pages/page-data.js';
import { Paired } from '../../shared/staff/paired.js';
import { mount } from '../../shared/theme/mount.js';
import { Kitchen } from './kitchen.js';
import './kitchen.css';
import './tickets/card.css';
import { keepForOffline } from './tablet.js';

function KitchenPage(page: PageData): ReactNode {
  return (
    <Paired {...page} role="kitchen">
      {(api, unpair) => <Kitchen api={api} place={page.location} onRevoked={unpair} />}
    </Paired>
  );
}

mount(KitchenPage);
void keepForOffline();
