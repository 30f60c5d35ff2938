import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { DisputeView } from '../../../../api/routes/payments/disputes.js';
import { sentenceOf } from '../../../../domain/staff/audit.js';
import { t } from '../../../shared/words/translate.js';
import { Action } from '../kit/action.js';
import { usePages, useRead } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Loaded, Page, Sheet } from '../kit/page.js';
import { Copyable } from '../kit/copyable.js';
import { Open, Table, Tag } from '../kit/table.js';

const STATUSES = {
  needs_response: t('Needs response'),
  under_review: t('Under review'),
  won: t('Won'),
  lost: t('Lost'),
};

export function Disputes(): ReactNode {
  const { link, when, money } = useOffice();
  const [open, setOpen] = useState<DisputeView | null>(null);
  return (
    <Page
      title={t('Disputes')}
      about={t('Payments that guests have challenged at their bank. Answer them at your provider.')}
    >
      <Table
        rows={usePages('disputes')}
        empty={t('Nobody has disputed a payment.')}
        columns={[
          {
            title: t('Reason'),
            // Not translated: the provider's own code, from no fixed list.
            cell: (dispute) => (
              <Open onClick={() => setOpen(dispute)}>{sentenceOf(dispute.reason)}</Open>
            ),
          },
          {
            title: t('Order'),
            cell: ({ orderId, orderNumber }) => (
              <Link to={link(`orders/${orderId}`)}>#{orderNumber}</Link>
            ),
          },
          {
            title: t('Status'),
            cell: ({ status }) => (
              <Tag tone={status === 'needs_response' ? 'bad' : undefined}>{STATUSES[status]}</Tag>
            ),
          },
          { title: t('Answer by'), cell: ({ respondBy }) => respondBy && when(respondBy) },
          { title: t('Amount'), isNumber: true, cell: ({ amount }) => money(amount) },
        ]}
      />
      {open && (
        <Sheet
          title={t('Evidence for order {number}', { number: open.orderNumber })}
          onClose={() => setOpen(null)}
        >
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
            label={t('What happened')}
            about={t('Paste this into your answer for the payment {reference}.', { reference })}
            value={[
              [customer?.name, customer?.email, customer?.phone, customer?.address?.text]
                .filter(Boolean)
                .join(', '),
              ...timeline.map(({ at, what }) => `${at}  ${what}`),
            ].join('\n')}
          />
          <Action run={() => download(`/orders/${orderId}/receipt.pdf`)}>
            {t('Get the receipt')}
          </Action>
        </>
      )}
    </Loaded>
  );
}
