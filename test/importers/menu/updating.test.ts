import { edit } from '../../../domain/menu/changes.js';
import { csv } from '../files.js';
import { imported, saying } from './importing.js';

/** The menu that a file makes, with a change to its first dish as if by hand. */
async function menuOf(rows: string[], change = {}) {
  const { menu, dishes } = await imported(csv(...rows));
  return edit(menu, [{ kind: 'dish', id: dishes[0].id, value: { ...dishes[0], ...change } }]);
}

test('an update keeps what the file does not carry, and the dishes that it does not list', async () => {
  const kept = {
    description: 'By hand',
    hidden: true,
    station: 'wok',
    image: 'abc',
    allergens: ['fish'],
    recipe: [{ ingredient: 'noodles', quantity: 90 }],
  };
  const menu = await menuOf(['Category,Name,Price', 'Soups,Pho,9', 'Soups,Miso,4'], kept);
  const { lines, dishes } = await imported(csv('Name,Price', 'Bun,1', 'Pho,10'), { menu });

  expect(lines).toEqual(['Soups: Pho 1000', 'Soups: Miso 400', 'Bun 100']);
  expect(dishes[0]).toMatchObject({ id: 'pho', ...kept });
});

test("the file's id finds a dish that was renamed, before a namesake can", async () => {
  const menu = await menuOf(['ID,Name,Price', 'a,Pho,9']);
  const { dishes } = await imported(csv('ID,Name,Price', 'b,Pho,5', 'a,Beef pho,9'), { menu });

  expect(dishes).toMatchObject([
    { id: 'pho', name: 'Beef pho' },
    { id: 'pho-2', externalId: 'b' },
  ]);
});

test('variants keep their ids, and one whose row is unusable keeps its price', async () => {
  const variants = ['Cup', 'Pot', 'Urn'].map((name, index) => ({
    id: `v${index}`,
    name,
    price: 100,
    recipe: [{ ingredient: 'tea', quantity: index + 1 }],
  }));
  const menu = await menuOf(['Name,Price', 'Tea,1'], { variants });
  const file = csv('Name,Size,Price', 'Tea,Mug,3', 'Tea,Pot,ask', 'Tea,cup,2');

  expect((await imported(file, { menu })).dishes[0].variants).toEqual([
    { id: 'mug', name: 'Mug', price: 300, recipe: [] },
    variants[1],
    { ...variants[0], name: 'cup', price: 200 },
  ]);
});

test('one new price for a dish with variants is skipped, since no guest would pay it', async () => {
  const menu = await menuOf(['Name,Size,Price', 'Tea,Cup,2', 'Tea,Pot,4']);

  expect((await imported(csv('Name,Price', 'Tea,3'), { menu })).skipped).toEqual({
    2: saying('has variants'),
  });
});

test('a name that two categories have is not guessed at', async () => {
  const menu = await menuOf(['Category,Name,Price', 'Soups,Leek,4', 'Pies,Leek,6']);

  expect((await imported(csv('Name,Price', 'Leek,5'), { menu })).skipped).toEqual({
    2: saying('several dishes'),
  });
});
