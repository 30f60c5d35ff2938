import { addDays } from '../../../domain/calendar.js';
import { WEEKDAYS } from '../../../domain/locations/hours.js';
import { linesFor, newDraft } from '../../../domain/purchasing/draft.js';
import { INGREDIENT_DEFAULTS } from '../../../domain/stock/ingredient.js';

export const MONDAY = '2027-03-01';
export const NOW = Date.parse(`${MONDAY}T09:00:00Z`);
export const LOCATION = { id: 'soho', name: 'Soho Grill', currency: 'GBP', timeZone: 'UTC' };

export const as = (role, now = NOW) => ({ location: LOCATION, by: { role }, now });

/** A box of ten for 12.00. */
export const PATTIES = {
  ingredient: 'patty',
  code: 'P-10',
  pack: { name: 'box', amount: 10, measure: 'each' },
  packPrice: 1200,
  preferred: false,
};

export const MINCE = {
  ingredient: 'mince',
  code: null,
  pack: { name: 'case', amount: 30, measure: 'lb' },
  packPrice: 9999,
  preferred: false,
};

export const supplier = (changes = {}) => ({
  id: 'butcher',
  name: 'The Butcher',
  email: 'orders@butcher.example',
  customerNumber: null,
  leadDays: 2,
  deliveryDays: [...WEEKDAYS],
  orderBy: null,
  coverDays: 3,
  approvalLimit: 0,
  products: [PATTIES],
  ...changes,
});

export function pantry(patty = {}) {
  const empty = { ...INGREDIENT_DEFAULTS, onHand: 0, reserved: 0, wasted: 0 };
  return new Map([
    ['patty', { ...empty, id: 'patty', name: 'Patty', unit: 'each', ...patty }],
    ['mince', { ...empty, id: 'mince', name: 'Mince', unit: 'g' }],
  ]);
}

/** The same demand for patties on each day. */
export function demand(expected, deviation = 0, { from = MONDAY, days = 40 } = {}) {
  const each = Array.from({ length: days }, (_, day) => ({
    day: addDays(from, day),
    expected,
    deviation,
  }));
  return { daysOfHistory: 28, byIngredient: new Map([['patty', each]]) };
}

/** From such as `{ patty: 4 }`, in packs. */
export function purchase(packs, changes = {}) {
  const butcher = supplier({ products: [PATTIES, MINCE] });
  const wishes = Object.entries(packs).map(([ingredient, packs]) => ({ ingredient, packs }));
  const contents = { lines: linesFor(wishes, butcher, pantry()), note: null, fingerprint: null };
  const identity = { id: 'po1', number: 7, automatic: false };
  return { ...newDraft(identity, butcher, contents, as('stock')), ...changes };
}
