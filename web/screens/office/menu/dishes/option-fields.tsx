import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { MAX_NESTING } from '../../../../../domain/menu/check-menu.js';
import {
  OPTION_DEFAULTS,
  type GroupUse,
  type Menu,
  type ModifierGroup,
  type Option,
} from '../../../../../domain/menu/menu.js';
import { t } from '../../../../shared/words/translate.js';
import {
  CheckField,
  ChoiceField,
  ChoicesField,
  MoneyField,
  NumberField,
  optionsOf,
  TextField,
} from '../../kit/fields.js';
import { Objection, useField } from '../../kit/form.js';
import { freshId, ListField, Row } from '../../kit/groups.js';
import { ItemArrows } from '../arrows.js';
import { ALLERGEN_OPTIONS, dishOptions } from '../choices.js';
import { Part } from './part.js';
import { RecipeField } from './recipe-field.js';
import { byName } from '../use-menu.js';
import { some } from '../words.js';

interface Props {
  /** What its fields' paths begin with, such as `modifierGroups.0.`. */
  within: string;
  menu: Menu;
  /** 1 for a dish's own groups. */
  depth: number;
}

const EFFECTS = optionsOf({
  add: t('Adds its recipe'),
  remove: t('Leaves its recipe out of the dish'),
});

export function blankGroup(): ModifierGroup {
  return { id: freshId(), name: '', min: 0, max: 1, options: [blankOption()] };
}

function blankOption(): Option {
  return { ...OPTION_DEFAULTS, id: freshId(), name: '', price: 0 };
}

/** The groups that a dish or an option asks about: its own, and shared ones. */
export function GroupUsesField(props: Props): ReactNode {
  const name = `${props.within}modifierGroups`;
  const { value: uses, set } = useField<GroupUse[]>(name);
  const shared = byName(props.menu.entries.group).map(({ id, name, options }) => ({
    value: id,
    label: `${name}: ${some(options.map((option) => option.name))}`,
  }));
  return (
    <div className="stack close">
      <ListField<GroupUse> name={name} noun={t('option group')} blank={blankGroup}>
        {(at, use) => (
          <>
            {'shared' in use ? (
              <ChoiceField name={`${at}.shared`} label={t('Shared group')} options={shared} />
            ) : (
              <GroupFields {...props} within={`${at}.`} />
            )}
            <ItemArrows at={at} name={('name' in use && use.name) || t('this group')} />
          </>
        )}
      </ListField>
      {shared.length > 0 && (
        <Button variant="default" size="xs" onClick={() => set([...uses, { shared: '' }])}>
          {t('Use a shared group')}
        </Button>
      )}
    </div>
  );
}

export function GroupFields({ within, menu, depth }: Props): ReactNode {
  const { value: min } = useField<number>(`${within}min`);
  const { value: options } = useField<Option[]>(`${within}options`);
  return (
    <>
      <Row>
        <TextField
          name={`${within}name`}
          label={t('Group name')}
          placeholder={t('Such as Toppings')}
        />
        <NumberField name={`${within}min`} label={t('Choose at least')} />
        <NumberField name={`${within}max`} label={t('Choose at most')} />
      </Row>
      <Objection>
        {min > options.length &&
          t(
            'A guest cannot choose {min} of {count, plural, one {# option} other {# options}}. Add options, or ask for fewer.',
            { min, count: options.length },
          )}
      </Objection>
      <ListField name={`${within}options`} noun={t('option')} blank={blankOption}>
        {(at, option) => <OptionFields at={at} option={option} menu={menu} depth={depth} />}
      </ListField>
    </>
  );
}

function OptionFields(props: { at: string; option: Option; menu: Menu; depth: number }): ReactNode {
  const { at, option, menu, depth } = props;
  const holds = [
    option.recipe.length > 0 &&
      t('{count, plural, one {# ingredient} other {# ingredients}}', {
        count: option.recipe.length,
      }),
    option.allergens.length > 0 &&
      t('{count, plural, one {# allergen} other {# allergens}}', {
        count: option.allergens.length,
      }),
    menu.entries.dish.get(option.item ?? '')?.name,
    option.modifierGroups.length > 0 &&
      t('{count, plural, one {# group} other {# groups}}', { count: option.modifierGroups.length }),
  ];
  return (
    <>
      <Row>
        <TextField name={`${at}.name`} label={t('Option name')} />
        <MoneyField name={`${at}.price`} label={t('Extra price')} />
      </Row>
      <div className="heading">
        <CheckField name={`${at}.isDefault`} label={t('Chosen to begin with')} />
        <ItemArrows at={at} name={option.name || t('this option')} />
      </div>
      <Part title={t('Recipe, allergens and more')} holds={holds.filter(Boolean).join(', ')}>
        <RecipeField name={`${at}.recipe`} label={t('Recipe of this option')} />
        <Row>
          <ChoiceField name={`${at}.effect`} label={t('Choosing it')} options={EFFECTS} />
          <ChoiceField
            name={`${at}.item`}
            label={t('Stands for the dish')}
            description={t('Such as the side of a meal')}
            optional="null"
            options={dishOptions(menu)}
          />
        </Row>
        <ChoicesField name={`${at}.allergens`} label={t('Allergens')} options={ALLERGEN_OPTIONS} />
        {depth < MAX_NESTING && (
          <div className="stack close">
            <h3>{t('Once it is chosen, ask about')}</h3>
            <GroupUsesField within={`${at}.`} menu={menu} depth={depth + 1} />
          </div>
        )}
      </Part>
    </>
  );
}
