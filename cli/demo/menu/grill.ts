import { recipe } from '../pantry.js';
import { DONENESS, TOPPINGS } from './choices.js';
import { section } from './section.js';

export const BURGERS = section({ category: 'Burgers', station: 'grill' }, [
  {
    id: 'cheeseburger',
    name: 'Classic Cheeseburger',
    description: 'Aged cheddar, romaine and tomato on toasted brioche.',
    price: 1250,
    prepSeconds: 420,
    recipe: recipe({ bun: 1, patty: 1, cheddar: 25, romaine: 15, tomato: 30 }),
    modifierGroups: [TOPPINGS],
  },
  {
    id: 'double-smash',
    name: 'Double Smash Burger',
    description: 'Two crisp-edged patties, double cheddar, griddled onions and aioli.',
    price: 1550,
    prepSeconds: 480,
    recipe: recipe({ bun: 1, patty: 2, cheddar: 50, onion: 40, aioli: 20 }),
    modifierGroups: [TOPPINGS],
  },
  {
    id: 'smokehouse-burger',
    name: 'Smokehouse Bacon Burger',
    description: 'Thick smoked bacon, cheddar and our own barbecue sauce.',
    price: 1495,
    prepSeconds: 480,
    recipe: recipe({ bun: 1, patty: 1, bacon: 45, cheddar: 25, barbecue: 30 }),
    modifierGroups: [TOPPINGS],
  },
  {
    id: 'mushroom-melt',
    name: 'Garlic Mushroom Melt',
    description: 'Buttery garlic mushrooms under a blanket of cheddar.',
    price: 1395,
    prepSeconds: 480,
    recipe: recipe({ bun: 1, patty: 1, mushroom: 80, cheddar: 40, butter: 10 }),
  },
  {
    id: 'bean-burger',
    name: 'Black Bean and Avocado Burger',
    description: 'A smoky black bean patty with a whole avocado.',
    price: 1295,
    prepSeconds: 360,
    recipe: recipe({ bun: 1, 'bean-patty': 1, avocado: 1, tomato: 30 }),
    modifierGroups: [TOPPINGS],
  },
]);

export const PLATES = section({ category: 'From the grill', station: 'grill' }, [
  {
    id: 'skirt-steak',
    name: 'Skirt Steak with Chimichurri',
    description: 'Seared over charcoal, with green herbs and crushed potatoes.',
    price: 2450,
    prepSeconds: 720,
    recipe: recipe({ steak: 240, herbs: 20, potato: 200 }),
    modifierGroups: [DONENESS],
  },
  {
    id: 'lemon-chicken',
    name: 'Charred Lemon Chicken',
    description: 'Thighs marinated overnight, with roast potatoes.',
    price: 1795,
    prepSeconds: 780,
    recipe: recipe({ chicken: 280, lemon: 1, herbs: 10, potato: 200 }),
  },
  {
    id: 'glazed-salmon',
    name: 'Hot Honey Salmon',
    description: 'Lacquered with chilli honey, on warm quinoa.',
    price: 2195,
    prepSeconds: 600,
    recipe: recipe({ salmon: 180, 'hot-honey': 25, quinoa: 70 }),
  },
  {
    id: 'street-corn',
    name: 'Street Corn with Feta',
    description: 'Charred on the cob, with aioli and herbs.',
    price: 595,
    prepSeconds: 360,
    recipe: recipe({ corn: 1, feta: 20, aioli: 20, herbs: 3 }),
  },
]);
