import { useState, type ReactNode } from 'react';
import type { DishColumn, Imported } from '../../../../../schemas/menu-files.js';
import { LIMITS } from '../../../../../domain/limits.js';
import { randomId } from '../../../../shared/api/client.js';
import { t } from '../../../../shared/words/translate.js';
import { ImportPreview } from '../../kit/import-preview.js';
import { useOffice } from '../../kit/office.js';
import { Problem } from '../../kit/page.js';
import { TableFile } from '../../kit/table-file.js';
import { Findings } from './import-findings.js';
import '../menu.css';

interface Props {
  onImported?: () => void;
  toDraft?: boolean;
}

const USUAL = {
  name: t('Dish name'),
  price: t('Price'),
  category: t('Category'),
  description: t('Description'),
  variant: t('Size'),
  id: t('Item number'),
};
const RARE: Record<Exclude<DishColumn, keyof typeof USUAL>, string> = {
  categories: t('List of categories'),
  options: t('Values of a size'),
  modifierGroups: t('Option groups'),
  hidden: t('Is hidden'),
  available: t('Is for sale'),
  status: t('Status'),
  archived: t('Is archived'),
  modifier: t('Is an option, not a dish'),
  priceType: t('Kind of price'),
  byWeight: t('Is sold by weight'),
};

export function ImportMenu({ onImported, toDraft = false }: Props): ReactNode {
  const [chosen, choose] = useState<{ file: File; id: string } | null>(null);
  const [done, setDone] = useState<{ text: string; id: string } | null>(null);

  function finish({ created, updated }: Imported): void {
    const text = t(
      toDraft
        ? 'Imported into the draft: {created, plural, one {# new dish} other {# new dishes}}, {updated} changed.'
        : 'Imported: {created, plural, one {# new dish} other {# new dishes}}, {updated} changed.',
      { created, updated },
    );
    setDone({ text, id: randomId() });
    choose(null);
    onImported?.();
  }

  return (
    <div className="stack">
      <TableFile
        key={done?.id}
        label={t('Menu file')}
        description={t(
          'An export from Square, Toast, Clover, Loyverse or Shopify, or your own sheet of names and prices, as CSV or xlsx. You see what would change before anything does.',
        )}
        onChange={(file) => choose(file && { file, id: randomId() })}
      />
      {chosen && chosen.file.size > LIMITS.fileBytes ? (
        <Problem error={new Error(t('A menu file has at most 20 MB. Split this one.'))} />
      ) : (
        chosen && (
          <Preview key={chosen.id} file={chosen.file} toDraft={toDraft} onImported={finish} />
        )
      )}
      {done && !chosen && (
        <p role="status" className="good">
          {done.text}
        </p>
      )}
    </div>
  );
}

function Preview(props: {
  file: File;
  toDraft: boolean;
  onImported: (imported: Imported) => void;
}): ReactNode {
  const { file, toDraft, onImported } = props;
  const { call } = useOffice();
  const labelFor = ({ changes, created, updated }: Imported): string | null =>
    changes.length === 0 && !toDraft
      ? null
      : t(
          toDraft
            ? 'Import {count, plural, =0 {the file} one {# dish} other {# dishes}} into the draft'
            : 'Import {count, plural, =0 {the file} one {# dish} other {# dishes}}',
          { count: created + updated },
        );
  return (
    <ImportPreview<Imported>
      choosable={{ usual: USUAL, rare: RARE, needed: ['name', 'price'] }}
      send={(query) => call('POST', `menu/import?${query}`, { body: file })}
      columnsOf={columnsOfDishes}
      labelFor={labelFor}
      flags={{ draft: String(toDraft) }}
      onImported={onImported}
    >
      {(plan) => (
        <>
          <Findings plan={plan} />
          {toDraft && (
            <p className="note">
              {t('This compares the file with the live menu. It goes into the draft.')}
            </p>
          )}
        </>
      )}
    </ImportPreview>
  );
}

/** Hotpass's own export has no choices. A workbook's sheets of dishes come before those of its option groups. */
function columnsOfDishes({ columns }: Imported): Imported['columns'] {
  const isExport = columns.some(({ takenFor }) => takenFor === 'kind');
  return isExport ? [] : columns.filter(({ sheet }) => sheet === columns[0]?.sheet);
}
