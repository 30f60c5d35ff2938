import fc from 'fast-check';
import { WEEKDAYS } from '../../../domain/locations/hours.js';
import { ALLERGENS, DIETS } from '../../../domain/menu/allergens.js';
import { edit, EMPTY_MENU } from '../../../domain/menu/changes.js';

const AWKWARD = [
  ...'=+-@\'",;\t\n\r 0\u00a0\u200b\u0301\0é<&😀',
  '\\u{41}',
  '<b>',
  '_x0041_',
  'Total',
  '1.5',
  '  ',
];
const piece = fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'binary', maxLength: 3 }));
const rawText = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(''));
const text = rawText.map((each) => each.trim());
const name = text.filter(Boolean);
const id = fc.stringMatching(/^[a-c0-2][a-ce0-2._-]{0,3}$/);
const price = fc.oneof(fc.nat(5000), fc.nat(1_000_000_000));
const position = fc.nat(20);
const few = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 2 });
const orNull = (value) => fc.option(value, { freq: 2 });
const record = (fields) => fc.record(fields, { noNullPrototype: true });

const time = fc.constantFrom('00:00', '09:30', '22:15');
const span = record({
  days: fc.shuffledSubarray([...WEEKDAYS], { minLength: 1 }),
  from: time,
  to: time,
});
const recipe = few(record({ ingredient: id, quantity: fc.integer({ min: 1, max: 900 }) }));
const allergens = fc.shuffledSubarray([...ALLERGENS]);

/** The ids come from the place in the menu, so that none stands twice in a dish. */
function group(path: string, depth: number, shared: object[]) {
  const option = (optionId: string) =>
    record({
      id: fc.constant(optionId),
      name,
      price,
      effect: fc.constantFrom('add', 'remove'),
      recipe,
      allergens,
      isDefault: fc.boolean(),
      item: fc.constantFrom(null, ...(path.startsWith('meal') ? ['007'] : [])),
      modifierGroups: uses(optionId, depth - 1, shared),
    });
  return record({
    id: fc.constant(path),
    name,
    min: fc.nat(2),
    max: fc.integer({ min: 2, max: 9 }),
    options: fc.tuple(option(`${path}.b`), option(`${path}.a`)),
  });
}

function uses(path: string, depth: number, shared: object[] = [{ shared: 'meal' }]) {
  if (depth === 0) return fc.constant([]);
  return group(`${path}-g`, depth, shared).chain((own) => fc.shuffledSubarray([own, ...shared]));
}

const dish = (dishId: string, categories: string[]) =>
  record({
    id: fc.constant(dishId),
    name,
    description: orNull(text),
    price,
    category: fc.constantFrom(null, ...categories),
    position,
    hidden: fc.boolean(),
    hours: orNull(few(span)),
    diets: fc.shuffledSubarray([...DIETS]),
    allergens: orNull(allergens),
    image: orNull(id),
    taxClass: orNull(id),
    station: orNull(id),
    otherStations: few(id),
    prepSeconds: fc.nat(900),
    needsKitchen: fc.constantFrom(undefined, false, true),
    hasOpenPrice: fc.constantFrom(undefined, true),
    recipe,
    variants: fc.uniqueArray(record({ id, name, price, recipe }), {
      selector: (each) => each.id,
      maxLength: 3,
    }),
    modifierGroups: uses(dishId, 3),
    components:
      dishId === 'meal'
        ? few(record({ item: fc.constant('007'), quantity: fc.integer({ min: 1, max: 20 }) }))
        : fc.constant([]),
    externalId: orNull(rawText),
  });

const priceRule = record({
  id,
  name,
  hours: few(span, 1),
  change: fc.oneof(
    record({ percent: fc.integer({ min: -10_000, max: 10_000 }).map((each) => each / 100) }),
    record({ amount: fc.integer({ min: -5000, max: 5000 }) }),
  ),
  items: few(id),
  categories: few(name),
});

/** Menus that use every field, with text that spreadsheets and parsers trip over. */
export const anyMenu = fc
  .uniqueArray(name, { maxLength: 3 })
  .chain((names) =>
    record({
      category: fc.tuple(
        ...names.map((each, index) =>
          record({
            id: fc.constant(`c${index}`),
            name: fc.constant(each),
            position,
            hours: orNull(few(span)),
          }),
        ),
      ),
      group: fc.tuple(group('side', 1, []).map((each) => ({ ...each, id: 'meal' }))),
      dish: fc.tuple(dish('007', names), dish('meal', names)),
      priceRule: few(priceRule),
    }),
  )
  .map((entries) =>
    edit(
      EMPTY_MENU,
      Object.entries(entries).flatMap(([kind, values]) =>
        values.map((value) => ({ kind, id: value.id, value })),
      ),
    ),
  );
