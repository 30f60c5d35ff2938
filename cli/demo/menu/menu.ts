import { DESSERTS } from './dessert.js';
import { DRINKS } from './drinks.js';
import { BASKETS, SIDES } from './fry.js';
import { BURGERS, PLATES } from './grill.js';
import { SALADS } from './salad.js';

export const MENU = [BURGERS, PLATES, BASKETS, SALADS, SIDES, DRINKS, DESSERTS].flat();
