import {
  OPTION_DEFAULTS,
  type ModifierGroup,
  type Option,
  type Variant,
} from '../../../domain/menu/menu.js';
import { recipe, type Amounts } from '../pantry.js';
import { allergensOf } from './labels.js';

export const TOPPINGS = group('toppings', 'Toppings', { min: 0, max: 4 }, [
  option('bacon', 'Smoked bacon', 200, { bacon: 30 }),
  option('cheddar', 'Extra cheddar', 100, { cheddar: 25 }),
  option('avocado', 'Avocado', 200, { avocado: 1 }),
  option('egg', 'Fried egg', 150, { egg: 1 }),
  { ...option('no-tomato', 'No tomato', 0, { tomato: 30 }), effect: 'remove' },
]);

export const DONENESS = group('doneness', 'Cooked', { min: 1, max: 1 }, [
  option('rare', 'Rare', 0),
  option('medium', 'Medium', 0),
  option('well-done', 'Well done', 0),
]);

export const DIPS = group('dips', 'Dips', { min: 0, max: 2 }, [
  option('aioli', 'Garlic aioli', 75, { aioli: 40 }),
  option('barbecue', 'Barbecue', 75, { barbecue: 40 }),
  option('hot-honey', 'Hot honey', 100, { 'hot-honey': 30 }),
]);

export const GLAZE = group('glaze', 'Glaze', { min: 1, max: 1 }, [
  option('barbecue', 'Barbecue', 0, { barbecue: 50 }),
  option('hot-honey', 'Hot honey', 0, { 'hot-honey': 40 }),
]);

export const PROTEIN = group('protein', 'Add from the grill', { min: 0, max: 1 }, [
  option('chicken', 'Chicken', 450, { chicken: 120 }),
  option('salmon', 'Salmon', 700, { salmon: 110 }),
  option('halloumi', 'Halloumi', 400, { halloumi: 90 }),
]);

export const MILK = group('milk', 'Milk', { min: 1, max: 1 }, [
  option('whole', 'Whole milk', 0, { milk: 200 }),
  option('oat', 'Oat milk', 60, { 'oat-milk': 200 }),
]);

export const SCOOP = group('scoop', 'On the side', { min: 0, max: 1 }, [
  option('ice-cream', 'A scoop of vanilla', 200, { 'ice-cream': 100 }),
]);

export function sizes(regularPrice: number, largePrice: number, large: Amounts): Variant[] {
  return [
    { id: 'regular', name: 'Regular', price: regularPrice, recipe: [] },
    { id: 'large', name: 'Large', price: largePrice, recipe: recipe(large) },
  ];
}

function group(
  id: string,
  name: string,
  limits: Pick<ModifierGroup, 'min' | 'max'>,
  options: Option[],
): ModifierGroup {
  return { id, name, ...limits, options };
}

function option(id: string, name: string, price: number, amounts: Amounts = {}): Option {
  return {
    ...OPTION_DEFAULTS,
    id,
    name,
    price,
    recipe: recipe(amounts),
    allergens: allergensOf(recipe(amounts)),
  };
}
