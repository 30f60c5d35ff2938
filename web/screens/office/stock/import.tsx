import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { StockColumn, StockImported } from '../../../../schemas/stock.js';
import { randomId } from '../../../shared/api/client.js';
import { rich, t } from '../../../shared/words/translate.js';
import { ImportPreview, Notes } from '../kit/import-preview.js';
import { useOffice } from '../kit/office.js';
import { Figures, Page, Panel } from '../kit/page.js';
import { TableFile } from '../kit/table-file.js';
import { Table } from '../kit/table.js';
import { quantityText } from '../../../shared/format/quantity.js';

const USUAL = {
  name: t('Ingredient'),
  unit: t('Unit'),
  pack: t('Pack size'),
  price: t('Price of a pack'),
  onHand: t('On hand'),
  lowAt: t('Low at'),
};
const RARE: Record<Exclude<StockColumn, keyof typeof USUAL>, string> = {
  size: t('Size of each piece'),
  unitPrice: t('Price of one'),
  value: t('Value of the stock'),
  allergens: t('Allergens'),
  yield: t('Yield'),
  dish: t('Recipe’s dish'),
  variant: t('Recipe’s size'),
  option: t('Recipe’s option'),
  ingredient: t('Recipe’s ingredient'),
  quantity: t('Recipe’s quantity'),
  recipeUnit: t('Recipe’s unit'),
};
const OPTIONS = {
  measures: {
    label: t('Fluid ounces and pints are'),
    answers: { us: t('Those of the US'), uk: t('Those of the UK') },
  },
};
const FIELD_NAMES: Record<string, string | undefined> = {
  name: t('name'),
  unit: t('unit'),
  cost: t('cost'),
  allergens: t('allergens'),
  purchaseUnits: t('packs'),
  lowAt: t('low level'),
  batch: t('recipe'),
};
// Not translated: files with the headings that the importer knows.
const EXAMPLES = {
  ingredients:
    'Ingredient,Unit,Pack size,Price,Allergens,On hand,Low at\nEggs,dozen,15,42.00,eggs,5,2\nFlour,kg,25,19.50,"gluten, wheat",40,10\n',
  recipes: 'Dish,Variant,Option,Ingredient,Quantity,Unit\nPancakes,,,Flour,120,g\n,,,Eggs,2,\n',
};

export function Import(): ReactNode {
  const { call, link } = useOffice();
  const [chosen, choose] = useState<{ file: File; id: string } | null>(null);
  const [done, setDone] = useState<{ result: StockImported; id: string } | null>(null);

  return (
    <Page
      title={t('Import stock')}
      about={t(
        'Ingredients, recipes or both, from a CSV file or an Excel workbook. Nothing is deleted.',
      )}
    >
      <Panel title={t('File')}>
        <TableFile
          key={done?.id}
          label={t('Stock sheet')}
          onChange={(file) => choose(file && { file, id: randomId() })}
        />
        <Advice />
      </Panel>
      {chosen && (
        <Panel key={chosen.id} title={t('Preview')} about={t('Nothing has been changed yet.')}>
          <ImportPreview<StockImported>
            choosable={{
              usual: USUAL,
              rare: RARE,
              needed: ['name', 'dish', 'ingredient', 'quantity'],
              options: OPTIONS,
            }}
            send={(query) => call('POST', `stock/import?${query}`, { body: chosen.file })}
            columnsOf={({ columns = [] }) => columns}
            labelFor={() => t('Import')}
            onImported={(result) => {
              setDone({ result, id: chosen.id });
              choose(null);
            }}
          >
            {(plan) => <Outcome {...plan} />}
          </ImportPreview>
        </Panel>
      )}
      {done && !chosen && (
        <Panel
          title={t('Imported')}
          actions={<Link to={link('ingredients')}>{t('See the ingredients')}</Link>}
        >
          <Notes notes={done.result.notes} />
          <Outcome {...done.result} />
        </Panel>
      )}
    </Page>
  );
}

function Advice(): ReactNode {
  // Not translated: headings that the importer knows.
  const [ingredient, unit, dish, quantity, onHand] = [
    'Ingredient',
    'Unit',
    'Dish',
    'Quantity',
    'On hand',
  ].map((heading) => <span lang="en">{heading}</span>);
  const example = (of: keyof typeof EXAMPLES, words: ReactNode): ReactNode => (
    <a download={`${of}.csv`} href={`data:text/csv,${encodeURIComponent(EXAMPLES[of])}`}>
      {words}
    </a>
  );
  return (
    <p className="quiet">
      {rich(
        'Ingredients need the columns {ingredient} and {unit}, and recipes need {dish}, {ingredient} and {quantity}. {onHand} counts only for an ingredient that has never moved. Start from an example of <ingredients>ingredients</ingredients> or <recipes>recipes</recipes>.',
        {
          ingredient,
          unit,
          dish,
          quantity,
          onHand,
          ingredients: (words) => example('ingredients', words),
          recipes: (words) => example('recipes', words),
        },
      )}
    </p>
  );
}

function Outcome({
  created,
  updated,
  unchanged,
  recipes,
  changes,
  skipped,
}: StockImported): ReactNode {
  const { money } = useOffice();
  const readAs = ({ read }: StockImported['changes'][number]): string | undefined =>
    read &&
    [
      read.cost &&
        t('{price} for {quantity}', {
          price: money(read.cost.price),
          quantity: quantityText(read.cost.quantity, read.unit),
        }),
      read.onHand && t('{quantity} on hand', { quantity: quantityText(read.onHand, read.unit) }),
    ]
      .filter(Boolean)
      .join(' · ');
  return (
    <>
      <Figures
        figures={[
          [t('New'), created],
          [t('Changed'), updated],
          [t('Unchanged'), unchanged],
          [t('Recipes'), recipes],
          [t('Rows skipped'), skipped.length],
        ]}
      />
      {skipped.length > 0 && (
        <Table
          rows={skipped}
          empty=""
          columns={[
            {
              title: t('Skipped'),
              cell: ({ sheet, row }) =>
                sheet ? t('{sheet}, row {row}', { sheet, row }) : t('Row {row}', { row }),
            },
            { title: t('Why'), cell: ({ reason }) => reason },
          ]}
        />
      )}
      <Table
        rows={changes}
        empty={t("The file changes no ingredient's details and no recipe.")}
        columns={[
          { title: t('Name'), cell: ({ name }) => name },
          { title: t('difference|Change'), cell: changeOf },
          ...(changes.some(({ read }) => read) ? [{ title: t('Read as'), cell: readAs }] : []),
        ]}
      />
    </>
  );
}

function changeOf({ change, fields }: StockImported['changes'][number]): string {
  if (change === 'created') return t('New ingredient');
  if (change === 'recipe') return t('New recipe on the menu');
  return t('New {fields}', {
    fields: fields.map((field) => FIELD_NAMES[field] ?? field).join(', '),
  });
}
