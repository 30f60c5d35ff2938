import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import type { PurchaseView } from '../../../../schemas/purchasing.js';
import { isOpen } from '../../../../domain/purchasing/purchase-order.js';
import { numeral } from '../../../shared/format/quantity.js';
import { t } from '../../../shared/words/translate.js';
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
    ? [[t('Expected'), dayText(order.expectedOn)]]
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
          [t('Total'), money(order.total)],
          [t('Received'), money(order.receivedTotal)],
          ...expected,
        ]}
      />
      <Table
        rows={order.lines}
        empty={t('This order has no lines.')}
        columns={[
          {
            title: t('Ingredient'),
            cell: ({ ingredient, name }) => (
              <Link to={link(`ingredients/${ingredient}`)}>{name}</Link>
            ),
          },
          { title: t('Article'), cell: ({ code }) => code },
          { title: t('Pack'), cell: ({ pack }) => packText(pack) },
          { title: t('Ordered'), isNumber: true, cell: ({ packs }) => numeral(packs) },
          {
            title: t('Received'),
            isNumber: true,
            cell: ({ packsReceived }) => numeral(packsReceived),
          },
          { title: t('Price'), isNumber: true, cell: ({ packPrice }) => money(packPrice) },
          { title: t('Total'), isNumber: true, cell: ({ total }) => money(total) },
        ]}
      />
      {order.note && <p>{t('Note for the supplier: {note}', { note: order.note })}</p>}
      <Panel title={t('History')}>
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
        {t(
          'The e-mail may not have reached the supplier. Send them the PDF yourself, and mark the order as sent.',
        )}
      </p>
    );
  return (
    hasFailed('withdrawal') && (
      <p className="note">
        {t('The supplier may not know that you expect no more of this order. Tell them yourself.')}
      </p>
    )
  );
}
