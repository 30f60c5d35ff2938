import { signUp } from '../../support/account.js';
import {
  expectAccessible,
  expectText,
  openPaired,
  press,
  useBrowser,
} from '../../support/browser.js';
import { cleanUp } from '../../cli/local/machine.js';
import { must } from '../../support/http.js';
import { ownApi } from '../../support/servers/own-api.js';
import { ownInstance } from '../../support/servers/own-instance.js';
import { restaurant } from '../../support/restaurant.js';
import { startSquare } from '../../support/stand-ins/square.js';
import { startStripe } from '../../support/stand-ins/stripe.js';
import { openCart, part, pay, sheet, signedIn, trackedOrder } from '../guest.js';
import { NUMBERS, providerInBrowser, typeCard } from '../providers/intercept.js';

const open = useBrowser();
const servers = {};
let instance;

beforeAll(async () => {
  Object.assign(servers, { stripe: await startStripe(), square: await startSquare() });
  servers.square.demandVerification();
  instance = await ownInstance({
    ...servers.stripe.env,
    ...servers.square.env,
    SQUARE_APPLE_PAY_ASSOCIATION: '7B227073',
  });
}, 240_000);
afterEach(cleanUp);
afterAll(async () => {
  await instance?.stop();
  for (const server of Object.values(servers)) await server.stop();
});

async function using(paymentProvider: string, settings = {}) {
  const [server, { site }] = [servers[paymentProvider], instance];
  const place = await restaurant({
    site,
    paymentProvider,
    squareLocationId: server.locationId,
    ...settings,
  });
  const provider = providerInBrowser(server);
  const before = server.ledger().length;
  const held = () =>
    server
      .ledger()
      .slice(before)
      .flatMap(({ status, amount }) => (status === 'held' ? [amount] : []));
  return { place, provider, held, options: { site, prepare: provider.prepare } };
}

test('Stripe: a failed 3-D Secure, then one that outlives a reload, then a paid change', async () => {
  const { place, provider, held, options } = await using('stripe');
  const page = await open(`/order/${place.id}`, { size: 'phone', ...options });
  const bank = page.frameLocator('iframe[title=Bank]');
  await press(page, 'Add Burger');
  await expectText(page.getByRole('banner'), /Test mode/);
  expect(provider.asked).toEqual([]);

  await press(page, /View order/);
  await typeCard(page, '4242');
  await pay(page);
  await expectText(sheet(page).getByRole('alert'), /number is incomplete/);
  await expectAccessible(page, 'stripe');
  await typeCard(page, NUMBERS.threeDSecure);
  await pay(page);
  await press(bank, 'Fail');
  await expectText(sheet(page).getByRole('alert'), /declined|not confirmed/);
  expect(held()).toEqual([]);

  await pay(page);
  await bank.getByText('Complete').waitFor();
  await page.reload();
  await press(bank, 'Complete');
  const order = await trackedOrder(page, place);
  expect([order.status, held()]).toEqual(['ORDER_PLACED', [1000]]);

  for (const name of ['Change order', 'One more Burger']) await press(page, name);
  await typeCard(page, NUMBERS.ok);
  await press(page, 'Save changes');
  await place.becomes(order, { totals: { total: 2000 } });
  expect([held(), provider.strays]).toEqual([[1000, 1000], []]);
});

test('Square: a declined card, then two cards, each verified for its own part', async () => {
  const { place, provider, held, options } = await using('square');
  const page = await openCart(open, place, options);
  await typeCard(page, NUMBERS.declined);
  await pay(page);
  await expectText(sheet(page).getByRole('alert'), /declined/);

  await press(page, 'Split the payment');
  await page.getByText('By amount').click();
  await page.getByRole('textbox', { name: 'Amount' }).fill('6.25');
  for (const number of [1, 2]) await typeCard(part(page, number), NUMBERS.ok);
  await expectAccessible(page, 'square');
  await pay(page);

  expect((await trackedOrder(page, place)).status).toBe('ORDER_PLACED');
  expect([held(), provider.strays]).toEqual([[625, 375], []]);
  expect(provider.tokenized).toMatchObject(
    ['10.00', '6.25', '3.75'].map((amount) => ({ intent: 'CHARGE', amount, currencyCode: 'USD' })),
  );
});

