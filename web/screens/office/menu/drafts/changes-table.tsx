import type { ReactNode } from 'react';
import type { EditedView } from '../../../../../api/routes/menu/menu-versions.js';
import type { EntryKind } from '../../../../../domain/menu/menu.js';
import { t } from '../../../../shared/words/translate.js';
import { Changes } from '../../kit/changes.js';
import { useOffice } from '../../kit/office.js';
import { Tag } from '../../kit/table.js';
import { LongTable } from '../long-table.js';
import { fieldInWords } from '../words.js';

export interface Change {
  kind: EntryKind;
  id: string;
  name: string;
  change: 'created' | 'updated' | 'deleted';
  fields: string[];
  price: number | null;
  priceBefore: number | null;
  /** The fields that differ, where they are known. */
  before?: unknown;
  after?: unknown;
}

const KINDS: Record<EntryKind, string> = {
  dish: t('Dish'),
  category: t('Category'),
  group: t('Option group'),
  priceRule: t('Price rule'),
};

const TAGS = {
  created: <Tag tone="good">{t('New')}</Tag>,
  updated: <Tag>{t('Changed')}</Tag>,
  deleted: <Tag tone="bad">{t('Deleted')}</Tag>,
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
        { title: t('Name'), cell: ({ name }) => name },
        { title: t('Kind'), cell: ({ kind }) => KINDS[kind] },
        {
          title: t('edit|Change'),
          cell: ({ change, fields, before, after }) => (
            <>
              {TAGS[change]} {fields.map(fieldInWords).join(', ')}
              {change === 'updated' && <Changes of={{ before, after }} shown={12} />}
            </>
          ),
        },
        { title: t('Price'), isNumber: true, cell: pricesOf },
      ]}
    />
  );
}

const priceIn = (kind: EntryKind, fields: unknown): number | null =>
  kind === 'dish' && fields instanceof Object && 'price' in fields ? Number(fields.price) : null;

/** A change as the draft or a restore gives it. */
export function detailed(change: EditedView['changes'][number]): Change {
  const { kind, before, after } = change;
  const fields = change.change === 'updated' ? Object.keys(after ?? {}) : [];
  const [price, priceBefore] = [priceIn(kind, after), priceIn(kind, before)];
  // The price has a column of its own.
  const rest = (values: unknown): unknown => ({ ...(values ?? {}), price: undefined });
  return { ...change, fields, price, priceBefore, before: rest(before), after: rest(after) };
}
