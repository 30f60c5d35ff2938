import { Button, Checkbox } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import type { IngredientView } from '../../../../schemas/stock.js';
import { sum } from '../../../../domain/money.js';
import { worthOf } from '../../../../domain/stock/ingredient.js';
import { numeral, quantityText } from '../../../shared/format/quantity.js';
import { rich, t } from '../../../shared/words/translate.js';
import { useOffice } from '../kit/office.js';
import { Figures, Page, Sheet } from '../kit/page.js';
import { Table } from '../kit/table.js';
import { useIngredients } from './data.js';
import { NewIngredient } from './ingredient-form.js';
import { LevelTag, UnitCost } from './levels.js';
import { RecordButtons } from './movement-sheet.js';
import { useSearch } from './search.js';

export function Ingredients(): ReactNode {
  const { link } = useOffice();
  const navigate = useNavigate();
  const ingredients = useIngredients();
  const all = ingredients.data;
  const [isLowOnly, setLowOnly] = useState(false);
  const [isAdding, setAdding] = useState(false);
  const { box, found } = useSearch(ingredients, ({ isLow }) => isLow || !isLowOnly);

  return (
    <Page
      title={t('Ingredients')}
      about={t('A dish leaves the menu when what is available cannot make it.')}
      actions={
        <>
          <RecordButtons ingredients={all} />
          <Button disabled={!all} onClick={() => setAdding(true)}>
            {t('Add ingredient')}
          </Button>
        </>
      }
    >
      {all && all.length > 0 && (
        <>
          <Totals all={all} />
          <div className="stock-filters">
            {box}
            <Checkbox
              label={t('Only what is low')}
              checked={isLowOnly}
              onChange={({ target }) => setLowOnly(target.checked)}
            />
          </div>
        </>
      )}
      <Table
        rows={found}
        empty={
          all?.length
            ? t('No ingredient matches.')
            : rich('No ingredients yet. Add one, or <link>import a sheet</link>.', {
                link: (words) => <Link to={link('stock-import')}>{words}</Link>,
              })
        }
        columns={[
          {
            title: t('Ingredient'),
            cell: (each) => (
              <>
                <Link to={link(`ingredients/${each.id}`)}>{each.name}</Link> <LevelTag of={each} />
              </>
            ),
          },
          {
            title: t('Available'),
            isNumber: true,
            cell: ({ available, unit }) => quantityText(available, unit),
          },
          {
            title: t('Reserved'),
            isNumber: true,
            cell: ({ reserved, unit }) => reserved > 0 && quantityText(reserved, unit),
          },
          {
            title: t('Low at'),
            isNumber: true,
            cell: ({ lowAt, unit }) => lowAt !== null && quantityText(lowAt, unit),
          },
          { title: t('Cost'), isNumber: true, cell: (each) => each.cost && <UnitCost of={each} /> },
        ]}
      />
      {isAdding && all && (
        <Sheet title={t('Add ingredient')} onClose={() => setAdding(false)}>
          <NewIngredient
            others={all}
            onSaved={({ id }) => void navigate(link(`ingredients/${id}`))}
          />
        </Sheet>
      )}
    </Page>
  );
}

function Totals({ all }: { all: IngredientView[] }): ReactNode {
  const { money } = useOffice();
  const count = (is: (each: IngredientView) => boolean): string => numeral(all.filter(is).length);
  return (
    <Figures
      figures={[
        [t('Low'), count(({ isLow, available }) => isLow && available > 0)],
        [t('Out'), count(({ available }) => available <= 0)],
        [t('Stock value'), money(sum(all.map(({ onHand, cost }) => worthOf(onHand, cost) ?? 0)))],
        [t('Without a cost'), count(({ cost }) => cost === null)],
      ]}
    />
  );
}
