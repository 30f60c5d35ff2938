import { NativeSelect } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { withQuery } from '../kit/data.js';
import { optionsOf } from '../kit/fields.js';
import { Page } from '../kit/page.js';
import { useIngredients } from './data.js';
import { LedgerTable } from './ledger-table.js';
import { RecordButtons } from './movement-sheet.js';

const BY_STAFF = 'delivery,waste,count,transfer_out,transfer_in,batch_used,batch_made';
const KINDS = optionsOf({
  [BY_STAFF]: 'All but sales',
  delivery: 'Deliveries',
  waste: 'Waste',
  count: 'Counts',
  'transfer_out,transfer_in': 'Transfers',
  'batch_used,batch_made': 'Batches',
  'sale,reserve,release': 'Sales and reservations',
  '': 'Everything',
});

export function Ledger(): ReactNode {
  const [kind, setKind] = useState(BY_STAFF);
  return (
    <Page
      title="Stock ledger"
      about="Every change, at the cost of its moment. A line is never altered: put a mistake right with a count."
      actions={<RecordButtons ingredients={useIngredients().data} />}
    >
      <div className="stock-filters">
        <NativeSelect
          label="Show"
          data={KINDS}
          value={kind}
          onChange={({ target }) => setKind(target.value)}
        />
      </div>
      <LedgerTable
        withNames
        path={withQuery('movements', { kind })}
        empty="Nothing of this kind has been recorded."
      />
    </Page>
  );
}
