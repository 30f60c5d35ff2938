import type { ReactNode } from 'react';
import { categoriesInOrder } from '../../../../domain/menu/menu.js';
import { t } from '../../../shared/words/translate.js';
import { TextField } from '../kit/fields.js';
import { HoursField } from '../kit/groups.js';
import { Open } from '../kit/table.js';
import { EntryArrows } from './arrows.js';
import { EntriesPage, type Listing } from './entries-page.js';
import { LongTable } from './long-table.js';
import { hoursInWords } from './words.js';

export function Categories(): ReactNode {
  return (
    <EntriesPage
      kind="category"
      title={t('Categories')}
      about={t('The headings of the menu, in the order that guests see.')}
      blank={() => ({ hours: null })}
      afterDeletion={t('Its dishes stay on the menu, without a category.')}
      List={CategoryList}
      Fields={CategoryFields}
    />
  );
}

function CategoryList({ menu, target, open }: Listing): ReactNode {
  const categories = categoriesInOrder(menu);
  const dishes = [...menu.entries.dish.values()];
  return (
    <LongTable
      rows={categories}
      empty={t('There are no categories yet. Add one, such as Starters.')}
      columns={[
        { title: t('Category'), cell: (row) => <Open onClick={() => open(row)}>{row.name}</Open> },
        { title: t('hours|Served'), cell: ({ hours }) => hoursInWords(hours) },
        {
          title: t('Dishes'),
          isNumber: true,
          cell: ({ name }) => dishes.filter(({ category }) => category === name).length,
        },
        {
          title: '',
          cell: (row) => (
            <EntryArrows kind="category" entry={row} siblings={categories} target={target} />
          ),
        },
      ]}
    />
  );
}

function CategoryFields(): ReactNode {
  return (
    <>
      <TextField name="name" label={t('Name')} />
      <HoursField name="hours" label={t('Only at certain times')} />
    </>
  );
}
