import type { ReactNode } from 'react';
import type { DeviceView } from '../../../../api/routes/staff/devices.js';
import { Action } from '../kit/action.js';
import { useAll } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Page, Panel } from '../kit/page.js';
import { Table, Tag } from '../kit/table.js';
import { ROLES } from '../words.js';
import { PairTablet } from './pair-tablet.js';

export function Screens(): ReactNode {
  const { call, place } = useOffice();
  const screens = [
    [`/order/${place.id}`, 'Storefront', 'Where guests order.'],
    [`/tables/${place.id}`, 'Table QR codes', 'Print one for each table.'],
    [`/board/${place.id}`, 'Board', 'Order numbers, for a television.'],
    ['/courier', 'Courier', 'For your drivers, who sign in there.'],
  ];
  return (
    <Page title="Screens and tables">
      <Panel title="Tablets">
        <Table
          rows={useAll('devices', { everyMs: 5_000 })}
          empty="No tablet yet. Pair one below."
          columns={[
            { title: 'Tablet', cell: ({ name }) => name },
            { title: 'Shows', cell: ({ role }) => ROLES[role] },
            { title: 'State', cell: (device) => <State {...device} /> },
            {
              title: '',
              cell: ({ id, name }) => (
                <Action
                  size="xs"
                  ask={`${name} stops working at once.`}
                  run={() => call('DELETE', `devices/${id}`)}
                >
                  Revoke
                </Action>
              ),
            },
          ]}
        />
      </Panel>
      <div className="panels">
        <Panel title="Pair a tablet">
          <PairTablet />
        </Panel>
        <Panel title="Screens that need no pairing">
          <ul className="plain">
            {screens.map(([href, name, about]) => (
              <li key={href}>
                <a href={href} target="_blank" rel="noreferrer">
                  {name}
                </a>
                <span className="quiet">{about}</span>
              </li>
            ))}
          </ul>
        </Panel>
      </div>
    </Page>
  );
}

function State({ pairedAt, seenAt, isOffline, role }: DeviceView): ReactNode {
  const { when } = useOffice();
  if (pairedAt === null) return <Tag>Not paired</Tag>;
  if (isOffline) return <Tag tone="bad">Offline since {when(seenAt ?? pairedAt)}</Tag>;
  return <Tag tone="good">{role === 'kiosk' ? 'Paired' : 'Online'}</Tag>;
}
