import { recipe } from '../pantry.js';
import { SCOOP } from './choices.js';
import { section } from './section.js';

export const DESSERTS = section({ category: 'Desserts', station: 'dessert' }, [
  {
    id: 'brownie',
    name: 'Warm Fudge Brownie',
    description: 'With walnuts and dark chocolate sauce.',
    price: 695,
    prepSeconds: 120,
    recipe: recipe({ brownie: 1, chocolate: 20 }),
    modifierGroups: [SCOOP],
  },
  {
    id: 'apple-crumble',
    name: 'Skillet Apple Crumble',
    description: 'Baked to order in its own pan.',
    price: 795,
    prepSeconds: 420,
    recipe: recipe({ apple: 2, flour: 50, butter: 35, sugar: 35 }),
    modifierGroups: [SCOOP],
  },
  {
    id: 'cheesecake',
    name: 'Burnt Basque Cheesecake',
    description: 'Dark on top, soft in the middle, with strawberries.',
    price: 825,
    prepSeconds: 60,
    recipe: recipe({ cheesecake: 1, strawberry: 40 }),
  },
  {
    id: 'affogato',
    name: 'Affogato',
    description: 'Vanilla ice cream drowned in espresso.',
    price: 575,
    prepSeconds: 90,
    recipe: recipe({ 'ice-cream': 120, coffee: 18 }),
  },
]);
