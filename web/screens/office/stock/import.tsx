import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { StockImported } from '../../../../schemas/stock.js';
import { Alphabet, withAlphabetAdvice } from '../kit/alphabet.js';
import { useChange, withQuery } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Figures, Page, Panel, Problem } from '../kit/page.js';
import { TableFile } from '../kit/table-file.js';
import { Table } from '../kit/table.js';

const FIELD_NAMES: Record<string, string | undefined> = {
  purchaseUnits: 'packs',
  lowAt: 'low level',
  batch: 'recipe',
};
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
      title="Import stock"
      about="Ingredients, recipes or both, from a CSV file or an Excel workbook. Nothing is deleted."
    >
      <Panel title="File">
        <div className="stock-filters">
          <TableFile
            label="Stock sheet"
            disabled={isPending}
            onChange={(file) => send({ ...upload, file }, true)}
          />
          <Alphabet
            disabled={isPending}
            value={upload.encoding}
            onChange={(encoding) => send({ ...upload, encoding }, true)}
          />
        </div>
        <p className="quiet">
          Ingredients need the columns Ingredient and Unit, and recipes need Dish, Ingredient and
          Quantity. On hand counts only for an ingredient that has never moved. Start from an
          example of <Example of="ingredients" /> or <Example of="recipes" />.
        </p>
      </Panel>
      {isPending && (
        <p role="status" className="nothing">
          Reading the file…
        </p>
      )}
      <Problem error={error && new Error(withAlphabetAdvice(error.message))} />
      {error && (
        <Button variant="default" onClick={() => send(upload, isPreview)}>
          Try again
        </Button>
      )}
      {data && (
        <Panel
          title={isPreview ? 'Preview' : 'Imported'}
          about={isPreview && 'Nothing has been changed yet.'}
          actions={
            isPreview ? (
              <Button onClick={() => send(upload, false)}>Import</Button>
            ) : (
              <Link to={link('ingredients')}>See the ingredients</Link>
            )
          }
        >
          <Outcome {...data} />
        </Panel>
      )}
    </Page>
  );
}

function Example({ of }: { of: keyof typeof EXAMPLES }): ReactNode {
  return (
    <a download={`${of}.csv`} href={`data:text/csv,${encodeURIComponent(EXAMPLES[of])}`}>
      {of}
    </a>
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
          ['New', created],
          ['Changed', updated],
          ['Unchanged', unchanged],
          ['Recipes', recipes],
          ['Rows skipped', skipped.length],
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
              title: 'Skipped',
              cell: ({ sheet, row }) => (sheet ? `${sheet}, row ${row}` : `Row ${row}`),
            },
            { title: 'Why', cell: ({ reason }) => reason },
          ]}
        />
      )}
      <Table
        rows={changes}
        empty="The file changes no ingredient's details and no recipe."
        columns={[
          { title: 'Name', cell: ({ name }) => name },
          { title: 'Change', cell: changeOf },
        ]}
      />
    </>
  );
}

function changeOf({ change, fields }: StockImported['changes'][number]): string {
  if (change === 'created') return 'New ingredient';
  if (change === 'recipe') return 'New recipe on the menu';
  return `New ${fields.map((field) => FIELD_NAMES[field] ?? field).join(', ')}`;
}
