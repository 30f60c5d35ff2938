import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { WEEKDAYS } from '../../../../domain/locations/hours.js';
import type { Supplier } from '../../../../domain/purchasing/supplier.js';
import { t } from '../../../shared/words/translate.js';
import { Action } from '../kit/action.js';
import { Creator, Editor } from '../kit/editor.js';
import { WEEKDAY_OPTIONS } from '../kit/groups.js';
import { useOffice } from '../kit/office.js';
import { Page, Sheet } from '../kit/page.js';
import { Open, Table } from '../kit/table.js';
import { idFor } from '../stock/data.js';
import { SupplierFields } from './supplier-fields.js';
import { useSuppliers } from './use-suppliers.js';

const BLANK: Omit<Supplier, 'id'> = {
  name: '',
  email: null,
  customerNumber: null,
  leadDays: 1,
  deliveryDays: [...WEEKDAYS],
  orderBy: null,
  coverDays: 3,
  approvalLimit: 0,
  products: [],
};

export function Suppliers(): ReactNode {
  const { call, money } = useOffice();
  const suppliers = useSuppliers();
  const [open, setOpen] = useState<Supplier | 'new' | null>(null);
  const close = (): void => setOpen(null);

  return (
    <Page
      title={t('Suppliers')}
      about={t('Who sells what, at which price, and when they deliver.')}
      actions={
        <Button disabled={!suppliers.data} onClick={() => setOpen('new')}>
          {t('Add supplier')}
        </Button>
      }
    >
      <Table
        rows={suppliers}
        empty={t(
          'No suppliers yet. Add one with its products, and Hotpass drafts orders for what runs low.',
        )}
        columns={[
          {
            title: t('Supplier'),
            cell: (each) => <Open onClick={() => setOpen(each)}>{each.name}</Open>,
          },
          { title: t('E-mail'), cell: ({ email }) => email },
          { title: t('Delivers'), cell: daysOf },
          { title: t('Products'), isNumber: true, cell: ({ products }) => products.length },
          {
            title: t('Approval limit'),
            isNumber: true,
            cell: ({ approvalLimit }) => money(approvalLimit),
          },
        ]}
      />
      {open === 'new' && (
        <Sheet title={t('Add supplier')} onClose={close}>
          <Creator
            blank={BLANK}
            path={({ name }) => `suppliers/${idFor(name, suppliers.data ?? [])}`}
            onSaved={close}
          >
            <SupplierFields />
          </Creator>
        </Sheet>
      )}
      {open && open !== 'new' && (
        <Sheet title={open.name} onClose={close}>
          <Editor
            path={`suppliers/${open.id}`}
            onSaved={close}
            beside={
              <Action
                ask={t('Delete {name}? Past purchase orders stay.', { name: open.name })}
                run={() => call('DELETE', `suppliers/${open.id}`)}
                onDone={close}
              >
                {t('Delete')}
              </Action>
            }
          >
            <SupplierFields />
          </Editor>
        </Sheet>
      )}
    </Page>
  );
}

function daysOf({ deliveryDays }: Supplier): string {
  const days = WEEKDAY_OPTIONS.filter(({ value }) => deliveryDays.some((day) => day === value));
  return days.length === WEEKDAYS.length
    ? t('Every day')
    : days.map(({ label }) => label).join(', ');
}
