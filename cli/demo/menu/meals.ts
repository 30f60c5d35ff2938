import { OPTION_DEFAULTS, type Option } from '../../../domain/menu/menu.js';
import type { DishInput } from '../../../simulator/restaurant.js';

export const MEALS: DishInput[] = [
  {
    id: 'burger-meal',
    name: 'Cheeseburger Meal',
    description: 'The classic, with a side and a cold cola.',
    category: 'Burgers',
    station: 'grill',
    price: 1795,
    prepSeconds: 0,
    allergens: [],
    components: [
      { item: 'cheeseburger', quantity: 1 },
      { item: 'cola', quantity: 1 },
    ],
    modifierGroups: [
      {
        id: 'side',
        name: 'Side',
        min: 1,
        max: 1,
        options: [
          { ...side('fries', 'Rosemary Fries', 0), isDefault: true },
          side('onion-rings', 'Onion Rings', 100),
          side('street-corn', 'Street Corn', 100),
        ],
      },
    ],
  },
];

function side(item: string, name: string, price: number): Option {
  return { ...OPTION_DEFAULTS, id: `with-${item}`, name, price, item };
}
