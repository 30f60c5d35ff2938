import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { StockImported } from '../../../../schemas/stock.js';
import { rich, t } from '../../../shared/words/translate.js';
import { Alphabet } from '../kit/alphabet.js';
import { useChange, withQuery } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Figures, Page, Panel, Problem } from '../kit/page.js';
import { TableFile } from '../kit/table-file.js';
import { Table } from '../kit/table.js';
import { forOwners } from '../kit/import-advice.js';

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

interface Upload {
  file: File | null;
  encoding: string;
}

export function Import(): ReactNode {
  const { call, link } = useOffice();
  const [upload, setUpload] = useState<Upload>({ file: null, encoding: '' });
  const { mutate, reset, data, error, isPending, variables } = useChange(
    ({ file, ...query }: { file: File; encoding: string; dryRun: boolean }) =>
      call('POST', withQuery('stock/import', query), { body: file }),
  );
  const send = ({ file, encoding }: Upload, dryRun: boolean): void => {
    setUpload({ file, encoding });
    if (file) mutate({ file, encoding, dryRun });
    else reset();
  };
  const isPreview = variables?.dryRun ?? true;

  return (
    <Page
      title={t('Import stock')}
      about={t(
        'Ingredients, recipes or both, from a CSV file or an Excel workbook. Nothing is deleted.',
      )}
    >
      <Panel title={t('File')}>
        <div className="stock-filters">
          <TableFile
            label={t('Stock sheet')}
            disabled={isPending}
            onChange={(file) => send({ ...upload, file }, true)}
          />
          <Alphabet
            disabled={isPending}
            value={upload.encoding}
            onChange={(encoding) => send({ ...upload, encoding }, true)}
          />
        </div>
        <Advice />
      </Panel>
      {isPending && (
        <p role="status" className="nothing">
          {t('Reading the file…')}
        </p>
      )}
      <Problem error={error && new Error(forOwners(error.message))} />
      {error && (
        <Button variant="default" onClick={() => send(upload, isPreview)}>
          {t('Try again')}
        </Button>
      )}
      {data && (
        <Panel
          title={isPreview ? t('Preview') : t('Imported')}
          about={isPreview && t('Nothing has been changed yet.')}
          actions={
            isPreview ? (
              <Button onClick={() => send(upload, false)}>{t('Import')}</Button>
            ) : (
              <Link to={link('ingredients')}>{t('See the ingredients')}</Link>
            )
          }
        >
          <Outcome {...data} />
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
  notes,
}: StockImported): ReactNode {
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
      {notes.map((note) => (
        <p key={note} className="note">
          {note}
        </p>
      ))}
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
