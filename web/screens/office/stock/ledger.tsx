import { NativeSelect } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { t } from '../../../shared/words/translate.js';
import { withQuery } from '../kit/data.js';
import { optionsOf } from '../kit/fields.js';
import { Page } from '../kit/page.js';
import { useIngredients } from './data.js';
import { LedgerTable } from './ledger-table.js';
import { RecordButtons } from './movement-sheet.js';
import { EVERY_DAY } from '../books/days.js';
import { ExportButton } from '../kit/export-button.js';

const BY_STAFF = 'delivery,waste,count,transfer_out,transfer_in,batch_used,batch_made';
const KINDS = optionsOf({
  [BY_STAFF]: t('All but sales'),
  delivery: t('Deliveries'),
  waste: t('Waste'),
  count: t('Counts'),
  'transfer_out,transfer_in': t('Transfers'),
  'batch_used,batch_made': t('Batches'),
  'sale,reserve,release': t('Sales and reservations'),
  '': t('Everything'),
});

export function Ledger(): ReactNode {
  const [kind, setKind] = useState(BY_STAFF);
  return (
    <Page
      title={t('Stock ledger')}
      about={t(
        'Every change, at the cost of its moment. A line is never altered: put a mistake right with a count.',
      )}
      actions={
        <>
          <RecordButtons ingredients={useIngredients().data} />
          <ExportButton path={withQuery('movements/export', EVERY_DAY)} what={t('Stock ledger')} />
        </>
      }
    >
      <div className="stock-filters">
        <NativeSelect
          label={t('Show')}
          data={KINDS}
          value={kind}
          onChange={({ target }) => setKind(target.value)}
        />
      </div>
      <LedgerTable
        withNames
        path={withQuery('movements', { kind })}
        empty={t('Nothing of this kind has been recorded.')}
      />
    </Page>
  );
}
