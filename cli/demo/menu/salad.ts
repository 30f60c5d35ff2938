import { recipe } from '../pantry.js';
import { PROTEIN } from './choices.js';
import { section } from './section.js';

export const SALADS = section({ category: 'Salads', station: 'salad' }, [
  {
    id: 'caesar',
    name: 'Little Gem Caesar',
    description: 'Crunchy leaves, a creamy dressing and plenty of parmesan.',
    price: 1095,
    prepSeconds: 180,
    recipe: recipe({ romaine: 180, parmesan: 25, aioli: 40 }),
    modifierGroups: [PROTEIN],
  },
  {
    id: 'greek-salad',
    name: 'Greek Village Salad',
    description: 'Ripe tomatoes, cucumber and a slab of feta.',
    price: 1150,
    prepSeconds: 180,
    recipe: recipe({ tomato: 160, cucumber: 120, feta: 70, onion: 25, vinaigrette: 30 }),
    modifierGroups: [PROTEIN],
  },
  {
    id: 'cobb',
    name: 'Chicken Cobb',
    description: 'Grilled chicken, bacon, egg and avocado in neat rows.',
    price: 1495,
    prepSeconds: 240,
    recipe: recipe({ romaine: 140, chicken: 120, bacon: 30, egg: 1, avocado: 1 }),
  },
  {
    id: 'harvest-bowl',
    name: 'Harvest Quinoa Bowl',
    description: 'Roast sweet potato, apple and lemon vinaigrette.',
    price: 1295,
    prepSeconds: 210,
    recipe: recipe({ quinoa: 90, 'sweet-potato': 120, apple: 1, vinaigrette: 30 }),
    modifierGroups: [PROTEIN],
  },
  {
    id: 'watermelon-salad',
    name: 'Watermelon, Feta and Mint',
    description: 'Cold, sweet and salty.',
    price: 950,
    prepSeconds: 150,
    recipe: recipe({ watermelon: 260, feta: 50, herbs: 5 }),
  },
]);
