import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { WEEKDAYS } from '../../../../domain/locations/hours.js';
import type { Supplier } from '../../../../domain/purchasing/supplier.js';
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
      title="Suppliers"
      about="Who sells what, at which price, and when they deliver."
      actions={
        <Button disabled={!suppliers.data} onClick={() => setOpen('new')}>
          Add supplier
        </Button>
      }
    >
      <Table
        rows={suppliers}
        empty="No suppliers yet. Add one with its products, and Hotpass drafts orders for what runs low."
        columns={[
          {
            title: 'Supplier',
            cell: (each) => <Open onClick={() => setOpen(each)}>{each.name}</Open>,
          },
          { title: 'E-mail', cell: ({ email }) => email },
          { title: 'Delivers', cell: daysOf },
          { title: 'Products', isNumber: true, cell: ({ products }) => products.length },
          {
            title: 'Approval limit',
            isNumber: true,
            cell: ({ approvalLimit }) => money(approvalLimit),
          },
        ]}
      />
      {open === 'new' && (
        <Sheet title="Add supplier" onClose={close}>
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
                ask={`Delete ${open.name}? Past purchase orders stay.`}
                run={() => call('DELETE', `suppliers/${open.id}`)}
                onDone={close}
              >
                Delete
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
  return days.length === WEEKDAYS.length ? 'Every day' : days.map(({ label }) => label).join(', ');
}
