import { recipe } from '../pantry.js';
import { MILK, sizes } from './choices.js';
import { section } from './section.js';

export const DRINKS = section({ category: 'Drinks', station: 'drinks' }, [
  {
    id: 'lemonade',
    name: 'Fresh Mint Lemonade',
    description: 'Squeezed to order.',
    price: 425,
    prepSeconds: 60,
    recipe: recipe({ lemon: 2, sugar: 30, herbs: 3 }),
    variants: sizes(425, 525, { lemon: 3, sugar: 45, herbs: 4 }),
  },
  {
    id: 'hibiscus-tea',
    name: 'Hibiscus Iced Tea',
    description: 'Tart, ruby red and barely sweet.',
    price: 375,
    prepSeconds: 45,
    recipe: recipe({ hibiscus: 6, sugar: 15 }),
    variants: sizes(375, 475, { hibiscus: 9, sugar: 22 }),
  },
  {
    id: 'cola',
    name: 'Cane Sugar Cola',
    description: 'In the glass bottle.',
    price: 325,
    prepSeconds: 15,
    recipe: recipe({ cola: 1 }),
  },
  {
    id: 'latte',
    name: 'Latte',
    description: 'A double shot, hot or over ice.',
    price: 475,
    prepSeconds: 120,
    recipe: recipe({ coffee: 18 }),
    diets: ['vegetarian'],
    variants: [
      { id: 'hot', name: 'Hot', price: 475, recipe: [] },
      { id: 'iced', name: 'Iced', price: 525, recipe: [] },
    ],
    modifierGroups: [MILK],
  },
  {
    id: 'strawberry-shake',
    name: 'Strawberry Shake',
    description: 'Real berries and vanilla ice cream.',
    price: 695,
    prepSeconds: 150,
    recipe: recipe({ 'ice-cream': 250, milk: 120, strawberry: 90 }),
  },
]);
