// Times the menu and its search at a location with 1,000 dishes, over HTTP, body read to its end.
import { Random } from '../dist/simulator/random.js';
import { hardware, percentile, withHotpass } from './support.mjs';

const DISHES = 1000;
const INGREDIENTS = 100;
const REQUESTS = 400;
const L = '/v1/locations/bench';

const STYLES = 'smoked grilled crispy braised spicy roasted pickled glazed charred steamed'.split(
  ' ',
);
const MAINS = 'chicken halloumi salmon aubergine brisket prawn tofu lamb mushroom jalapeño'.split(
  ' ',
);
const FORMS = 'burger salad taco bowl curry sandwich noodles skewer pie flatbread'.split(' ');
const random = new Random('menu');

await withHotpass(async ({ url, api }) => {
  await setUp(api);
  const search = () =>
    `${L}/menu/search?q=${withTypo(random.pick(MAINS))}+${random.pick(FORMS)}&without=peanuts`;
  const deliver = () =>
    api.demand({
      method: 'POST',
      path: `${L}/ingredients/i0/movements`,
      body: { kind: 'delivery', quantity: 1 },
    });

  const eightySix = () => api.put(`${L}/86/items/d0`, { until: 'lifted' });

  console.log(`${DISHES} dishes, ${REQUESTS} requests each, one at a time; ${hardware}`);
  console.table({
    menu: await measure(url, () => `${L}/menu`),
    'menu, just after a change of stock': await measure(url, () => `${L}/menu`, deliver),
    'menu, made afresh after an 86': await measure(url, () => `${L}/menu`, eightySix),
    search: await measure(url, search),
    'search, just after a change of stock': await measure(url, search, deliver),
  });
});

async function measure(url, pathOf, before) {
  const times = [];
  for (let count = 0; count < REQUESTS; count++) {
    await before?.();
    const began = performance.now();
    const response = await fetch(url + pathOf(), { signal: AbortSignal.timeout(10_000) });
    const text = await response.text();
    times.push(performance.now() - began);
    if (!JSON.parse(text).items?.length) throw new Error(`Nothing was found: ${text}`);
  }
  const ms = (share) => Number(percentile(times, share).toFixed(1));
  return { 'median ms': ms(0.5), 'p95 ms': ms(0.95) };
}

async function setUp(api) {
  await api.put(L, { name: 'Bench', currency: 'USD', timeZone: 'America/New_York' });
  for (let n = 0; n < INGREDIENTS; n++) {
    await api.put(`${L}/ingredients/i${n}`, { name: `Ingredient ${n}`, unit: 'g' });
    await api.demand({
      method: 'POST',
      path: `${L}/ingredients/i${n}/movements`,
      body: { kind: 'count', quantity: 100_000 },
    });
  }
  const recipe = (count) =>
    Array.from({ length: count }, () => ({
      ingredient: `i${random.between(0, INGREDIENTS - 1)}`,
      quantity: 50,
    }));
  const options = MAINS.slice(0, 4).map((name, n) => ({
    id: `extra-${n}`,
    name,
    price: 150,
    recipe: recipe(1),
  }));
  await api.put(`${L}/menu/modifier-groups/extras`, { name: 'Extras', min: 0, max: 3, options });

  for (let n = 0; n < DISHES; n++) {
    const [style, main, form] = [
      STYLES[n % 10],
      MAINS[Math.floor(n / 10) % 10],
      FORMS[Math.floor(n / 100)],
    ];
    await api.put(`${L}/menu/items/d${n}`, {
      name: `${style} ${main} ${form}`,
      description: `With ${random.pick(STYLES)} ${random.pick(MAINS)} and a little ${random.pick(MAINS)} on the side.`,
      category: form,
      price: random.between(500, 2500),
      allergens: random.sample(['milk', 'eggs', 'wheat', 'soy'], 2),
      recipe: recipe(4),
      modifierGroups: n % 2 === 0 ? [{ shared: 'extras' }] : [],
    });
  }
}

function withTypo(word) {
  const at = random.between(1, word.length - 1);
  return `${word.slice(0, at)}x${word.slice(at + 1)}`;
}
