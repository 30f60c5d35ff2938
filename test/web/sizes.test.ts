import {
  expectAccessible,
  expectCount,
  openFloor,
  openPaired,
  press,
  useBrowser,
} from '../support/browser.js';
import { readdirSync } from 'node:fs';
import { serve } from '../support/account.js';
import { CENTER, deliverer, TO_THE_DOOR } from '../support/delivery.js';
import { must } from '../support/http.js';
import { openOffice } from '../support/office.js';
import { expectUsableAtEverySize } from '../support/sweeps/sizes.js';
import { send } from '../support/till.js';
import { openTracking } from './guest.js';

const open = useBrowser();
const NAMES = Array.from(
  { length: 14 },
  (_, n) => `Slow-roasted shoulder of lamb with flatbread no. ${n + 1}`,
);
const STATIONS = ['Grill', 'Fryer', 'Cold starters', 'Pastry', 'Bar'].map((name, n) => ({
  id: `s${n}`,
  name,
}));
const LINES = NAMES.map((_, n) => ({
  item: `d${n}`,
  quantity: 12,
  note: 'Sauce on the side, and no onions at all, please',
}));

let place, order, check;

beforeAll(async () => {
  const dishes = NAMES.map((name, n) => [
    `d${n}`,
    { name, price: 12_950, station: `s${n % 2}`, category: `Course ${n % 7}` },
  ]);
  place = await deliverer({
    name: 'The Long-Winded Restaurant and Grill Room',
    guestsMayPayCash: true,
    stations: STATIONS,
    dishes: Object.fromEntries(dishes),
    acceptWithinSeconds: 1800,
    tableService: { guestsMayJoin: true },
  });
  await serve(place, await place.place(LINES));
  order = await place.place(LINES, TO_THE_DOOR);
  await (await place.tablet()).signal(order, 'accept');
  await place.place(LINES, {
    payments: [{ method: 'cash' }],
    customer: { name: 'A guest whose name goes on and on and on' },
  });
  await place.place({ d0: 1 });
  check = await must(place.admin.post(`${place.path}/checks`, { name: NAMES[0], guests: 14 }));
  const lines = LINES.map((line, n) => ({ ...line, seat: n + 1, course: 2 }));
  await must(send(place.admin, `/v1/checks/${check.id}/rounds`, { lines }));
});

/** Each is pressed in turn, and the page is checked after each. */
async function pressing(page, ...names) {
  for (const name of names) {
    await press(page, name);
    await expectUsableAtEverySize(page);
  }
  return page;
}

async function fillBasket(page, label = (name) => `Add ${name}`) {
  for (const name of NAMES)
    await page
      .getByRole('button', { name: label(name) })
      .first()
      .click();
  await expectUsableAtEverySize(page);
  return page;
}

async function expectInView(locator) {
  const isInView = await locator.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });
  expect(isInView).toBe(true);
}

async function showing(opening, text) {
  const page = await opening;
  await page.getByText(text).first().waitFor();
  return page;
}

const SCREENS = {
  balance: () => showing(open(`/balance/${place.id}`), 'Show its balance'),
  'menu-board': () => showing(open(`/menu-board/${place.id}`), NAMES[0]),
  week: () => showing(open(`/week/${place.id}`), 'Served every day'),
  board: () => showing(open(`/board/${place.id}`), /^3$/),
  check: async () =>
    pressing(
      await open(`/check/${check.id}?code=${check.code}`),
      'Open the check',
      'Pay my part',
      'By dish',
    ),
  async counter() {
    const page = await fillBasket(
      await openPaired(open, place, 'counter'),
      (name) => new RegExp(`^${name}(?!\\d)`),
    );
    await expectInView(page.locator('.lines > :last-child'));
    await page.setViewportSize({ width: 360, height: 740 });
    await page.getByText('Basket · 14').click();
    await expectAccessible(page, 'long-counter-basket');
    await page.getByText('Orders', { exact: true }).last().click();
    await pressing(page, /^#2/, 'Close');
    return pressing(page, /^#3/, /^Take payment/);
  },
  async courier() {
    const { login } = await place.hire();
    const page = await open('/courier', {
      permissions: ['geolocation'],
      geolocation: { latitude: CENTER.lat, longitude: CENTER.lng },
    });
    await page.getByLabel('E-mail').fill(login.email);
    await page.getByLabel('Password').fill(login.password);
    return pressing(page, 'Sign in', 'Take it');
  },
  floor: async () => pressing(await openFloor(open, place), /^Slow-roasted/, 'Pay', 'By seat'),
  home: () => showing(open('/'), /Where would you like/),
  async kiosk() {
    const page = await pressing(await open(`/kiosk/${place.id}`), 'Take away');
    return pressing(await fillBasket(page), /View order/);
  },
  async kitchen() {
    const page = await showing(openPaired(open, place), NAMES[0]);
    const short = page.getByRole('article', { name: 'Order 4' });
    await expectInView(short.getByRole('button', { name: 'Bump' }));
    await expectAccessible(page, 'long-station');
    return pressing(page, /^Expo/, 'Recall');
  },
  notifications: () => open(`/notifications/${place.id}`),
  async office() {
    const page = await showing(
      openOffice(open, place, `orders/${order.id}`, { role: 'admin' }),
      NAMES[0],
    );
    await expectAccessible(page, 'long-office-order');
    const links = page.getByRole('navigation').first().locator('details a');
    await links.nth(30).waitFor({ state: 'attached' });
    for (const link of await links.all()) {
      await link.dispatchEvent('click');
      await link.and(page.locator('[aria-current=page]')).waitFor({ state: 'attached' });
      await page.getByRole('heading', { level: 1 }).waitFor();
      await expectCount(page.getByText('Loading…'), 0);
      await expectUsableAtEverySize(page);
    }
    return page;
  },
  receipt: () => showing(open(`/receipt/${order.id}#${order.accessToken}`), NAMES[0]),
  reference: () => showing(open('/reference'), /v1/),
  storefront: async () =>
    pressing(await fillBasket(await open(`/order/${place.id}`)), /View order/),
  tables: () => showing(open(`/tables/${place.id}`), 'Table 12'),
  track: async () => pressing(await showing(openTracking(open, order), NAMES[0]), 'Change order'),
  unsubscribe: () => open(`/unsubscribe/${place.id}`),
};

test('every screen is in the sweep', () => {
  const screens = readdirSync('web/screens');
  // The demo needs an install of its own, and demo.test.ts draws it at every size. The explorer
  // is a library's tool for programmers at a desk.
  expect([...Object.keys(SCREENS), 'demo', 'explorer'].sort()).toEqual(screens.sort());
});

test.each(Object.keys(SCREENS))(
  '%s is usable at every size with a long order',
  async (name) => {
    const page = await SCREENS[name]();
    await expectAccessible(page, `long-${name}`);
  },
  180_000,
);
