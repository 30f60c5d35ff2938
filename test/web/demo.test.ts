import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { hotpass, startHotpass } from '../cli/hotpass.js';
import { cleanUp, newFolder } from '../cli/local/machine.js';
import { expectAccessible, expectText, press, useBrowser } from '../support/browser.js';
import { client, must } from '../support/http.js';
import { fill } from '../support/office.js';
import { restaurant } from '../support/restaurant.js';
import { eventually } from '../support/wait.js';
import { pay } from './guest.js';

const open = useBrowser();
afterEach(cleanUp);

const tokenIn = (html) => /"demoToken":"([^"]+)"/.exec(html)?.[1];

function pageAt(url, headers) {
  return new Promise((resolve, reject) =>
    request(url, { headers }, (response) => resolve(text(response)))
      .on('error', reject)
      .end(),
  );
}

test("a newcomer's order on the demo's first page reaches the kitchen beside it, with no password", async () => {
  const site = await startHotpass(await newFolder(), '--demo');
  const page = await open('/', { site, viewport: { width: 1440, height: 860 } });
  const [phone, kitchen] = ['A guest’s phone', 'The kitchen'].map((title) =>
    page.getByTitle(title).contentFrame(),
  );

  for (const name of ['Add Classic Cheeseburger', /View order/]) await press(phone, name);
  await pay(phone);
  await kitchen.getByRole('article', { name: 'Order 1', exact: true }).waitFor();
  expect(
    await page.getByRole('link', { name: 'Order 1 in Temporal' }).getAttribute('href'),
  ).toMatch(/\/workflows\/order-\w+$/);
  await press(page, 'Start a rush');
  await eventually(async () =>
    expect(await kitchen.getByRole('article').count()).toBeGreaterThanOrEqual(5),
  );
  await press(page, 'Stop the rush');
  await expectAccessible(page, 'demo');
  await expectText(phone.getByRole('main'), /Enjoy your meal/);

  const canteen = await open('/menu-board/demo-canteen', { site });
  await expectText(canteen.getByRole('main'), /Hot counter[^]*kcal[^]*Salad bar/);
  await expectAccessible(canteen, 'demo-menu-board');

  const kitchenUrl = `${site.url}/kitchen/demo`;
  const cook = client(tokenIn(await pageAt(kitchenUrl, {})), site);
  expect((await cook.get('/v1/locations')).body.items).toMatchObject([{ id: 'demo' }]);
  expect((await cook.get('/v1/locations/elsewhere/orders')).status).toBe(403);
  expect(tokenIn(await pageAt(kitchenUrl, { 'x-forwarded-for': '192.0.2.1' }))).toBeUndefined();
  expect(tokenIn(await pageAt(kitchenUrl, { host: 'restaurant.example' }))).toBeUndefined();
}, 180_000);

test("beside the demo, a restaurant's own people can still sign in", async () => {
  const data = await newFolder();
  const site = await startHotpass(data, '--demo', '--no-cooks');
  const courier = await open('/courier', { site, size: 'phone' });
  await expectText(courier.getByRole('main'), /You are the demo’s courier/);
  await expectAccessible(courier, 'courier-demo');
  await press(courier, 'Sign in');
  await courier.getByLabel('Password').waitFor();

  const login = { email: 'owner@example.com', password: 'a long password' };
  const admin = client((await hotpass(['token', '--data', data])).stdout.trim(), site);
  await must(admin.post('/v1/staff', { ...login, name: 'Owner', role: 'admin', locations: [] }));
  const office = await open('/office', { site });
  await office.getByRole('heading', { name: 'Today' }).waitFor();
  await expectAccessible(office, 'office-demo');
  await press(office, 'Sign in');
  await fill(office, { 'E-mail': login.email, Password: login.password });
  await press(office, 'Sign in');
  await expectText(office.getByRole('navigation', { name: 'Office' }), /Owner\s+Sign out/);
}, 180_000);

test('outside a demo no page carries a token', async () => {
  const { id, guest } = await restaurant();
  const pages = await Promise.all(
    ['/', `/kitchen/${id}`, `/counter/${id}`, `/kiosk/${id}`].map((path) => guest.get(path)),
  );
  expect(pages.map(({ status, body }) => [status, tokenIn(body)])).toEqual(
    Array(4).fill([200, undefined]),
  );
});
