import type { ReactNode } from 'react';
import { allGroupsOf, type Menu } from '../../../../../domain/menu/menu.js';
import { Open } from '../../kit/table.js';
import { EntriesPage, type Listing } from '../entries-page.js';
import { LongTable } from '../long-table.js';
import { blankGroup, GroupFields } from './option-fields.js';
import { byName } from '../use-menu.js';
import { some } from '../words.js';

export function Groups(): ReactNode {
  return (
    <EntriesPage
      kind="group"
      title="Option groups"
      about="Choices that several dishes share, such as milks or sauces. Change one here, and it changes on all."
      blank={blankGroup}
      afterDeletion="No dish may still use it."
      List={GroupList}
      Fields={SharedFields}
    />
  );
}

function GroupList({ menu, open }: Listing): ReactNode {
  const dishes = byName(menu.entries.dish).map((dish) => ({
    name: dish.name,
    groups: allGroupsOf(menu, dish),
  }));
  return (
    <LongTable
      rows={byName(menu.entries.group)}
      empty="There are no shared groups yet. Add one, and then choose it under a dish's options."
      columns={[
        { title: 'Group', cell: (row) => <Open onClick={() => open(row)}>{row.name}</Open> },
        {
          title: 'Guests choose',
          cell: ({ min, max }) => (min === max ? max : `${min} to ${max}`),
        },
        { title: 'Options', cell: ({ options }) => some(options.map(({ name }) => name)) },
        {
          title: 'Used by',
          cell: (group) =>
            some(dishes.filter(({ groups }) => groups.includes(group)).map(({ name }) => name)) ||
            'No dish yet',
        },
      ]}
    />
  );
}

function SharedFields({ menu }: { menu: Menu }): ReactNode {
  return <GroupFields within="" menu={menu} depth={1} />;
}
