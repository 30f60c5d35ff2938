import type { ReactNode } from 'react';
import { NUTRIENTS, type Nutrient } from '../../../domain/menu/nutrients.js';
import type { OfferView } from '../../../schemas/offer.js';
import { numeral } from '../format/quantity.js';
import { t } from '../words/translate.js';

export const NUTRIENT_NAMES: Record<Nutrient, string> = {
  kcal: t('Energy'),
  fat: t('Fat'),
  saturates: t('Saturates'),
  carbohydrate: t('Carbohydrate'),
  sugars: t('Sugars'),
  fibre: t('Fibre'),
  protein: t('Protein'),
  salt: t('Salt'),
};

export function NutritionFacts({
  dish,
  variant,
}: {
  dish: OfferView;
  variant?: string;
}): ReactNode {
  const { nutrition } = dish.variants.find(({ id }) => id === variant) ?? dish;
  const facts = NUTRIENTS.flatMap((name) => {
    const value = nutrition?.[name];
    return value === undefined
      ? []
      : `${NUTRIENT_NAMES[name]} ${numeral(value)}\u00a0${name === 'kcal' ? name : 'g'}`;
  }).join(' · ');
  return (
    facts && (
      <p className="quiet">
        {t(dish.soldByWeight ? 'In 100 g: {facts}' : 'In a portion, without options: {facts}', {
          facts,
        })}
      </p>
    )
  );
}
