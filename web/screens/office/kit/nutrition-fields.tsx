import type { ReactNode } from 'react';
import { NUTRIENTS } from '../../../../domain/menu/nutrients.js';
import { NUTRIENT_NAMES } from '../../../shared/menu/nutrition-facts.js';
import { NumberField } from './fields.js';
import { OptionalPart, Row } from './groups.js';

export function NutritionFields(words: { label: string; description: string }): ReactNode {
  return (
    <OptionalPart name="nutrition" blank={{}} {...words}>
      <Row>
        {NUTRIENTS.map((name) => (
          <NumberField
            key={name}
            name={`nutrition.${name}`}
            label={`${NUTRIENT_NAMES[name]} (${name === 'kcal' ? name : 'g'})`}
            decimals={2}
            optional="absent"
          />
        ))}
      </Row>
    </OptionalPart>
  );
}
