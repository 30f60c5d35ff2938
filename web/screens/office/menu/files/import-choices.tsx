import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import type { DishColumn, Imported } from '../../../../../schemas/menu-files.js';
import { t } from '../../../../shared/words/translate.js';
import { Alphabet } from '../../kit/alphabet.js';
import { optionsOf } from '../../kit/fields.js';
import { Row } from '../../kit/groups.js';

/** How to read a file. What is empty or absent, the importer works out. */
export interface Choices {
  encoding: string;
  decimalMark: string;
  /** An empty heading leaves that column unread. */
  columns: Partial<Record<DishColumn, string>>;
}

export const NO_CHOICES: Choices = { encoding: '', decimalMark: '', columns: {} };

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
const DECIMAL_MARKS = optionsOf({ '': t('Work it out'), '.': '1,250.50', ',': '1.250,50' });
/** No heading has a space at its edge. */
const AUTOMATIC = ' automatic';

interface Props {
  choices: Choices;
  onChange: (choices: Choices) => void;
  /** What the file was found to have. */
  found: Imported['columns'];
}

export function ImportChoices(props: Props): ReactNode {
  const { choices, onChange, found } = props;
  const canBeMapped = found.length > 0 && !found.some(({ takenFor }) => takenFor === 'kind');
  return (
    <div role="group" aria-label={t('How the file is read')} className="stack close menu-choices">
      <h3>{t('How the file is read')}</h3>
      {canBeMapped && <Columns {...props} labels={USUAL} />}
      <Row>
        <Alphabet
          value={choices.encoding}
          onChange={(encoding) => onChange({ ...choices, encoding })}
        />
        <NativeSelect
          label={t('Prices are written like')}
          data={DECIMAL_MARKS}
          value={choices.decimalMark}
          onChange={({ target }) => onChange({ ...choices, decimalMark: target.value })}
        />
      </Row>
      {canBeMapped && (
        <details className="menu-part">
          <summary>{t('More columns')}</summary>
          <Columns {...props} labels={RARE} />
        </details>
      )}
    </div>
  );
}

function Columns(props: Props & { labels: Partial<Record<DishColumn, string>> }): ReactNode {
  const { choices, onChange, labels } = props;
  // A workbook's sheets of dishes come before those of its option groups.
  const found = props.found.filter(({ sheet }) => sheet === props.found[0]?.sheet);
  const headings = [...new Set(found.map(({ heading }) => heading))];

  return (
    <Row>
      {(Object.entries(labels) as [DishColumn, string][]).map(([key, label]) => {
        const { [key]: chosen, ...others } = choices.columns;
        const taken = found.filter(({ takenFor }) => takenFor === key).map((use) => use.heading);
        const guess =
          chosen === undefined && taken.length > 0 && t('{headings} (found)', { headings: taken });
        const unread =
          key === 'name' || key === 'price' ? [] : [{ value: '', label: t('Leave out') }];
        return (
          <NativeSelect
            key={key}
            label={label}
            data={[{ value: AUTOMATIC, label: guess || t('Work it out') }, ...unread, ...headings]}
            value={chosen ?? AUTOMATIC}
            onChange={({ target: { value } }) =>
              onChange({
                ...choices,
                columns: value === AUTOMATIC ? others : { ...others, [key]: value },
              })
            }
          />
        );
      })}
    </Row>
  );
}
