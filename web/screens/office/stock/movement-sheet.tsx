import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { IngredientView } from '../../../../schemas/stock.js';
import type { StaffMovement } from '../../../../domain/stock/staff-movements.js';
import { BULK, quantityText } from '../../../shared/format/quantity.js';
import { t } from '../../../shared/words/translate.js';
import {
  CheckField,
  ChoiceField,
  MoneyField,
  named,
  NumberField,
  TextField,
} from '../kit/fields.js';
import { Form } from '../kit/form.js';
import { Row } from '../kit/groups.js';
import { useOffice } from '../kit/office.js';
import { Sheet } from '../kit/page.js';
import { unitOptions } from './quantities.js';

type Kind = StaffMovement['kind'];

const TITLES: Record<Kind, string> = {
  delivery: t('Record delivery'),
  waste: t('Record waste'),
  count: t('Record count'),
};

const WASTE_REASONS = [
  t('Spoiled'),
  t('Past its date'),
  t('Dropped or spilled'),
  t('Made wrongly'),
  t('Made too much'),
  t('Staff meal'),
  t('Other'),
].map((label) => ({ value: label, label }));

interface Values {
  ingredient: string;
  quantity: number;
  /** By ingredient, so that choosing another never keeps a unit that does not fit it. */
  units: string[];
  price?: number;
  cause?: string;
  reason?: string;
  isShelfOnly?: boolean;
}

export function RecordButtons(props: {
  ingredients: IngredientView[] | undefined;
  withCount?: boolean;
}): ReactNode {
  const { ingredients = [], withCount } = props;
  const [open, setOpen] = useState<{ kind: Kind; ingredients: IngredientView[] } | null>(null);
  const kinds: Kind[] = withCount ? ['delivery', 'waste', 'count'] : ['delivery', 'waste'];
  return (
    <>
      {ingredients.length > 0 &&
        kinds.map((kind) => (
          <Button key={kind} variant="default" onClick={() => setOpen({ kind, ingredients })}>
            {TITLES[kind]}
          </Button>
        ))}
      {open && <MovementSheet {...open} onClose={() => setOpen(null)} />}
    </>
  );
}

function MovementSheet(props: {
  kind: Kind;
  ingredients: IngredientView[];
  onClose: () => void;
}): ReactNode {
  const { kind, ingredients, onClose } = props;
  const { call } = useOffice();
  const only = ingredients.length === 1 ? ingredients[0] : undefined;
  const indexOf = (ingredient: string): number =>
    ingredients.findIndex(({ id }) => id === ingredient);

  async function submit(values: Values): Promise<void> {
    const { ingredient, units, cause, reason: note, ...rest } = values;
    const reason = [cause, note].filter(Boolean).join(': ') || undefined;
    const body = { kind, ...rest, unit: units[indexOf(ingredient)], reason };
    await call('POST', `ingredients/${ingredient}/movements`, { body });
    onClose();
  }

  return (
    <Sheet
      title={only ? `${TITLES[kind]}: ${only.name}` : TITLES[kind]}
      about={
        kind === 'delivery' && t('Goods of a purchase order are received on that order instead.')
      }
      onClose={onClose}
    >
      <Form<Values>
        initial={{
          ingredient: only?.id ?? '',
          units: ingredients.map(({ unit }) => BULK[unit].measure),
        }}
        submit={submit}
        label={t('Record')}
      >
        {({ ingredient }) => {
          const item = ingredients[indexOf(ingredient)];
          return (
            <>
              {!only && (
                <ChoiceField
                  name="ingredient"
                  label={t('Ingredient')}
                  options={named(ingredients)}
                />
              )}
              {item && (
                <p>{t('On hand: {onHand}', { onHand: quantityText(item.onHand, item.unit) })}</p>
              )}
              <Row>
                <NumberField name="quantity" label={t('Quantity')} decimals={3} />
                {item && (
                  <ChoiceField
                    name={`units.${indexOf(ingredient)}`}
                    label={t('Unit')}
                    options={unitOptions(item)}
                  />
                )}
              </Row>
              {kind === 'delivery' && (
                <MoneyField
                  name="price"
                  label={t('Price in all')}
                  description={t("It becomes the ingredient's cost.")}
                  optional="absent"
                />
              )}
              {kind === 'waste' && (
                <ChoiceField name="cause" label={t('Reason')} options={WASTE_REASONS} />
              )}
              {kind === 'count' && (
                <CheckField
                  name="isShelfOnly"
                  label={t('I counted only the shelves')}
                  description={t('Hotpass adds what is cooking or waits to be handed over.')}
                />
              )}
              <TextField name="reason" label={t('Note')} optional="absent" />
            </>
          );
        }}
      </Form>
    </Sheet>
  );
}
