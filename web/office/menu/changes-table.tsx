import type { ReactNode } from 'react';
import type { EntryKind } from '../../../domain/menu/menu.js';
import { useOffice } from '../kit/office.js';
import { Tag } from '../kit/table.js';
import { LongTable } from './long-table.js';
import { capitalised, fieldInWords, NOUNS } from './words.js';

export interface Change {
  kind: EntryKind;
  id: string;
  name: string;
  change: 'created' | 'updated' | 'deleted';
  fields: string[];
  price: number | null;
  priceBefore: number | null;
}

const TAGS = {
  created: <Tag tone="good">New</Tag>,
  updated: <Tag>Changed</Tag>,
  deleted: <Tag tone="bad">Deleted</Tag>,
};

export function ChangesTable(props: {
  changes: Change[];
  empty: ReactNode;
  atFirst?: number;
}): ReactNode {
  const { money } = useOffice();
  const pricesOf = ({ priceBefore, price }: Change): string =>
    [...new Set([priceBefore, price])]
      .filter((amount) => amount !== null)
      .map(money)
      .join(' → ');
  return (
    <LongTable
      rows={props.changes}
      empty={props.empty}
      atFirst={props.atFirst}
      keyOf={({ kind, id }) => `${kind} ${id}`}
      columns={[
        { title: 'Name', cell: ({ name }) => name },
        { title: 'Kind', cell: ({ kind }) => capitalised(NOUNS[kind]) },
        {
          title: 'Change',
          cell: ({ change, fields }) => (
            <>
              {TAGS[change]} {fields.map(fieldInWords).join(', ')}
            </>
          ),
        },
        { title: 'Price', isNumber: true, cell: pricesOf },
      ]}
    />
  );
}
