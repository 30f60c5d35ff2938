import type { ReactNode } from 'react';
import type { DeviceView } from '../../../../api/routes/staff/devices.js';
import { t } from '../../../shared/words/translate.js';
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
    [`/order/${place.id}`, t('Storefront'), t('Where guests order.')],
    [`/tables/${place.id}`, t('Table QR codes'), t('Print one for each table.')],
    [`/board/${place.id}`, t('Board'), t('Order numbers, for a television.')],
    [`/menu-board/${place.id}`, t('Menu board'), t('Today’s dishes, for a television.')],
    ['/courier', t('Courier'), t('For your drivers, who sign in there.')],
  ];
  return (
    <Page title={t('Screens and tables')}>
      <Panel title={t('Tablets')}>
        <Table
          rows={useAll('devices', { everyMs: 5_000 })}
          empty={t('No tablet yet. Pair one below.')}
          columns={[
            { title: t('Tablet'), cell: ({ name }) => name },
            { title: t('Shows'), cell: ({ role }) => ROLES[role] },
            { title: t('Paired by'), cell: ({ addedByName }) => addedByName },
            { title: t('State'), cell: (device) => <State {...device} /> },
            {
              title: '',
              cell: ({ id, name }) => (
                <Action
                  size="xs"
                  ask={t('{name} stops working at once.', { name })}
                  run={() => call('DELETE', `devices/${id}`)}
                >
                  {t('Revoke')}
                </Action>
              ),
            },
          ]}
        />
      </Panel>
      <div className="panels">
        <Panel title={t('Pair a tablet')}>
          <PairTablet />
        </Panel>
        <Panel title={t('Screens that need no pairing')}>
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
  if (pairedAt === null) return <Tag>{t('Not paired')}</Tag>;
  if (isOffline)
    return <Tag tone="bad">{t('Offline since {time}', { time: when(seenAt ?? pairedAt) })}</Tag>;
  return <Tag tone="good">{role === 'kiosk' ? t('Paired') : t('Online')}</Tag>;
}
