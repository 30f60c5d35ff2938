import { Button, NativeSelect } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { OPEN_STATUSES } from '../../../../domain/purchasing/purchase-order.js';
import { rich, t } from '../../../shared/words/translate.js';
import { usePages, withQuery } from '../kit/data.js';
import { named, optionsOf } from '../kit/fields.js';
import { useOffice } from '../kit/office.js';
import { Page } from '../kit/page.js';
import { REFRESH_MS } from '../stock/data.js';
import { NewDraft } from './draft-sheets.js';
import { PurchaseTable, STATUS_NAMES } from './purchase-table.js';
import { useSuppliers } from './use-suppliers.js';

const STATUSES = optionsOf({ '': t('All'), [OPEN_STATUSES.join()]: t('Open'), ...STATUS_NAMES });

export function Purchases(): ReactNode {
  const { link } = useOffice();
  const [filter, setFilter] = useState({ status: '', supplier: '' });
  const [isDrafting, setDrafting] = useState(false);
  const orders = usePages(withQuery('purchase-orders', filter), {
    everyMs: REFRESH_MS,
  });
  const suppliers = useSuppliers();

  return (
    <Page
      title={t('Purchase orders')}
      actions={<Button onClick={() => setDrafting(true)}>{t('New order')}</Button>}
    >
      <div className="stock-filters">
        <NativeSelect
          label={t('Status')}
          data={STATUSES}
          value={filter.status}
          onChange={({ target }) => setFilter({ ...filter, status: target.value })}
        />
        <NativeSelect
          label={t('Supplier')}
          data={[{ value: '', label: t('All') }, ...named(suppliers.data)]}
          value={filter.supplier}
          onChange={({ target }) => setFilter({ ...filter, supplier: target.value })}
        />
      </div>
      <PurchaseTable
        rows={orders}
        empty={rich('No such orders. Draft one, or see <link>what is running low</link>.', {
          link: (words) => <Link to={link('reorder')}>{words}</Link>,
        })}
      />
      {isDrafting && <NewDraft suppliers={suppliers} onClose={() => setDrafting(false)} />}
    </Page>
  );
}
