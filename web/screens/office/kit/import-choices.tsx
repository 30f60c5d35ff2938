import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Imported } from '../../../../schemas/menu-files.js';
import { t } from '../../../shared/words/translate.js';
import { Alphabet } from './alphabet.js';
import { optionsOf } from './fields.js';
import { Row } from './groups.js';

/** How to read a file. What is absent, the importer works out. */
export interface Choices {
  /** By the API's parameter. */
  options: Record<string, string>;
  /** An empty heading leaves that column unread. */
  columns: Record<string, string>;
}

/** What one importer lets its user choose. Columns and options have their labels by their keys. */
export interface Choosable {
  usual: Record<string, string>;
  rare: Record<string, string>;
  /** The columns that cannot be left out. */
  needed: string[];
  options?: Record<string, { label: string; answers: Record<string, string> }>;
}

const DECIMAL_MARK = {
  label: t('Prices are written like'),
  answers: { '.': '1,250.50', ',': '1.250,50' },
};
/** No heading has a space at its edge. */
const AUTOMATIC = ' automatic';

interface Props {
  choosable: Choosable;
  choices: Choices;
  onChange: (choices: Choices) => void;
  /** What the file was found to have. */
  found: Imported['columns'];
}

export function ImportChoices(props: Props): ReactNode {
  const { choosable, choices, onChange, found } = props;
  const choose = (name: string, value: string): void =>
    onChange({ ...choices, options: { ...choices.options, [name]: value } });
  return (
    <div role="group" aria-label={t('How the file is read')} className="stack close import-choices">
      <h3>{t('How the file is read')}</h3>
      {found.length > 0 && <Columns {...props} labels={choosable.usual} />}
      <Row>
        <Alphabet
          value={choices.options.encoding ?? ''}
          onChange={(encoding) => choose('encoding', encoding)}
        />
        {Object.entries({ decimalMark: DECIMAL_MARK, ...choosable.options }).map(
          ([name, { label, answers }]) => (
            <NativeSelect
              key={name}
              label={label}
              data={optionsOf({ '': t('Work it out'), ...answers })}
              value={choices.options[name] ?? ''}
              onChange={({ target }) => choose(name, target.value)}
            />
          ),
        )}
      </Row>
      {found.length > 0 && (
        <details>
          <summary>{t('More columns')}</summary>
          <Columns {...props} labels={choosable.rare} />
        </details>
      )}
    </div>
  );
}

function Columns(props: Props & { labels: Record<string, string> }): ReactNode {
  const { choosable, choices, onChange, labels, found } = props;
  const headings = [...new Set(found.map(({ heading }) => heading))];

  return (
    <Row>
      {Object.entries(labels).map(([key, label]) => {
        const { [key]: chosen, ...others } = choices.columns;
        const taken = [
          ...new Set(found.filter(({ takenFor }) => takenFor === key).map((use) => use.heading)),
        ];
        const guess =
          chosen === undefined && taken.length > 0 && t('{headings} (found)', { headings: taken });
        const unread = choosable.needed.includes(key) ? [] : [{ value: '', label: t('Leave out') }];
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
