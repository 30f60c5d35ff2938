import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { GuestView } from '../../../../api/routes/guests/guests.js';
import { t } from '../../../shared/words/translate.js';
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
    q: { label: t('Search'), type: 'search', placeholder: t('Name, e-mail or phone') },
  });
  const details = `/orders/${open?.lastOrderId ?? ''}/customer` as const;
  return (
    <Page
      title={t('Guests')}
      about={t('Those of the latest orders. Search to reach further back.')}
    >
      {filters}
      <Table
        rows={useAll(path)}
        keyOf={({ lastOrderId }) => lastOrderId}
        empty={
          path === 'guests'
            ? t('Guests show here once they have ordered.')
            : t('Nobody matches. Names, addresses and numbers must be whole.')
        }
        columns={[
          {
            title: t('Guest'),
            cell: (guest) => <Open onClick={() => setOpen(guest)}>{guest.name}</Open>,
          },
          { title: t('E-mail'), cell: ({ email }) => email },
          { title: t('Phone'), cell: ({ phone }) => phone },
          {
            title: t('Last order'),
            cell: ({ lastOrderId, lastOrderAt }) => (
              <Link to={link(`orders/${lastOrderId}`)}>{when(lastOrderAt)}</Link>
            ),
          },
          {
            title: t('Orders'),
            isNumber: true,
            cell: ({ orders, email, phone, name }) => (
              <Link to={link(withQuery('orders', { q: email ?? phone ?? name }))}>
                {t('{count} found', { count: orders })}
              </Link>
            ),
          },
        ]}
      />
      {open && (
        <Sheet
          title={open.name}
          about={t('A correction holds for their latest order, and for its notifications.')}
          onClose={close}
        >
          <Editor
            path={details}
            onSaved={close}
            beside={
              <Action
                ask={t(
                  'Their name, contact details and notes leave all of their orders here, for good. The amounts stay.',
                )}
                run={() => call('DELETE', details)}
                onDone={close}
              >
                {t('Erase this guest')}
              </Action>
            }
          >
            <TextField name="name" label={t('Name')} />
            <TextField name="email" label={t('E-mail')} type="email" optional="absent" />
            <TextField name="phone" label={t('Phone')} type="tel" optional="absent" />
          </Editor>
        </Sheet>
      )}
    </Page>
  );
}
