import { demoLocation } from '../../../cli/demo/location.js';
import {
  expectAccessible,
  expectCount,
  expectText,
  openPaired,
  press,
  useBrowser,
} from '../../support/browser.js';
import { demoRestaurant } from '../../support/demo.js';

const open = useBrowser();

const BASKETS = [
  [
    [
      { item: 'cheeseburger', quantity: 2, modifiers: ['bacon', 'no-tomato'] },
      { item: 'fries', quantity: 2 },
    ],
    { type: 'dine_in', table: '12' },
  ],
  [
    [
      {
        item: 'skirt-steak',
        quantity: 1,
        modifiers: ['rare'],
        note: 'Sesame allergy: clean tongs, please',
      },
      { item: 'caesar', quantity: 1 },
    ],
  ],
  [[{ item: 'double-smash', quantity: 1 }]],
  [
    [
      { item: 'bean-burger', quantity: 1, modifiers: ['egg'] },
      { item: 'street-corn', quantity: 3 },
    ],
    { note: 'Cut in half for sharing' },
  ],
  [[{ item: 'burger-meal', quantity: 1 }]],
];

test('sixty tickets stay readable: counted, batched, and none cut off', async () => {
  const place = await demoRestaurant({
    autoAccept: { screen: true },
    stations: demoLocation().stations.map(({ id, name }) => ({ id, name })),
  });
  for (let round = 0; round < 12; round++)
    await Promise.all(BASKETS.map(([lines, more]) => place.place(lines, more)));
  const page = await openPaired(open, place);

  await expectCount(page.getByRole('article'), 60);
  await expectText(page.getByRole('complementary'), /36\s+Classic Cheeseburger/);
  expect(
    await page
      .getByRole('article')
      .evaluateAll(
        (cards) =>
          cards.filter(
            (card) => card.scrollWidth > card.clientWidth || card.scrollHeight > card.clientHeight,
          ).length,
      ),
  ).toBe(0);
  await expectAccessible(page, 'kitchen');

  await press(page, /Bump batch A/);
  await expectText(page.getByRole('navigation'), /Grill\s*48/);
  await press(page.getByRole('navigation'), 'Expo');
  await expectAccessible(page, 'expo');
}, 240_000);
