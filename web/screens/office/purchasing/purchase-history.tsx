import type { ReactNode } from 'react';
import type { PurchaseView } from '../../../../schemas/purchasing.js';
import type { MailKind, SupplierMail } from '../../../../domain/purchasing/purchase-order.js';
import { numeral } from '../../../shared/format/quantity.js';
import { useOffice } from '../kit/office.js';
import { useWho } from '../stock/data.js';

const MAILS: Record<MailKind, string> = {
  order: 'The order',
  reminder: 'A reminder',
  last_reminder: 'The last reminder',
  withdrawal: 'The cancellation',
};
const OUTCOMES: Record<SupplierMail['status'], string> = {
  pending: 'is being e-mailed',
  sent: 'was e-mailed',
  failed: 'could not be e-mailed',
  unconfirmed: 'may not have been e-mailed',
};

export function History({ order }: { order: PurchaseView }): ReactNode {
  const { when, money } = useOffice();
  const who = useWho();
  const { approval, sentAt, stop, mails } = order;
  const names = new Map(order.lines.map(({ ingredient, name }) => [ingredient, name]));
  const wasMailed = mails.some(({ kind, status }) => kind === 'order' && status === 'sent');
  const why = (reason: string | null): string => (reason ? `: ${reason}` : '');

  const events = [
    { at: order.createdAt, text: `${who(order.createdBy)} drafted it` },
    approval && {
      at: approval.at,
      text: `${who(approval.by)} approved it${approval.withinLimit ? ", within the supplier's limit" : ''}`,
    },
    ...mails.map(({ at, kind, status, error }) => ({
      at,
      text: `${MAILS[kind]} ${OUTCOMES[status]}${why(error)}`,
    })),
    sentAt !== null && !wasMailed ? { at: sentAt, text: 'It was marked as sent' } : null,
    ...order.receipts.map(({ at, by, lines }) => {
      const goods = lines.map(
        ({ ingredient, packs, packPrice }) =>
          `${numeral(packs)} × ${names.get(ingredient) ?? ''} at ${money(packPrice)}`,
      );
      return { at, text: `${who(by)} received ${goods.join(', ')}` };
    }),
    stop && {
      at: stop.at,
      text: `${who(stop.by)} ${order.status === 'cancelled' ? 'cancelled it' : 'closed it short'}${why(stop.reason)}`,
    },
  ].filter((event) => event !== null);

  return (
    <ol className="purchase-history">
      {events
        .toSorted((a, b) => a.at.localeCompare(b.at))
        .map(({ at, text }, index) => (
          <li key={index}>
            <time className="quiet" dateTime={at}>
              {when(at)}
            </time>{' '}
            {text}
          </li>
        ))}
    </ol>
  );
}
