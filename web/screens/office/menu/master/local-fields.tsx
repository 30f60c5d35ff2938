import type { ReactNode } from 'react';
import { withoutOverrides } from '../../../../../domain/menu/master/local-values.js';
import type { Dish } from '../../../../../domain/menu/menu.js';
import { t } from '../../../../shared/words/translate.js';
import { Action } from '../../kit/action.js';
import { CheckField, ChoiceField, MoneyField, named } from '../../kit/fields.js';
import { useOffice } from '../../kit/office.js';
import { isSame } from '../../../../../domain/merge.js';

/** What a location may set for itself on a dish of the master menu. */
export function LocalFields({ dish }: { dish: Dish }): ReactNode {
  const { place, money } = useOffice();
  const given = dish.fromMaster?.given;
  const masters = (price: number | undefined): string | undefined =>
    price === undefined ? undefined : t('The master menu says {price}.', { price: money(price) });
  return (
    <>
      <p className="note">
        {t('This dish comes from the master menu, which sets everything else.')}
      </p>
      {dish.variants.length === 0 && (
        <MoneyField name="price" label={t('Price')} description={masters(given?.price)} />
      )}
      {dish.variants.map(({ id, name }, index) => (
        <MoneyField
          key={id}
          name={`variants.${index}.price`}
          label={name}
          description={masters(given?.variants?.find((each) => each.id === id)?.price)}
        />
      ))}
      <ChoiceField
        name="station"
        label={t('Station')}
        optional="null"
        placeholder={t('The first ({station})', { station: place.stations[0]?.name ?? t('none') })}
        options={named(place.stations)}
      />
      <CheckField name="hidden" label={t('Hidden from guests')} />
    </>
  );
}

export function BackToMaster({ dish, onDone }: { dish: Dish; onDone: () => void }): ReactNode {
  const { call } = useOffice();
  return (
    !isSame(dish, withoutOverrides(dish)) && (
      <Action run={() => call('DELETE', `menu/overrides/${dish.id}`)} onDone={onDone}>
        {t('Go back to the master’s')}
      </Action>
    )
  );
}
