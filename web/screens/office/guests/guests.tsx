import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { GuestView } from '../../../../api/routes/guests/guests.js';
import { Action } from '../kit/action.js';
import { useAll, withQuery } from '../kit/data.js';
import { Editor } from '../kit/editor.js';
import { TextField } from '../kit/fields.js';
import { useFilters } from '../kit/filters.js';
import { useOffice } from '../kit/office.js';
import { Page, Sheet } from '../kit/page.js';
import { Open, Table } from '../kit/table.js';

export function Guests(): ReactNode {
  const { link, when, call } = useOffice();
  const [open, setOpen] = useState<GuestView | null>(null);
  const close = (): void => setOpen(null);
  const [filters, path] = useFilters('guests', {
    q: { label: 'Search', type: 'search', placeholder: 'Name, e-mail or phone' },
  });
  const details = `/orders/${open?.lastOrderId ?? ''}/customer` as const;
  return (
    <Page title="Guests" about="Those of the latest orders. Search to reach further back.">
      {filters}
      <Table
        rows={useAll(path)}
        keyOf={({ lastOrderId }) => lastOrderId}
        empty={
          path === 'guests'
            ? 'Guests show here once they have ordered.'
            : 'Nobody matches. Names, addresses and numbers must be whole.'
        }
        columns={[
          {
            title: 'Guest',
            cell: (guest) => <Open onClick={() => setOpen(guest)}>{guest.name}</Open>,
          },
          { title: 'E-mail', cell: ({ email }) => email },
          { title: 'Phone', cell: ({ phone }) => phone },
          {
            title: 'Last order',
            cell: ({ lastOrderId, lastOrderAt }) => (
              <Link to={link(`orders/${lastOrderId}`)}>{when(lastOrderAt)}</Link>
            ),
          },
          {
            title: 'Orders',
            isNumber: true,
            cell: ({ orders, email, phone, name }) => (
              <Link to={link(withQuery('orders', { q: email ?? phone ?? name }))}>
                {orders} found
              </Link>
            ),
          },
        ]}
      />
      {open && (
        <Sheet
          title={open.name}
          about="A correction holds for their latest order, and for its notifications."
          onClose={close}
        >
          <Editor
            path={details}
            onSaved={close}
            beside={
              <Action
                ask="Their name, contact details and notes leave all of their orders here, for good. The amounts stay."
                run={() => call('DELETE', details)}
                onDone={close}
              >
                Erase this guest
              </Action>
            }
          >
            <TextField name="name" label="Name" />
            <TextField name="email" label="E-mail" type="email" optional="absent" />
            <TextField name="phone" label="Phone" type="tel" optional="absent" />
          </Editor>
        </Sheet>
      )}
    </Page>
  );
}
