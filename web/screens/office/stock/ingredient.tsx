import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import type { IngredientView } from '../../../../schemas/stock.js';
import { quantityText } from '../../../shared/format/quantity.js';
import { t } from '../../../shared/words/translate.js';
import { ALLERGEN_NAMES } from '../../../shared/words/words.js';
import { Action } from '../kit/action.js';
import { useRead } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Figures, Loaded, Page, Panel, Sheet } from '../kit/page.js';
import { Table } from '../kit/table.js';
import { BatchSheet } from './batch-sheet.js';
import { REFRESH_MS, useIngredients } from './data.js';
import { IngredientEditor } from './ingredient-form.js';
import { LedgerTable } from './ledger-table.js';
import { LevelTag, UnitCost } from './levels.js';
import { RecordButtons } from './movement-sheet.js';
import { packText } from './quantities.js';
import { TransferSheet } from './transfer-sheet.js';

export function Ingredient(): ReactNode {
  const { ingredient: id = '' } = useParams();
  const reading = useRead(`ingredients/${encodeURIComponent(id)}`, {
    everyMs: REFRESH_MS,
  });
  return <Loaded reading={reading}>{(item) => <Details key={item.id} item={item} />}</Loaded>;
}

function Details({ item }: { item: IngredientView }): ReactNode {
  const { call, link, places } = useOffice();
  const navigate = useNavigate();
  const [sheet, setSheet] = useState<'edit' | 'transfer' | 'batch' | null>(null);
  const close = (): void => setSheet(null);
  const { id, name, unit, batch } = item;

  return (
    <Page
      title={name}
      about={
        <>
          <LevelTag of={item} /> {summaryOf(item)}
        </>
      }
      actions={
        <>
          {batch && <Button onClick={() => setSheet('batch')}>{t('Record batch')}</Button>}
          <RecordButtons ingredients={[item]} withCount />
          {places.length > 1 && (
            <Button variant="default" onClick={() => setSheet('transfer')}>
              {t('Transfer')}
            </Button>
          )}
          <Button variant="default" onClick={() => setSheet('edit')}>
            {t('Edit')}
          </Button>
        </>
      }
    >
      <Figures
        figures={[
          [t('Available'), quantityText(item.available, unit)],
          [t('Reserved for orders'), quantityText(item.reserved, unit)],
          [t('On hand'), quantityText(item.onHand, unit)],
          [t('Wasted so far'), quantityText(item.wasted, unit)],
          [t('Cost'), <UnitCost key="cost" of={item} />],
        ]}
      />
      {batch && (
        <Panel
          title={t('Recipe')}
          about={t('One batch makes {quantity}.', { quantity: quantityText(batch.yield, unit) })}
        >
          <Recipe recipe={batch.recipe} />
        </Panel>
      )}
      <Panel title={t('Ledger')}>
        <LedgerTable
          path={`ingredients/${id}/movements`}
          empty={t('Nothing has moved yet. Record a delivery or a count.')}
        />
      </Panel>
      {sheet === 'batch' && <BatchSheet item={item} onClose={close} />}
      {sheet === 'transfer' && <TransferSheet item={item} onClose={close} />}
      {sheet === 'edit' && (
        <Sheet title={t('Edit {name}', { name })} onClose={close}>
          <IngredientEditor
            id={id}
            onSaved={close}
            beside={
              <Action
                ask={t(
                  'Delete {name}? What is on hand is counted out, and its lines stay in the ledger.',
                  { name },
                )}
                run={() => call('DELETE', `ingredients/${id}`)}
                onDone={() => void navigate(link('ingredients'))}
              >
                {t('Delete')}
              </Action>
            }
          />
        </Sheet>
      )}
    </Page>
  );
}

function summaryOf({ allergens, lowAt, unit, purchaseUnits }: IngredientView): string {
  const declared = allergens?.map((allergen) => ALLERGEN_NAMES[allergen]);
  return [
    declared?.length
      ? t('Allergens: {allergens}', { allergens: declared })
      : t(declared ? 'Allergens: none' : 'Allergens: not declared'),
    ...(lowAt === null ? [] : [t('Low at {quantity}', { quantity: quantityText(lowAt, unit) })]),
    ...purchaseUnits.map(packText),
  ].join(' · ');
}

function Recipe({ recipe }: Pick<NonNullable<IngredientView['batch']>, 'recipe'>): ReactNode {
  const { link } = useOffice();
  const { data, ...reading } = useIngredients();
  const parts =
    data &&
    recipe.flatMap(({ ingredient, quantity }) =>
      data.filter(({ id }) => id === ingredient).map((part) => ({ ...part, quantity })),
    );
  return (
    <Table
      rows={{ ...reading, data: parts }}
      empty={t('Edit it to give it a recipe.')}
      keyOf={({ id, quantity }) => `${id} ${quantity}`}
      columns={[
        {
          title: t('Ingredient'),
          cell: ({ id, name }) => <Link to={link(`ingredients/${id}`)}>{name}</Link>,
        },
        {
          title: t('For one batch'),
          isNumber: true,
          cell: ({ quantity, unit }) => quantityText(quantity, unit),
        },
        {
          title: t('Available'),
          isNumber: true,
          cell: ({ available, unit }) => quantityText(available, unit),
        },
      ]}
    />
  );
}
