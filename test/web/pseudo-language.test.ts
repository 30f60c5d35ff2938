import { readdirSync } from 'node:fs';
import { translatorFor } from '../../domain/language/catalogues.js';
import { PSEUDO_LANGUAGE } from '../../domain/language/pseudo-language.js';
import { serve } from '../support/account.js';
import { expectCount, press, useBrowser } from '../support/browser.js';
import { CENTER, deliverer, NEARBY, TO_THE_DOOR, ZONE } from '../support/delivery.js';
import { must } from '../support/http.js';
import { openOffice } from '../support/office.js';
import { plainWordsIn } from '../support/pseudo-language.js';
import { send } from '../support/till.js';
import { openTracking } from './guest.js';

// All that people typed here is Greek, so plain Latin letters on a page came from the code.

const openAny = useBrowser();
const open = (path, options = {}) => openAny(path, { locale: PSEUDO_LANGUAGE, ...options });
const t = translatorFor(PSEUDO_LANGUAGE);
const DISH = 'Μουσακάς';
const customer = { ...TO_THE_DOOR.customer, name: 'Πελάτης' };

const QUOTED_SUBJECT = /“.*?”/g;

let place, order, check;

beforeAll(async () => {
  const recipe = [{ ingredient: 'patty', quantity: 1 }];
  place = await deliverer({
    name: 'Ταβέρνα',
    guestsMayPayCash: true,
    acceptWithinSeconds: 1800,
    tableService: { guestsMayJoin: true },
    stations: [{ id: '1', name: 'Σχάρα' }],
    deliveryZones: [{ ...ZONE, name: 'Κέντρο' }],
    dishes: { 1: { name: DISH, price: 1200, station: '1', recipe, allergens: ['milk'] } },
  });
  await must(place.admin.put(`${place.path}/ingredients/patty`, { name: 'Κιμάς', unit: 'each' }));
  await serve(place, await place.place({ 1: 1 }, { customer }));
  const address = { ...NEARBY, text: 'Οδός 12' };
  order = await place.place({ 1: 2 }, { ...TO_THE_DOOR, address, customer });
  await (await place.tablet()).signal(order, 'accept');
  await place.place({ 1: 1 }, { payments: [{ method: 'cash' }], customer });
  check = await must(place.admin.post(`${place.path}/checks`, { name: 'Μπαρ', guests: 2 }));
  const lines = [{ item: '1', quantity: 1, seat: 1, course: 2 }];
  await must(send(place.admin, `/v1/checks/${check.id}/rounds`, { lines }));
});

/** Waits for a text, and gives the words from no catalogue that are shown or read aloud by then. */
async function plainWordsOn(opening, awaited) {
  const page = await opening;
  await page.getByText(awaited).first().waitFor({ state: 'attached' });
  await expectCount(page.getByText(t('Loading…')), 0);
  const texts = await page.evaluate(() =>
    [...document.querySelectorAll('title, body *:not(script, style, code, pre, textarea)')]
      // A message is in its own reader's language, and `Intl` names currencies and time zones.
      .filter((it) => !it.closest('body [lang], [role=listbox]:has(:nth-child(100))'))
      // The audit log shows a record's fields and values as the API names them.
      .filter((it) => !it.closest('[data-changed-field]'))
      .flatMap((element) => [
        ...[...element.childNodes].filter((it) => it instanceof Text).map((it) => it.textContent),
        ...['aria-label', 'alt', 'title', 'placeholder'].map((it) => element.getAttribute(it)),
      ]),
  );
  return plainWordsIn(texts.join('\n').replace(QUOTED_SUBJECT, ''));
}

async function paired(screen, role = screen, ...taps) {
  const { code } = await must(place.admin.post(`${place.path}/devices`, { name: 'Οθόνη', role }));
  const page = await open(`/${screen}/${place.id}`);
  const unpaired = await plainWordsOn(page, t('Pairing code'));
  await page.getByLabel(t('Pairing code')).fill(code);
  for (const name of [t('Pair'), ...taps]) await press(page, name);
  return [...unpaired, ...(await plainWordsOn(page, DISH))];
}

async function ordering(page) {
  const menu = await plainWordsOn(page, DISH);
  await press(page, t('Add {name}', { name: DISH }));
  await press(page, new RegExp(t('View order')));
  return [...menu, ...(await plainWordsOn(page, t('Total')))];
}

const SCREENS = {
  balance: () => plainWordsOn(open(`/balance/${place.id}`), t('Show its balance')),
  'menu-board': () => plainWordsOn(open(`/menu-board/${place.id}`), DISH),
  week: () => plainWordsOn(open(`/week/${place.id}`), t('Served every day')),
  board: () => plainWordsOn(open(`/board/${place.id}`), /^3$/),
  async check() {
    const page = await open(`/check/${check.id}?code=${check.code}`);
    for (const name of ['Open the check', 'Pay my part', 'By dish']) await press(page, t(name));
    return plainWordsOn(page, DISH);
  },
  counter: () => paired('counter'),
  async courier() {
    const { login } = await place.hire('Διανομέας');
    const geolocation = { latitude: CENTER.lat, longitude: CENTER.lng };
    const page = await open('/courier', { permissions: ['geolocation'], geolocation });
    await page.getByLabel(t('E-mail')).fill(login.email);
    await page.getByLabel(t('Password')).fill(login.password);
    await press(page, t('Sign in'));
    return plainWordsOn(page, t('Take it'));
  },
  floor: () => paired('floor', 'counter', /^Μπαρ/, t('More')),
  async kiosk() {
    const page = await open(`/kiosk/${place.id}`);
    const start = await plainWordsOn(page, t('Take away'));
    await press(page, t('Take away'));
    return [...start, ...(await ordering(page))];
  },
  kitchen: () => paired('kitchen'),
  notifications: () => paired('notifications', 'counter'),
  async office() {
    const page = await openOffice(open, place, `orders/${order.id}`);
    const found = await plainWordsOn(page, DISH);
    const links = page.getByRole('navigation').first().locator('details a');
    await links.nth(25).waitFor({ state: 'attached' });
    for (const link of await links.all()) {
      await link.dispatchEvent('click');
      await link.and(page.locator('[aria-current=page]')).waitFor({ state: 'attached' });
      await page.getByRole('heading', { level: 1 }).waitFor();
      const name = page.url().split('/').at(-1);
      const words = await plainWordsOn(page, 'Ταβέρνα');
      found.push(...words.map((word) => `${name}: ${word}`));
    }
    return found;
  },
  receipt: () => plainWordsOn(open(`/receipt/${order.id}#${order.accessToken}`), DISH),
  storefront: async () => ordering(await open(`/order/${place.id}`)),
  tables: () => plainWordsOn(open(`/tables/${place.id}`), t('Table {name}', { name: 12 })),
  track: () => plainWordsOn(openTracking(open, order), DISH),
  unsubscribe: () => plainWordsOn(open(`/unsubscribe/${place.id}`), t('E-mails about orders')),
};

test('every screen is opened', () => {
  // The demo needs an install of its own, the first page lists other tests' restaurants, and the
  // API's reference and explorer stay in English.
  const screens = [...Object.keys(SCREENS), 'demo', 'home', 'reference', 'explorer'];
  expect(screens.sort()).toEqual(readdirSync('web/screens').sort());
});

test.each(Object.keys(SCREENS))('all words on %s come from a catalogue', async (name) => {
  expect(await SCREENS[name]()).toEqual([]);
});
