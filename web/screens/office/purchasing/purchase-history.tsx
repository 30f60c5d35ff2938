import type { ReactNode } from 'react';
import type { PurchaseView } from '../../../../schemas/purchasing.js';
import { numeral } from '../../../shared/format/quantity.js';
import { fromRecord, t } from '../../../shared/words/translate.js';
import { useOffice } from '../kit/office.js';
import { useWho } from '../stock/data.js';

export function History({ order }: { order: PurchaseView }): ReactNode {
  const { when, money } = useOffice();
  const who = useWho();
  const { approval, sentAt, stop, mails } = order;
  const names = new Map(order.lines.map(({ ingredient, name }) => [ingredient, name]));
  const wasMailed = mails.some(({ kind, status }) => kind === 'order' && status === 'sent');
  const why = (reason: string | null): string => (reason ? `: ${fromRecord(reason)}` : '');

  const events = [
    { at: order.createdAt, text: t('{who} drafted it', { who: who(order.createdBy) }) },
    approval && {
      at: approval.at,
      text: t(
        approval.withinLimit
          ? "{who} approved it, within the supplier's limit"
          : '{who} approved it',
        { who: who(approval.by) },
      ),
    },
    ...mails.map(({ at, kind, status, error }) => ({
      at,
      text:
        t(
          '{kind, select, order {The order} reminder {A reminder} last_reminder {The last reminder} other {The cancellation}} {status, select, pending {is being e-mailed} sent {was e-mailed} failed {could not be e-mailed} other {may not have been e-mailed}}',
          { kind, status },
        ) + why(error),
    })),
    sentAt !== null && !wasMailed ? { at: sentAt, text: t('It was marked as sent') } : null,
    ...order.receipts.map(({ at, by, lines }) => {
      const goods = lines.map(({ ingredient, packs, packPrice }) =>
        t('{packs} × {name} at {packPrice}', {
          packs: numeral(packs),
          name: names.get(ingredient) ?? '',
          packPrice: money(packPrice),
        }),
      );
      return { at, text: t('{who} received {goods}', { who: who(by), goods }) };
    }),
    stop && {
      at: stop.at,
      text:
        t(order.status === 'cancelled' ? '{who} cancelled it' : '{who} closed it short', {
          who: who(stop.by),
        }) + why(stop.reason),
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
