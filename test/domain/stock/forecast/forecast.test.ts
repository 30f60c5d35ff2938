import { addDays } from '../../../../domain/calendar.js';
import { Forecast } from '../../../../domain/stock/forecast/forecast.js';
import { prepList } from '../../../../domain/stock/forecast/prep-list.js';
import { withMakings } from '../../../../domain/stock/forecast/usage.js';
import { dish, DISHES, menuOf, option, portions, shop } from '../../fixtures.js';
import { chance, series, START } from './days.js';

const { location } = shop();
const daily = (item, count, options = [], days = 56) => ({
  item,
  variant: null,
  options,
  units: series(days, () => count),
});
const forecastOf = (sold, dishes = DISHES) =>
  new Forecast(location, menuOf({ dish: dishes }), sold);

function use(sold, dishes?, widen?) {
  const estimates = [...forecastOf(sold, dishes).ingredients(widen)];
  return Object.fromEntries(estimates.map(([id, on]) => [id, Number(on('mon').mean.toFixed(6))]));
}

const item = (id, onHand = 0, batch = null) => [
  id,
  { id, name: id, unit: 'g', onHand, reserved: 0, batch },
];
const batch = (amount, recipe) => ({ yield: amount, recipe: portions(recipe) });
const PANTRY = new Map([
  item('stock', 500, batch(2000, { bones: 1000 })),
  item('gravy', 700, batch(1000, { stock: 800, flour: 50 })),
  item('bones'),
  item('flour'),
]);

test('ingredients follow the options that were chosen', () => {
  expect(use([daily('burger', 6), daily('burger', 4, ['patty'])])).toEqual({ patty: 14, bun: 10 });
});

test("a meal uses its parts, even one that is hidden, and a dish's hours do not matter", () => {
  const side = {
    id: 'side',
    name: 'Side',
    min: 1,
    max: 1,
    options: [option('chips', 'Chips', 0, {}, { item: 'fries' })],
  };
  const dishes = [
    dish('pie', 'Pie', 500, { pastry: 1 }),
    dish('fries', 'Fries', 200, { potato: 200 }, { hidden: true }),
    dish(
      'box',
      'Box',
      900,
      {},
      {
        components: [{ item: 'pie', quantity: 2 }],
        modifierGroups: [side],
        hours: [{ days: ['fri'], from: '22:00', to: '23:00' }],
      },
    ),
  ];
  expect(use([daily('box', 3, ['chips'])], dishes)).toEqual({ pastry: 6, potato: 600 });
});

test('an imported sale is spread over required options, until real ones show what guests choose', () => {
  expect(use([daily('meal', 10, null)]).potato).toBe(1000);
  expect(use([daily('meal', 10, null), daily('meal', 10, ['fries'])]).potato).toBeGreaterThan(3900);
});

test('what has left the menu is not forecast', () => {
  const sold = [daily('burger', 5, ['bacon']), daily('gone', 9), daily('double', 9)];
  const dishes = DISHES.map((each) => ({ ...each, hidden: each.id === 'double' }));
  expect(use(sold, dishes)).toEqual({ patty: 5, bun: 5 });
});

test('prepared items count as what they are made of, however deep', () => {
  const dishes = [dish('roast', 'Roast', 900, { gravy: 100, stock: 20 })];
  expect(use([daily('roast', 10)], dishes, withMakings(PANTRY))).toEqual({
    gravy: 1000,
    stock: 1000,
    flour: 50,
    bones: 500,
  });
});

test("an ingredient's spread allows for dishes that are busy together", () => {
  const draw = chance(5);
  const units = series(364, () => draw(20));
  const sold = ['burger', 'double'].map((id) => ({ ...daily(id, 0), units }));
  // Three patties for each draw. Were the dishes independent, the variance would be 5 × 20.
  const { mean, variance } = forecastOf(sold).ingredients().get('patty')('mon');
  expect(variance / mean).toBeCloseTo(3, 0);
});

test.each([
  [[], 0, [/no whole day of sales/]],
  [[daily('burger', 5, [], 9)], 9, [/rests on 9 of the 28/]],
  [[daily('burger', 5)], 56, []],
  [[daily('burger', 5)], 120, [/latest sales are from 2027-02-28/]],
  [[daily('burger', 6), daily(null, 2, null)], 56, [/^25% of recent units/]],
])('a weak basis is named (%#)', (sold, age, notes) => {
  expect(forecastOf(sold).basis(addDays(START, age)).notes).toEqual(
    notes.map((note) => expect.stringMatching(note)),
  );
});

test("the prep list makes whole batches, and first what goes into another's", () => {
  const list = prepList(PANTRY, new Map([['gravy', 1500.2]]), new Map([['gravy', 300]]));
  expect(list).toMatchObject([
    { id: 'stock', needed: 1600, available: 500, leftOver: 500, batches: 1 },
    { id: 'gravy', needed: 1501, available: 700, leftOver: 400, batches: 2 },
  ]);
  expect(prepList(PANTRY, new Map([['gravy', 700 + 1e-9]]), new Map())).toMatchObject([
    { batches: 0 },
    { batches: 0 },
  ]);
});

test("ingredients follow a variant's own recipe", () => {
  const variants = [
    { id: 'small', name: 'Small', price: 200, recipe: [] },
    { id: 'large', name: 'Large', price: 300, recipe: portions({ potato: 300 }) },
  ];
  const sold = variants.map(({ id }) => ({ ...daily('fries', 2), variant: id }));
  expect(use(sold, [dish('fries', 'Fries', 200, { potato: 100 }, { variants })])).toEqual({
    potato: 800,
  });
});
