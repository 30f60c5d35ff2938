import { recipe } from '../pantry.js';
import { DIPS, GLAZE, TOPPINGS } from './choices.js';
import { section } from './section.js';

export const BASKETS = section({ category: 'Baskets', station: 'fry' }, [
  {
    id: 'fried-chicken-sandwich',
    name: 'Buttermilk Chicken Sandwich',
    description: 'Fried thigh and red cabbage slaw on brioche.',
    price: 1350,
    prepSeconds: 420,
    recipe: recipe({ bun: 1, chicken: 160, flour: 40, milk: 50, cabbage: 40 }),
    modifierGroups: [TOPPINGS],
  },
  {
    id: 'wings',
    name: 'Sticky Wings',
    description: 'A pound of wings, tossed in the glaze you choose.',
    price: 1195,
    prepSeconds: 540,
    recipe: recipe({ wings: 450, flour: 30 }),
    modifierGroups: [GLAZE],
  },
  {
    id: 'fish-and-chips',
    name: 'Fish and Chips',
    description: 'Battered cod, thick chips and a charred lemon.',
    price: 1750,
    prepSeconds: 480,
    recipe: recipe({ cod: 200, flour: 60, potato: 250, lemon: 1 }),
    modifierGroups: [DIPS],
  },
  {
    id: 'fish-tacos',
    name: 'Crispy Fish Tacos',
    description: 'Three corn tortillas with cod, slaw and aioli.',
    price: 1395,
    prepSeconds: 360,
    recipe: recipe({ tortilla: 3, cod: 150, flour: 40, cabbage: 60, aioli: 30 }),
  },
]);

export const SIDES = section({ category: 'Sides', station: 'fry' }, [
  {
    id: 'fries',
    name: 'Rosemary Fries',
    description: 'Twice cooked, with rosemary salt.',
    price: 450,
    prepSeconds: 240,
    recipe: recipe({ potato: 250, herbs: 2 }),
    modifierGroups: [DIPS],
  },
  {
    id: 'sweet-potato-fries',
    name: 'Sweet Potato Fries',
    description: 'Crisp outside, soft within.',
    price: 550,
    prepSeconds: 240,
    recipe: recipe({ 'sweet-potato': 250 }),
    modifierGroups: [DIPS],
  },
  {
    id: 'onion-rings',
    name: 'Onion Rings',
    description: 'Sweet onions in a light batter.',
    price: 595,
    prepSeconds: 210,
    recipe: recipe({ onion: 180, flour: 60 }),
    modifierGroups: [DIPS],
  },
  {
    id: 'halloumi-sticks',
    name: 'Halloumi Sticks',
    description: 'Golden, salty and squeaky.',
    price: 795,
    prepSeconds: 180,
    recipe: recipe({ halloumi: 140, flour: 20 }),
    modifierGroups: [DIPS],
  },
]);
