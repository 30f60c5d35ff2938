import { WEEKDAYS } from '../../domain/locations/hours.js';
import { canteenOf } from '../../domain/locations/location.js';
import type { Allergen } from '../../domain/menu/allergens.js';
import type { ApiClient } from '../../simulator/api-client.js';
import { Restaurant, type DishInput } from '../../simulator/restaurant.js';
import { DEMO_ID, demoLocation } from './location.js';

const CANTEEN_ID = canteenOf(DEMO_ID);

type Stew = [id: string, name: string, kcal: number, allergens: Allergen[]];
const HOT_DISHES: Stew[] = [
  ['lentil-dal', 'Lentil dal with rice', 560, []],
  ['fish-pie', 'Fish pie', 640, ['fish', 'milk']],
  ['lasagne', 'Spinach lasagne', 610, ['wheat', 'milk', 'eggs']],
  ['chilli', 'Bean chilli', 520, []],
  ['roast-chicken', 'Roast chicken and potatoes', 700, []],
  ['noodles', 'Sesame noodles', 580, ['wheat', 'soy', 'sesame']],
  ['frittata', 'Pepper frittata', 450, ['eggs', 'milk']],
];

const DISHES: DishInput[] = [
  ...HOT_DISHES.map(([id, name, kcal, allergens]) => ({
    id,
    name,
    allergens,
    nutrition: { kcal },
    price: 750,
    category: 'Hot counter',
  })),
  {
    id: 'salad-bar',
    name: 'Salad bar',
    price: 1800,
    category: 'Cold counter',
    soldByWeight: true,
    tareGrams: 40,
    barcodes: ['00012'],
  },
  {
    id: 'yogurt',
    name: 'Yogurt',
    price: 150,
    category: 'Cold counter',
    allergens: ['milk'],
    barcodes: ['400000000015'],
  },
  {
    id: 'water',
    name: 'Water',
    price: 100,
    category: 'Drinks',
    allergens: [],
    barcodes: ['400000000022'],
  },
];

const BADGES = [
  {
    kind: 'prepaid',
    code: '1001',
    name: 'Staff badge',
    allowance: { amount: 1000, per: 'day', payer: 'The employer' },
    creditLimit: 5000,
  },
  { kind: 'prepaid', code: '1002', name: 'Student badge', group: 'Students', creditLimit: 5000 },
  { kind: 'house', code: '2001', name: 'Catering for meetings', creditLimit: 100_000 },
];

/** Makes the demo's canteen, unless it is there. It gets its name last, as the restaurant does. */
export async function setUpCanteen(api: ApiClient, unfinishedName: string): Promise<void> {
  const canteen = new Restaurant(api, CANTEEN_ID);
  const found = await canteen.findLocation();
  if (found && found.name !== unfinishedName) return;

  const { currency, timeZone } = demoLocation();
  const settings = {
    currency,
    timeZone,
    isDemo: true,
    preOrderDays: 14,
    valueAccounts: { areTaken: true, areSoldOnline: true },
  };
  const path = `/v1/locations/${CANTEEN_ID}`;
  await canteen.putLocation({ ...settings, name: unfinishedName });
  for (const dish of DISHES) await canteen.putDish({ ...dish, needsKitchen: false });
  const days = HOT_DISHES.map((_, day) =>
    [day, day + 3].flatMap((at) => HOT_DISHES[at % HOT_DISHES.length]?.[0] ?? []),
  );
  const portions = days.map((items) => items.map((item) => ({ item, quantity: 60 })));
  await api.put(`${path}/menu/cycle`, { startsOn: '2024-01-01', days, portions });
  await api.put(`${path}/menu/price-rules/students`, {
    name: 'Student price',
    group: 'Students',
    change: { percent: -25 },
    hours: [{ days: WEEKDAYS, from: '00:00', to: '00:00' }],
  });
  // A badge that an earlier try issued is refused, since its number is taken.
  for (const body of BADGES)
    await api.ask({ method: 'POST', path: `${path}/value-accounts`, body });
  await canteen.putLocation({ ...settings, name: 'Ember & Fern canteen' });
}
