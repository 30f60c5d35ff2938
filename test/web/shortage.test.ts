import { expectAccessible, expectText, openPaired, press, useBrowser } from '../support/browser.js';
import { must } from '../support/http.js';
import { restaurant } from '../support/restaurant.js';
import { sheet } from './guest.js';

const open = useBrowser();
const track = (order) => open(`/track/${order.id}#${order.accessToken}`, { size: 'phone' });

test('a cook 86es a dish that is on two tickets; one guest swaps it and the other goes without', async () => {
  const place = await restaurant();
  const [first, second] = [
    await place.place({ double: 1, fries: 1 }),
    await place.place({ double: 1, fries: 1 }),
  ];
  const [swapper, dropper] = [await track(first), await track(second)];
  const tablet = await openPaired(open, place);
  await tablet.getByRole('navigation').getByRole('button', { name: 'Grill' }).click();

  await press(tablet, '86');
  await press(tablet, '86 Double burger');
  await tablet.getByRole('button', { name: 'Bring back Double burger' }).waitFor();
  await expectAccessible(tablet, 'kitchen-86');
  await press(tablet, 'Close');
  await expectText(
    tablet.getByRole('article', { name: 'Order 1', exact: true }),
    /OUT: the guest is choosing/,
  );
  await expectAccessible(tablet, 'kitchen-shortage');
  await expectText(swapper.getByRole('alert'), /1 × Double burger/);
  await expectAccessible(swapper, 'track-shortage');

  await press(dropper, 'Go on without it');
  await press(swapper, 'Choose something else');
  await sheet(swapper).getByRole('searchbox').fill('burger');
  await press(sheet(swapper), 'Add Burger');
  await expectAccessible(swapper, 'track-swap');
  await press(sheet(swapper), /^Save/);

  await place.becomes(first, {
    shortage: null,
    lines: [{ item: 'fries' }, { item: 'burger' }],
    totals: { total: 1350 },
  });
  await place.becomes(second, {
    shortage: null,
    lines: [{ item: 'fries' }],
    totals: { total: 350 },
  });
  await expectText(tablet.getByRole('main'), /1 Burger/);
});

test('a cook counts the last portions, and an open menu shows them go', async () => {
  const place = await restaurant();
  const [phone, tablet] = [
    await open(`/order/${place.id}`, { size: 'phone' }),
    await openPaired(open, place),
  ];
  const fries = phone.getByRole('listitem').filter({ hasText: 'Fries' });

  await press(tablet, '86');
  await tablet.getByLabel('Left today of Fries').fill('2');
  await tablet.keyboard.press('Enter');
  await expectText(fries, /Only 2 left/i);
  await expectAccessible(phone, 'menu-last-portions');
  await must(place.checkOut({ fries: 2 }));

  await expectText(fries, /Sold out/i);
});
