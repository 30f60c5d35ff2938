import { DESSERTS } from './dessert.js';
import { DRINKS } from './drinks.js';
import { BASKETS, SIDES } from './fry.js';
import { BURGERS, PLATES } from './grill.js';
import { MEALS } from './meals.js';
import { SALADS } from './salad.js';

/** Meals come last, because their dishes must be there first. */
export const MENU = [BURGERS, PLATES, BASKETS, SALADS, SIDES, DRINKS, DESSERTS, MEALS].flat();
