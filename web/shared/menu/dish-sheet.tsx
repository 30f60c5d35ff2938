import { Button, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { OfferView } from '../../../schemas/offer.js';
import { LIMITS } from '../../../domain/limits.js';
import { combine, type Allergen } from '../../../domain/menu/allergens.js';
import type { BasketLine } from '../../../domain/menu/choose.js';
import { isSafe } from '../../../domain/menu/filter.js';
import type { OfferedGroup, OfferedOption } from '../../../domain/menu/offer.js';
import { money } from '../format/money.js';
import { NumberInput, numberOf } from '../format/number-input.js';
import { describeAllergens } from '../words/words.js';
import {
  canOrder,
  chosenOptions,
  defaultsOf,
  groupsOf,
  openGroups,
  unitPriceOf,
  unmetGroups,
} from './lines.js';
import { Sheet } from '../theme/sheet.js';
import { Stepper } from '../theme/stepper.js';
import { t } from '../words/translate.js';
import { NutritionFacts } from './nutrition-facts.js';

interface Props {
  dish: OfferView;
  currency: string;
  avoided: Allergen[];
  /** The food is weighed in its container, as at a till. */
  isOnScale?: boolean;
  onAdd: (line: BasketLine) => void;
  onClose: () => void;
}

export function DishSheet({
  dish,
  currency,
  avoided,
  isOnScale,
  onAdd,
  onClose,
}: Props): ReactNode {
  const [wanted, setVariant] = useState(dish.variants.find(({ available }) => available)?.id);
  const [picked, setPicked] = useState(() => defaultsOf(groupsOf(dish), avoided));
  const [quantity, setQuantity] = useState(1);
  const [note, setNote] = useState('');
  const [weight, setWeight] = useState('');
  const tare = isOnScale ? (dish.tareGrams ?? 0) : 0;
  const grams = dish.soldByWeight ? Math.max(0, (numberOf(weight, 0) ?? 0) - tare) : undefined;

  // An option may sell out while the sheet is open, and a nested one goes with its parent.
  const variant = dish.variants.find(({ id, available }) => id === wanted && available)?.id;
  const options = chosenOptions(dish, picked).filter(({ available }) => available);
  const modifiers = options.map(({ id }) => id);
  const needsVariant = dish.variants.length > 0 && variant === undefined;
  const isWeighed = grams === undefined || (grams > 0 && grams <= LIMITS.gramsPerLine);
  const unmet = needsVariant
    ? t('Which one?')
    : !isWeighed
      ? t('How much')
      : unmetGroups(dish, modifiers)[0]?.name;
  const toggle = (group: OfferedGroup, option: OfferedOption): void => {
    const others = modifiers.filter(
      (id) => id !== option.id && (group.max > 1 || !group.options.some((each) => each.id === id)),
    );
    setPicked(
      modifiers.includes(option.id)
        ? others
        : [...new Set([...others, option.id, ...defaultsOf(option.modifierGroups, avoided)])],
    );
  };
  const total = money(unitPriceOf(dish, { variant, modifiers, grams }) * quantity, currency);
  const added = combine(options.map(({ allergens }) => allergens));

  const add = (): void =>
    onAdd({ item: dish.id, quantity, variant, modifiers, grams, note: note.trim() || undefined });
  return (
    <Sheet title={dish.name} onClose={onClose}>
      {dish.image && (
        <img
          className="hero"
          src={dish.image.medium}
          srcSet={`${dish.image.medium} 640w, ${dish.image.large} 1280w`}
          alt=""
        />
      )}
      {dish.description && <p className="description">{dish.description}</p>}
      <p className="quiet">
        {describeAllergens(combine([dish.knownAllergens, added]), dish.allergens !== null)}
      </p>
      <NutritionFacts dish={dish} variant={variant} />
      {dish.soldByWeight && (
        <NumberInput
          data-autofocus
          size="lg"
          decimals={0}
          label={t('Weight in grams')}
          description={
            tare > 0 &&
            t('As the scale shows it. {grams} g are taken off for the container.', { grams: tare })
          }
          value={weight}
          onChange={setWeight}
          onKeyDown={({ key }) => key === 'Enter' && unmet === undefined && canOrder(dish) && add()}
        />
      )}
      {dish.variants.length > 0 && (
        <fieldset className="choices">
          <legend>{t('Which one?')}</legend>
          {dish.variants.map(({ id, name, price, available }) => (
            <label key={id}>
              <input
                type="radio"
                name="variant"
                checked={id === variant}
                disabled={!available}
                onChange={() => setVariant(id)}
              />
              <span>{name}</span>
              {available ? money(price, currency) : t('Sold out')}
            </label>
          ))}
        </fieldset>
      )}
      {openGroups(groupsOf(dish), modifiers).map((group) => (
        <Choices
          key={group.id}
          group={group}
          chosen={modifiers}
          avoided={avoided}
          currency={currency}
          onToggle={(option) => toggle(group, option)}
        />
      ))}
      <TextInput
        label={t('Note for the kitchen')}
        size="md"
        maxLength={LIMITS.noteCharacters}
        value={note}
        onChange={(event) => setNote(event.target.value)}
      />
      <div className="sheet-foot">
        <Stepper name={dish.name} value={quantity} min={1} onChange={setQuantity} />
        <Button
          size="lg"
          px="xs"
          flex={1}
          disabled={unmet !== undefined || !canOrder(dish)}
          onClick={add}
        >
          {canOrder(dish)
            ? unmet
              ? `${unmet}?`
              : t('Add · {price}', { price: total })
            : t('Sold out')}
        </Button>
      </div>
    </Sheet>
  );
}

interface ChoicesProps {
  group: OfferedGroup;
  chosen: string[];
  avoided: Allergen[];
  currency: string;
  onToggle: (option: OfferedOption) => void;
}

function Choices({
  group: { id, name, min, max, options },
  chosen,
  avoided,
  currency,
  onToggle,
}: ChoicesProps): ReactNode {
  const isOne = min === 1 && max === 1;
  const isFull = max > 1 && options.filter((option) => chosen.includes(option.id)).length >= max;
  return (
    <fieldset className="choices">
      <legend>
        {name}{' '}
        <span className="quiet">
          {isOne
            ? t('Choose one')
            : min > 0
              ? t('Choose at least {count}', { count: min })
              : t('Optional, up to {count}', { count: max })}
        </span>
      </legend>
      {options.map((option) => {
        const isChosen = chosen.includes(option.id);
        return (
          <label key={option.id}>
            <input
              type={isOne ? 'radio' : 'checkbox'}
              name={`group-${id}`}
              checked={isChosen}
              disabled={!option.available || (isFull && !isChosen)}
              onChange={() => onToggle(option)}
            />
            <span>
              {option.name}
              {option.allergens.length > 0 && <small>{describeAllergens(option.allergens)}</small>}
              {!isSafe(option, avoided) && (
                <small>
                  <b>⚠ {t('You chose to leave this out')}</b>
                </small>
              )}
            </span>
            {option.available
              ? option.price > 0 && `+${money(option.price, currency)}`
              : t('Sold out')}
          </label>
        );
      })}
    </fieldset>
  );
}
