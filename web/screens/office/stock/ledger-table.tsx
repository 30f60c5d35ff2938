import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { MovementView } from '../../../../schemas/stock.js';
import { isReversible } from '../../../../domain/stock/staff-movements.js';
import { changeText, quantityText } from '../../../shared/format/quantity.js';
import { fromRecord, rich, t } from '../../../shared/words/translate.js';
import { Action } from '../kit/action.js';
import { usePages, type WithQuery } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Table, Tag, type Column } from '../kit/table.js';
import { useWho } from './data.js';

const KIND_NAMES: Record<MovementView['kind'], string> = {
  delivery: t('stock|Delivery'),
  waste: t('Waste'),
  count: t('Count'),
  transfer_out: t('Sent'),
  transfer_in: t('Received'),
  batch_used: t('Used in a batch'),
  batch_made: t('Batch made'),
  reserve: t('Reserved'),
  release: t('Released'),
  sale: t('Sold'),
};

export function LedgerTable(props: {
  path: WithQuery<'movements' | `ingredients/${string}/movements`>;
  empty: string;
  withNames?: boolean;
}): ReactNode {
  const { money, when } = useOffice();
  const who = useWho();
  const lines = usePages(props.path);
  const name: Column<MovementView> = {
    title: t('Ingredient'),
    cell: (line) => <strong>{line.name}</strong>,
  };
  return (
    <Table
      rows={lines}
      empty={props.empty}
      columns={[
        ...(props.withNames ? [name] : []),
        {
          title: t('What'),
          cell: (line) => (
            <span>
              <What line={line} />
              {line.reason && <span className="quiet"> · {fromRecord(line.reason)}</span>}
            </span>
          ),
        },
        { title: t('difference|Change'), isNumber: true, cell: changeOf },
        { title: t('Value'), isNumber: true, cell: ({ value }) => (value ? money(value) : null) },
        { title: t('Who'), cell: ({ by }) => who(by) },
        { title: t('When'), cell: ({ at }) => when(at) },
        { title: '', cell: (line) => <Reversal line={line} /> },
      ]}
    />
  );
}

function Reversal({ line }: { line: MovementView }): ReactNode {
  const { call } = useOffice();
  if (line.isReversed) return <Tag>{t('Reversed')}</Tag>;
  return (
    isReversible(line) && (
      <Action
        size="xs"
        ask={t(
          line.purchaseOrderId
            ? 'Undo {change} of {name}? Both lines stay in the ledger. Its purchase order stays as it is.'
            : 'Undo {change} of {name}? Both lines stay in the ledger.',
          { change: changeOf(line), name: line.name },
        )}
        run={() => call('POST', `movements/${line.id}/reversal`)}
      >
        {t('Reverse')}
      </Action>
    )
  );
}

function changeOf({ kind, change, unit }: MovementView): string {
  if (kind === 'reserve' || kind === 'release')
    return t('{quantity} reserved', { quantity: changeText(change.reserved, unit) });
  return change.onHand === 0 ? t('None') : changeText(change.onHand, unit);
}

function What({ line }: { line: MovementView }): ReactNode {
  const { link, places, may } = useOffice();
  const { kind, counted, unit, otherLocationId, purchaseOrderId, orderId } = line;
  if (line.reverses) return t(kind === 'delivery' ? 'Delivery reversed' : 'Waste reversed');
  if (counted !== undefined)
    return t('Count of {quantity}', { quantity: quantityText(counted, unit) });
  if (otherLocationId)
    return t(kind === 'transfer_out' ? 'Sent to {location}' : 'Received from {location}', {
      location: places.find(({ id }) => id === otherLocationId)?.name ?? t('another location'),
    });
  if (purchaseOrderId)
    return rich('Delivery of a <link>purchase order</link>', {
      link: (words) => <Link to={link(`purchases/${purchaseOrderId}`)}>{words}</Link>,
    });
  if (!orderId) return KIND_NAMES[kind];
  return rich(
    '{kind, select, reserve {Reserved} release {Released} waste {Waste} other {Sold}} for an <link>order</link>',
    {
      kind,
      link: (words) =>
        may('read_contacts') ? <Link to={link(`orders/${orderId}`)}>{words}</Link> : words,
    },
  );
}
