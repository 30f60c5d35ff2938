import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { VersionView } from '../../../../../api/routes/menu/menu-versions.js';
import { fromRecord, t } from '../../../../shared/words/translate.js';
import { Action } from '../../kit/action.js';
import { useAll, usePages } from '../../kit/data.js';
import { useOffice } from '../../kit/office.js';
import { Loaded, Page } from '../../kit/page.js';
import { Table, Tag } from '../../kit/table.js';
import { ROLES } from '../../words.js';
import { ChangesTable, detailed } from './changes-table.js';
import { TargetSwitch } from './target-switch.js';
import { useTarget } from '../use-menu.js';
import { editInWords } from '../words.js';

const AUTHORS = {
  ...ROLES,
  integration: t('Integration'),
  guest: t('Guest'),
  operator: t('Operator'),
  system: t('System'),
};

export function Versions(): ReactNode {
  const { call, when } = useOffice();
  const target = useTarget();
  const versions = usePages('menu/versions');
  const staff = useAll('/staff').data;
  const [outcome, setOutcome] = useState('');

  const restoring = ({ version }: VersionView): ReactNode => (
    <Action
      ask={
        target.isDraft
          ? t(
              'The draft will become the menu of version {version}, in place of the changes that it has.',
              { version },
            )
          : t(
              'The live menu will be as it was in version {version}. You can come back to the present one.',
              { version },
            )
      }
      details={<WhatWouldChange version={version} />}
      run={() => call('POST', target.at(`menu/versions/${version}/restore`))}
      onDone={(edited) =>
        setOutcome(
          t('Restored version {version}: {changes}.', {
            version,
            changes: editInWords(edited, target.isDraft),
          }),
        )
      }
    >
      {target.isDraft ? t('Restore into the draft') : t('Restore')}
    </Action>
  );

  return (
    <Page
      title={t('Versions')}
      about={t('Every change to the live menu is kept, so that you can go back.')}
    >
      <TargetSwitch {...target} />
      {outcome && (
        <p role="status" className="good">
          {outcome}
        </p>
      )}
      <Table
        rows={versions}
        keyOf={({ version }) => String(version)}
        empty={t('The menu has no versions yet. Its first dish makes one.')}
        columns={[
          { title: t('edit|Change'), cell: ({ summary }) => fromRecord(summary) },
          { title: t('Version'), isNumber: true, cell: ({ version }) => version },
          { title: t('When'), cell: ({ at }) => when(at) },
          {
            title: t('By'),
            cell: ({ by }) => staff?.find(({ id }) => id === by.id)?.name ?? AUTHORS[by.role],
          },
          {
            title: '',
            cell: (row) =>
              row === versions.data?.[0] ? <Tag tone="good">{t('Live')}</Tag> : restoring(row),
          },
        ]}
      />
    </Page>
  );
}

function WhatWouldChange({ version }: { version: number }): ReactNode {
  const { call, resolve } = useOffice();
  const reading = useQuery({
    queryKey: ['restore', resolve('menu/versions'), version],
    queryFn: () =>
      call('POST', `menu/versions/${version}/restore?dryRun=true`, {
        isSentOnce: true,
      }),
    gcTime: 0,
  });
  return (
    <Loaded reading={reading}>
      {({ changes }) => (
        <ChangesTable
          changes={changes.map(detailed)}
          empty={t('It is the same as the live menu.')}
        />
      )}
    </Loaded>
  );
}
