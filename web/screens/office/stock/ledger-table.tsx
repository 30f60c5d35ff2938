import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { MovementView } from '../../../../schemas/stock.js';
import { isReversible } from '../../../../domain/stock/staff-movements.js';
import { changeText, quantityText } from '../../../shared/format/quantity.js';
import { Action } from '../kit/action.js';
import { usePages, type WithQuery } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Table, Tag, type Column } from '../kit/table.js';
import { useWho } from './data.js';

const KIND_NAMES: Record<MovementView['kind'], string> = {
  delivery: 'Delivery',
  waste: 'Waste',
  count: 'Count',
  transfer_out: 'Sent',
  transfer_in: 'Received',
  batch_used: 'Used in a batch',
  batch_made: 'Batch made',
  reserve: 'Reserved',
  release: 'Released',
  sale: 'Sold',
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
    title: 'Ingredient',
    cell: (line) => <strong>{line.name}</strong>,
  };
  return (
    <Table
      rows={lines}
      empty={props.empty}
      columns={[
        ...(props.withNames ? [name] : []),
        { title: 'What', cell: (line) => <What line={line} /> },
        { title: 'Change', isNumber: true, cell: changeOf },
        { title: 'Value', isNumber: true, cell: ({ value }) => (value ? money(value) : null) },
        { title: 'Who', cell: ({ by }) => who(by) },
        { title: 'When', cell: ({ at }) => when(at) },
        { title: '', cell: (line) => <Reversal line={line} /> },
      ]}
    />
  );
}

function Reversal({ line }: { line: MovementView }): ReactNode {
  const { call } = useOffice();
  if (line.isReversed) return <Tag>Reversed</Tag>;
  return (
    isReversible(line) && (
      <Action
        size="xs"
        ask={`Undo ${changeOf(line)} of ${line.name}? Both lines stay in the ledger.${line.purchaseOrderId ? ' Its purchase order stays as it is.' : ''}`}
        run={() => call('POST', `movements/${line.id}/reversal`)}
      >
        Reverse
      </Action>
    )
  );
}

function changeOf({ kind, change, unit }: MovementView): string {
  if (kind === 'reserve' || kind === 'release')
    return `${changeText(change.reserved, unit)} reserved`;
  return change.onHand === 0 ? 'None' : changeText(change.onHand, unit);
}

function What({ line }: { line: MovementView }): ReactNode {
  const { link, places, may } = useOffice();
  const { kind, counted, unit, otherLocationId, purchaseOrderId, orderId, reason } = line;
  const other = places.find(({ id }) => id === otherLocationId)?.name ?? 'another location';
  return (
    <span>
      {KIND_NAMES[kind]}
      {line.reverses && ' reversed'}
      {counted !== undefined && ` of ${quantityText(counted, unit)}`}
      {otherLocationId && ` ${kind === 'transfer_out' ? 'to' : 'from'} ${other}`}
      {purchaseOrderId && (
        <>
          {' '}
          of a <Link to={link(`purchases/${purchaseOrderId}`)}>purchase order</Link>
        </>
      )}
      {orderId && (
        <>
          {' '}
          for an{' '}
          {may('read_contacts') ? <Link to={link(`orders/${orderId}`)}>order</Link> : 'order'}
        </>
      )}
      {reason && <span className="quiet"> · {reason}</span>}
    </span>
  );
}
