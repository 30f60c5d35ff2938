import type { ReactNode } from 'react';
import type { Portion } from '../../../../../domain/stock/recipe.js';
import { t } from '../../../../shared/words/translate.js';
import { useAll } from '../../kit/data.js';
import { ChoiceField, named, NumberField } from '../../kit/fields.js';
import { ListField, Row } from '../../kit/groups.js';
import { Loaded } from '../../kit/page.js';
import { useOffice } from '../../kit/office.js';

const QUANTITIES = { each: t('Pieces'), g: t('Grams'), ml: t('Millilitres') };

export function RecipeField({ name, label }: { name: string; label: string }): ReactNode {
  return (
    <div role="group" aria-label={label}>
      <ListField<Portion>
        name={name}
        label={label}
        noun={t('ingredient')}
        blank={() => ({ ingredient: '', quantity: 1 })}
      >
        {(at, { ingredient }) => <PortionRow at={at} chosen={ingredient} />}
      </ListField>
    </div>
  );
}

function PortionRow({ at, chosen }: { at: string; chosen: string }): ReactNode {
  const { isMaster } = useOffice();
  return (
    <Loaded reading={useAll('ingredients')}>
      {(all) => {
        if (all.length === 0)
          return (
            <p className="quiet">{t('There are no ingredients yet. Add them under Stock.')}</p>
          );
        const unit = all.find(({ id }) => id === chosen)?.unit;
        const options = named(all).sort((a, b) => a.label.localeCompare(b.label));
        return (
          <Row>
            <ChoiceField
              name={`${at}.ingredient`}
              label={t('Ingredient')}
              options={options}
              description={
                isMaster ? t('Wherever none is in stock, the dish is sold out at once.') : undefined
              }
            />
            <NumberField name={`${at}.quantity`} label={unit ? QUANTITIES[unit] : t('Quantity')} />
          </Row>
        );
      }}
    </Loaded>
  );
}
