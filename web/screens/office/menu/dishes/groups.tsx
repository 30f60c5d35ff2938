import type { ReactNode } from 'react';
import { allGroupsOf, type Menu } from '../../../../../domain/menu/menu.js';
import { t } from '../../../../shared/words/translate.js';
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
      title={t('Option groups')}
      about={t(
        'Choices that several dishes share, such as milks or sauces. Change one here, and it changes on all.',
      )}
      blank={blankGroup}
      afterDeletion={t('No dish may still use it.')}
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
      empty={t(
        "There are no shared groups yet. Add one, and then choose it under a dish's options.",
      )}
      columns={[
        { title: t('Group'), cell: (row) => <Open onClick={() => open(row)}>{row.name}</Open> },
        {
          title: t('Guests choose'),
          cell: ({ min, max }) => (min === max ? max : t('{min} to {max}', { min, max })),
        },
        { title: t('Options'), cell: ({ options }) => some(options.map(({ name }) => name)) },
        {
          title: t('Used by'),
          cell: (group) =>
            some(dishes.filter(({ groups }) => groups.includes(group)).map(({ name }) => name)) ||
            t('No dish yet'),
        },
      ]}
    />
  );
}

function SharedFields({ menu }: { menu: Menu }): ReactNode {
  return <GroupFields within="" menu={menu} depth={1} />;
}
