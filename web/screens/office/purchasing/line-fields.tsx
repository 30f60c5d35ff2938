import type { ReactNode } from 'react';
import { t } from '../../../shared/words/translate.js';
import { MoneyField, NumberField } from '../kit/fields.js';

interface Line {
  ingredient: string;
  name: string;
  about: string;
  packs?: number;
}

export function filledIn<Row extends Line>(rows: Row[]): (Row & { packs: number })[] {
  return rows.flatMap((row) => (row.packs ? [{ ...row, packs: row.packs }] : []));
}

/** The form's `rows`. Empty ones are not sent, so the API's `lines` would point to the wrong field. */
export function LineFields({ rows, isArrival }: { rows: Line[]; isArrival?: boolean }): ReactNode {
  return rows.map(({ ingredient, name, about }, index) => (
    <div key={ingredient} role="group" aria-label={name} className="purchase-line">
      <div>
        <strong>{name}</strong>
        <p className="quiet">{about}</p>
      </div>
      <NumberField
        name={`rows.${index}.packs`}
        label={t('Packs')}
        decimals={isArrival ? 3 : 0}
        optional="absent"
      />
      {isArrival && <MoneyField name={`rows.${index}.packPrice`} label={t('Price of a pack')} />}
    </div>
  ));
}
