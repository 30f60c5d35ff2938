import {
  expectAccessible,
  expectCount,
  expectText,
  press,
  useBrowser,
} from '../../support/browser.js';
import { signUp } from '../../support/account.js';
import { must } from '../../support/http.js';
import { card, restaurant } from '../../support/restaurant.js';
import { eventually } from '../../support/wait.js';
import { openCart, part, pay, sheet, signedIn, trackedOrder } from '../guest.js';

const open = useBrowser();
const bank = (page) => page.getByRole('dialog', { name: 'Your bank asks you to confirm' });

test('a bank that declines leaves the cart, and one that approves after a reload places the order', async () => {
  const place = await restaurant();
  const page = await openCart(open, place);
  await page.getByLabel('Pay with').selectOption('sandbox_3ds');
  await pay(page);
  await bank(page).waitFor();
  await expectAccessible(page, 'bank');
  await press(bank(page), 'Decline');
  await expectText(sheet(page).getByRole('alert'), /declined|not confirmed/);

  await pay(page);
  await bank(page).waitFor();
  await page.reload();
  await press(bank(page), 'Approve');

  expect(await trackedOrder(page, place)).toMatchObject({
    status: 'ORDER_PLACED',
    payment: { held: 1000 },
  });
  expect(await place.stock()).toMatchObject({ reserved: 1 });
});

test('the tracking page finishes a payment that waits for the bank, and links to the receipt', async () => {
  const place = await restaurant();
  const { body: order } = await place.checkOut({ burger: 1 }, { payments: [card('sandbox_3ds')] });
  const page = await open(`/track/${order.id}#${order.accessToken}`, { size: 'phone' });

  await press(bank(page), 'Approve');

  await expectText(page.getByRole('main'), /Sent to the kitchen/);
  expect(await page.getByRole('link', { name: 'Receipt' }).getAttribute('href')).toBe(
    `/receipt/${order.id}#token=${order.accessToken}`,
  );
});

test('three guests split evenly: a declined card charges nobody, and two banks are asked in turn', async () => {
  const place = await restaurant();
  const page = await openCart(open, place);
  for (const name of ['Split the payment', 'One more part']) await press(page, name);
  await part(page, 3).getByLabel('Pay with').selectOption('sandbox_declined');
  await pay(page);
  await expectText(sheet(page).getByRole('alert'), /declined/);
  const [refused] = await place.list('orders');
  await place.becomes(refused, { status: 'REJECTED', payment: { held: 0 } });

  for (const number of [2, 3])
    await part(page, number).getByLabel('Pay with').selectOption('sandbox_3ds');
  await pay(page);
  for (const held of [334, 667]) {
    await eventually(async () => expect((await place.list('orders'))[0].payment.held).toBe(held));
    await press(bank(page), 'Approve');
  }

  expect(await trackedOrder(page, place)).toMatchObject({
    payment: { held: 1000 },
    tenders: [{ amount: 334 }, { amount: 333 }, { amount: 333 }],
  });
});

test('a guest pays an amount by card and the rest in cash, in Spanish', async () => {
  const place = await restaurant({ guestsMayPayCash: true });
  const page = await open(`/order/${place.id}`, { size: 'phone', locale: 'es-ES' });
  for (const name of ['Añadir Burger', /Ver pedido/, 'Dividir el pago']) await press(page, name);
  await page.getByLabel('Tu nombre').fill('Una clienta');
  await page.getByText('Por importe').click();
  const amount = page.getByRole('textbox', { name: 'Importe' });

  await amount.fill('12');
  await expectText(page.getByRole('alert'), /debe quedar algo/);
  expect(await page.getByRole('button', { name: /^Pagar/ }).isDisabled()).toBe(true);
  await amount.fill('7,5');
  await page
    .getByRole('group', { name: /^Pago 2 · 2,50/ })
    .getByLabel('Pagar con')
    .selectOption('cash');
  await page.getByText('Si se rechaza').scrollIntoViewIfNeeded();
  await expectAccessible(page, 'split');
  await press(page, /^Pagar/);

  expect(await trackedOrder(page, place)).toMatchObject({ payment: { held: 750 }, cashDue: 250 });
});

test('an order that costs nothing asks for no card', async () => {
  const place = await restaurant();
  await must(place.admin.put(`${place.path}/promotions/free`, { amountOff: 1000 }));
  const page = await openCart(open, place);
  await page.getByText('Promo code or note').click();
  await page.getByLabel('Promo code').fill('free');
  await page.keyboard.press('Enter');
  await expectCount(page.getByLabel('Pay with'), 0);

  await pay(page);

  expect(await trackedOrder(page, place)).toMatchObject({ payment: { held: 0 }, tenders: [] });
});

test('a signed-in guest saves a card, pays with it the next time, and removes it', async () => {
  const [place, regular] = [await restaurant(), await signUp()];
  const cards = async () => (await must(regular.get(`${place.path}/cards`))).items;
  const page = await openCart(open, place, { prepare: signedIn(regular) });
  await page.getByLabel('Save this card').check();
  await page.getByLabel('Pay with').selectOption('sandbox_declined');
  await pay(page);
  await sheet(page).getByRole('alert').waitFor();
  expect([await cards(), await place.list('orders')]).toEqual([[], []]);
  await page.getByLabel('Pay with').selectOption('sandbox_ok');
  await pay(page);
  await trackedOrder(page, place);
  const [saved] = await cards();

  await page.getByRole('link', { name: 'Order more' }).click();
  for (const name of ['Add Fries', /View order/]) await press(page, name);
  await page.getByRole('button', { name: 'Remove this card' }).scrollIntoViewIfNeeded();
  await expectAccessible(page, 'saved-card');
  const sent = page.waitForRequest('**/orders');
  await press(page, 'Pay $3.50');
  expect((await sent).postDataJSON().payments).toMatchObject([{ token: saved.token }]);
  expect((await trackedOrder(page, place)).payment.held).toBe(350);

  await page.getByRole('link', { name: 'Order more' }).click();
  for (const name of ['Add Fries', /View order/, 'Remove this card', 'Yes, remove it'])
    await press(page, name);
  await page.getByLabel('Save this card').waitFor();
  expect(await cards()).toEqual([]);
});
