import {
  expectAccessible,
  expectCount,
  expectText,
  press,
  useBrowser,
} from '../../support/browser.js';
import { must } from '../../support/http.js';
import { fill, openOffice, rowOf, sheetOf } from '../../support/office.js';
import { organisation } from '../../support/organisation.js';
import { card } from '../../support/restaurant.js';
import { ownInstance } from '../../support/servers/own-instance.js';
import { startStripe } from '../../support/stand-ins/stripe.js';

const open = useBrowser();
let stripe, hotpass;

beforeAll(async () => {
  stripe = await startStripe();
  hotpass = await ownInstance({ STRIPE_API_BASE: stripe.url });
}, 180_000);

afterAll(() => Promise.all([stripe.stop(), hotpass.stop()]));

test("an owner enters Stripe's keys, is told what is wrong, and takes a card with them", async () => {
  const [{ site }, keys] = [hotpass, stripe.env];
  const chain = await organisation({ site });
  const grill = await chain.restaurant();
  const spare = {
    provider: 'stripe',
    name: 'Spare',
    publishableKey: 'pk_test_1',
    secretKey: 'sk_test_1',
  };
  await must(chain.owner.put(`${chain.path}/payment-accounts/spare`, spare));
  const page = await openOffice(open, grill, 'payment-accounts', {
    token: chain.owner.token,
    site,
  });

  await press(page, 'Add an account');
  await fill(sheetOf(page), {
    Name: 'Our Stripe',
    'Publishable key': keys.STRIPE_PUBLISHABLE_KEY,
    'Secret key': 'sk_test_cut_short',
  });
  await press(page, 'Save');
  await expectText(sheetOf(page), /does not accept this secret key/);
  await expectAccessible(page, 'office-payment-account');
  await fill(sheetOf(page), {
    'Secret key': keys.STRIPE_SECRET_KEY,
    'Webhook signing secret': keys.STRIPE_WEBHOOK_SECRET,
  });
  await press(page, 'Save');
  await expectText(sheetOf(page), /accepts this account’s keys/);
  expect(await sheetOf(page).getByLabel('Secret key').inputValue()).toBe('');
  await press(page, 'Close');
  await page.getByRole('main').getByRole('link', { name: 'Payments' }).click();
  await fill(page, { 'Cards are taken by': 'Spare (Stripe)' });
  await expectText(page.getByRole('main'), /does not accept this secret key/);
  await press(page, 'Save');
  expect((await must(grill.admin.get(grill.path))).paymentProvider).toBe('sandbox');
  await fill(page, { 'Cards are taken by': 'Our Stripe (Stripe)' });
  await press(page, 'Save');
  await expectText(page.getByRole('main'), /Saved/);

  await grill.place({ burger: 1 }, { payments: [card(stripe.tokens.ok())] });
  expect(stripe.ledger()).toMatchObject([{ status: 'held', amount: 1000 }]);
  await page.getByRole('main').getByRole('link', { name: 'Payment accounts' }).click();
  await expectText(rowOf(page, 'Our Stripe'), /The Test Grill/);
  for (const name of ['Spare', 'Delete', 'Yes, delete']) await press(page, name);
  await expectCount(rowOf(page, 'Spare'), 0);
}, 150_000);