test('Apple can fetch the operator’s file that verifies the domain', async () => {
  const { place } = await using('square');

  const { bytes } = await place.guest.get(
    '/.well-known/apple-developer-merchantid-domain-association',
  );

  expect(String(bytes)).toBe('7B227073');
});

test("an API that lacks the provider's public key says that it takes no cards", async () => {
  const { site } = await ownApi(servers.stripe.env);
  const place = await restaurant({ site, paymentProvider: 'stripe', guestsMayPayCash: false });

  const page = await openCart(open, place);

  await expectText(sheet(page), /Cards cannot be taken here[^]*Ready at about/);
  expect(
    await page
      .getByRole('button', { name: /\$10\.00$/ })
      .last()
      .isDisabled(),
  ).toBe(true);
});

describe.each([
  ['stripe', { amount: 1100, currency: 'usd' }],
  ['square', { amount: '11.00', currency: 'USD' }],
])('%s', (name, shown) => {
  test('a wallet waits for a name, and shows the total with its tip', async () => {
    const { place, provider, held, options } = await using(name);
    const page = await openCart(open, place, options);
    await press(page, 'Google Pay');
    await page.getByLabel('Your name').fill('A guest');
    await page.getByText('10%').click();
    await page.getByRole('button', { name: 'Pay $11.00' }).waitFor();

    await press(page, 'Google Pay');

    await trackedOrder(page, place);
    expect([provider.wallets, held()]).toEqual([[shown], [1100]]);
  });

  test('fields that did not load are tried again, and the card typed there is saved', async () => {
    const { place, provider, held, options } = await using(name);
    const regular = await signUp(options);
    const prepare = (page) => Promise.all([provider.prepare(page), signedIn(regular)(page)]);
    provider.isDown = true;
    const page = await openCart(open, place, { ...options, prepare });
    await expectText(sheet(page).getByRole('alert'), /did not load/);
    provider.isDown = false;
    await press(page, 'Try again');

    await typeCard(page, NUMBERS.ok);
    await page.getByLabel('Save this card').check();
    await pay(page);

    await trackedOrder(page, place);
    expect(held()).toEqual([1000]);
    expect((await must(regular.get(`${place.path}/cards`))).items).toHaveLength(1);
  });

  test('the counter charges half to a card, and empties the fields for the next guest', async () => {
    const { place, held, options } = await using(name);
    const page = await openPaired(open, place, 'counter', options);
    for (const button of [/^Burger/, 'Card']) await press(page, button);
    await page.getByText('Evenly').click();
    await typeCard(page, NUMBERS.ok);
    await press(page, 'Charge $5.00');
    await expectText(sheet(page), /Took \$5\.00/);

    await press(page, 'Charge $5.00');

    await expectText(sheet(page).getByRole('alert'), /incomplete|Check the card/);
    expect(held()).toEqual([500]);
  });

  test("only pages that take cards allow the provider's hosts, and none the other's", async () => {
    const { place } = await using(name);
    const allowed = async (screen) => {
      const { headers } = await place.guest.get(`/${screen}/${place.id}`);
      const policy = headers.get('content-security-policy');
      return [
        ...['stripe', 'square'].filter((host) => policy.includes(host)),
        headers.get('cross-origin-opener-policy'),
      ];
    };

    for (const screen of ['order', 'counter'])
      expect(await allowed(screen)).toEqual([name, 'same-origin-allow-popups']);
    for (const screen of ['kitchen', 'kiosk', 'board'])
      expect(await allowed(screen)).toEqual(['same-origin']);
  });
});
