export const NUTRIENTS = [
  'kcal',
  'fat',
  'saturates',
  'carbohydrate',
  'sugars',
  'fibre',
  'protein',
  'salt',
] as const;
export type Nutrient = (typeof NUTRIENTS)[number];

/** Grams, but for `kcal`. What is left out is not known. */
export type Nutrition = Partial<Record<Nutrient, number>>;
