import { useState, type ReactNode } from 'react';
import { differenceInWords, ShiftReport } from '../../../shared/staff/shift-report.js';
import { t } from '../../../shared/words/translate.js';
import { usePages, useRead } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Loaded, Page, Sheet } from '../kit/page.js';
import { Open, Table, Tag } from '../kit/table.js';

export function Shifts(): ReactNode {
  const { place, when, money } = useOffice();
  const [openId, setOpenId] = useState<string | null>(null);
  const report = useRead(openId === null ? null : (`shifts/${openId}` as const));
  return (
    <Page
      title={t('Shifts')}
      about={t(
        'Each drawer, from its float to its count. Shifts are opened and counted at a till.',
      )}
    >
      <Table
        rows={usePages('shifts')}
        empty={t('No shift yet. Add a drawer under Till and cash, and open it at a till.')}
        columns={[
          {
            title: t('Drawer'),
            cell: ({ id, drawerName }) => <Open onClick={() => setOpenId(id)}>{drawerName}</Open>,
          },
          {
            title: t('Opened'),
            cell: ({ openedAt, openedByName = '' }) => `${when(openedAt)} · ${openedByName}`,
          },
          {
            title: t('Closed'),
            cell: ({ closedAt, countedByName = '' }) =>
              closedAt && `${when(closedAt)} · ${countedByName}`,
          },
          { title: t('Float'), isNumber: true, cell: ({ float }) => money(float) },
          {
            title: t('Counted'),
            isNumber: true,
            cell: ({ counted }) => counted !== null && money(counted),
          },
          {
            title: t('Result'),
            cell: ({ difference }) =>
              difference === null ? (
                <Tag>{t('Shift open')}</Tag>
              ) : (
                <Tag tone={difference === 0 ? 'good' : 'bad'}>
                  {differenceInWords(difference, place.currency)}
                </Tag>
              ),
          },
        ]}
      />
      {openId && (
        <Sheet title={t('Shift')} onClose={() => setOpenId(null)}>
          <Loaded reading={report}>
            {(shift) => <ShiftReport shift={shift} location={place} />}
          </Loaded>
        </Sheet>
      )}
    </Page>
  );
}
