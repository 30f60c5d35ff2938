import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { DisputeView } from '../../../../api/routes/payments/disputes.js';
import { sentenceOf } from '../../../../domain/staff/audit.js';
import { Action } from '../kit/action.js';
import { usePages, useRead } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Loaded, Page, Sheet } from '../kit/page.js';
import { Copyable } from '../kit/copyable.js';
import { Open, Table, Tag } from '../kit/table.js';

export function Disputes(): ReactNode {
  const { link, when, money } = useOffice();
  const [open, setOpen] = useState<DisputeView | null>(null);
  return (
    <Page
      title="Disputes"
      about="Payments that guests have challenged at their bank. Answer them at your provider."
    >
      <Table
        rows={usePages('disputes')}
        empty="Nobody has disputed a payment."
        columns={[
          {
            title: 'Reason',
            cell: (dispute) => (
              <Open onClick={() => setOpen(dispute)}>{sentenceOf(dispute.reason)}</Open>
            ),
          },
          {
            title: 'Order',
            cell: ({ orderId, orderNumber }) => (
              <Link to={link(`orders/${orderId}`)}>#{orderNumber}</Link>
            ),
          },
          {
            title: 'Status',
            cell: ({ status }) => (
              <Tag tone={status === 'needs_response' ? 'bad' : undefined}>{sentenceOf(status)}</Tag>
            ),
          },
          { title: 'Answer by', cell: ({ respondBy }) => respondBy && when(respondBy) },
          { title: 'Amount', isNumber: true, cell: ({ amount }) => money(amount) },
        ]}
      />
      {open && (
        <Sheet title={`Evidence for order ${open.orderNumber}`} onClose={() => setOpen(null)}>
          <EvidenceOf dispute={open} />
        </Sheet>
      )}
    </Page>
  );
}

function EvidenceOf({ dispute: { id, orderId, reference } }: { dispute: DisputeView }): ReactNode {
  const { download } = useOffice();
  return (
    <Loaded reading={useRead(`disputes/${id}`)}>
      {({ evidence: { customer, timeline } }) => (
        <>
          <Copyable
            label="What happened"
            about={`Paste this into your answer for the payment ${reference}.`}
            value={[
              [customer?.name, customer?.email, customer?.phone, customer?.address?.text]
                .filter(Boolean)
                .join(', '),
              ...timeline.map(({ at, what }) => `${at}  ${what}`),
            ].join('\n')}
          />
          <Action run={() => download(`/orders/${orderId}/receipt.pdf`)}>Get the receipt</Action>
        </>
      )}
    </Loaded>
  );
}
