import type { ReactNode } from 'react';
import { categoriesInOrder, type Menu } from '../../../../domain/menu/menu.js';
import { t } from '../../../shared/words/translate.js';
import { ALLERGEN_NAMES, DIET_NAMES } from '../../../shared/words/words.js';
import { ChoicesField, optionsOf, type Option } from '../kit/fields.js';
import { Part } from './dishes/part.js';
import { byName } from './use-menu.js';
import { capitalised, some } from './words.js';

export interface Scope {
  items: string[];
  categories: string[];
}

export const DIET_OPTIONS = optionsOf(DIET_NAMES);
export const ALLERGEN_OPTIONS = optionsOf(ALLERGEN_NAMES).map(({ value, label }) => ({
  value,
  label: capitalised(label),
}));

const dishOptionsByMenu = new WeakMap<Menu, Option[]>();

/** Dishes of one name are told apart by their category. Kept, since every keystroke asks again. */
export function dishOptions(menu: Menu): Option[] {
  const options =
    dishOptionsByMenu.get(menu) ??
    byName(menu.entries.dish).map(({ id, name, category }, index, all) => {
      const hasTwin = all[index - 1]?.name === name || all[index + 1]?.name === name;
      return { value: id, label: hasTwin && category ? `${name} (${category})` : name };
    });
  dishOptionsByMenu.set(menu, options);
  return options;
}

/** What is chosen stays in the list once it is gone, so that it can be seen and taken away. */
export function including(
  options: Option[],
  chosen: (string | null)[],
  labelOf: (value: string) => string,
): Option[] {
  const known = new Set(options.map(({ value }) => value));
  const gone = [...new Set(chosen)].flatMap((value) => (value && !known.has(value) ? value : []));
  return [...options, ...gone.map((value) => ({ value, label: labelOf(value) }))];
}

export function scopeInWords(menu: Menu, { items, categories }: Scope): string {
  const dishes = items.map((id) => menu.entries.dish.get(id)?.name ?? t('a deleted dish'));
  return some([...categories, ...dishes]) || t('Every dish');
}

/** The dishes that a price rule or a promo code is for. */
export function ScopeFields({ menu, scope }: { menu: Menu; scope: Scope }): ReactNode {
  const categories = categoriesInOrder(menu).map(({ name }) => ({ value: name, label: name }));
  const categoryOptions = including(categories, scope.categories, (name) =>
    t('{name} (not on the menu)', { name }),
  );
  return (
    <Part title={t('Applies to')} holds={scopeInWords(menu, scope)}>
      <p className="quiet">{t('With nothing chosen, it is for every dish.')}</p>
      {categoryOptions.length > 0 && (
        <ChoicesField name="categories" label={t('Whole categories')} options={categoryOptions} />
      )}
      <ChoicesField
        name="items"
        label={t('Single dishes')}
        options={including(dishOptions(menu), scope.items, () => t('A deleted dish'))}
      />
    </Part>
  );
}
