import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import type { PurchaseView } from '../../../../schemas/purchasing.js';
import { isOpen } from '../../../../domain/purchasing/purchase-order.js';
import { numeral } from '../../../shared/format/quantity.js';
import { useRead } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Figures, Loaded, Page, Panel } from '../kit/page.js';
import { Table } from '../kit/table.js';
import { dayText } from '../stock/forecasts/days.js';
import { History } from './purchase-history.js';
import { Steps } from './purchase-steps.js';
import { StatusTag } from './purchase-table.js';
import { packText } from '../stock/quantities.js';

/** Its e-mail leaves moments after an approval. */
const WATCH_MS = 5000;

export function Purchase(): ReactNode {
  const { purchase: id = '' } = useParams();
  const reading = useRead(`purchase-orders/${encodeURIComponent(id)}`, {
    everyMs: WATCH_MS,
  });
  return <Loaded reading={reading}>{(order) => <Details key={order.id} order={order} />}</Loaded>;
}

function Details({ order }: { order: PurchaseView }): ReactNode {
  const { money, link } = useOffice();
  const expected: [string, string][] = isOpen(order)
    ? [['Expected', dayText(order.expectedOn)]]
    : [];
  return (
    <Page
      title={`${order.reference} · ${order.supplier.name}`}
      about={<StatusTag of={order} />}
      actions={<Steps order={order} />}
    >
      <MailWarning order={order} />
      <Figures
        figures={[
          ['Total', money(order.total)],
          ['Received', money(order.receivedTotal)],
          ...expected,
        ]}
      />
      <Table
        rows={order.lines}
        empty="This order has no lines."
        columns={[
          {
            title: 'Ingredient',
            cell: ({ ingredient, name }) => (
              <Link to={link(`ingredients/${ingredient}`)}>{name}</Link>
            ),
          },
          { title: 'Article', cell: ({ code }) => code },
          { title: 'Pack', cell: ({ pack }) => packText(pack) },
          { title: 'Ordered', isNumber: true, cell: ({ packs }) => numeral(packs) },
          {
            title: 'Received',
            isNumber: true,
            cell: ({ packsReceived }) => numeral(packsReceived),
          },
          { title: 'Price', isNumber: true, cell: ({ packPrice }) => money(packPrice) },
          { title: 'Total', isNumber: true, cell: ({ total }) => money(total) },
        ]}
      />
      {order.note && <p>Note for the supplier: {order.note}</p>}
      <Panel title="History">
        <History order={order} />
      </Panel>
    </Page>
  );
}

function MailWarning({ order: { status, mails } }: { order: PurchaseView }): ReactNode {
  const hasFailed = (kind: string): boolean =>
    mails.some((mail) => mail.kind === kind && ['failed', 'unconfirmed'].includes(mail.status));
  if (status === 'approved' && hasFailed('order'))
    return (
      <p className="note">
        The e-mail may not have reached the supplier. Send them the PDF yourself, and mark the order
        as sent.
      </p>
    );
  return (
    hasFailed('withdrawal') && (
      <p className="note">
        The supplier may not know that you expect no more of this order. Tell them yourself.
      </p>
    )
  );
}
