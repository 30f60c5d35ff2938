import {
  expectAccessible,
  expectCount,
  expectText,
  press,
  useBrowser,
} from '../support/browser.js';
import { must } from '../support/http.js';
import { expectNotifications, newEmail, newNumber, useChannels } from '../support/notifications.js';
import { restaurant } from '../support/restaurant.js';
import { eventually } from '../support/wait.js';
import { openCart, pay, sheet, trackedOrder } from './guest.js';

const world = useChannels();
const open = useBrowser({ showsNotifications: true });
const NAME = 'Ember & Oak <b>Grill</b>';

test('a guest asks for texts at checkout, and for push messages while waiting', async () => {
  const { site } = world;
  const [grill, phone, browser] = [await restaurant({ site }), newNumber(), world.push.browser()];
  // The browser would ask its maker's push service.
  const prepare = (page) =>
    page.addInitScript((subscription) => {
      PushManager.prototype.subscribe = async () => ({ toJSON: () => subscription });
    }, browser.subscription);
  const page = await openCart(open, grill, { site, prepare, permissions: ['notifications'] });
  await sheet(page).getByLabel('Text me').check();
  expect(await sheet(page).getByLabel('Mobile phone').getAttribute('required')).not.toBeNull();
  await sheet(page)
    .getByLabel('Mobile phone')
    .fill(`(202) 555-${phone.slice(-4)}`);
  await expectAccessible(page, 'checkout-texts');
  await pay(page);
  const order = await trackedOrder(page, grill);
  await expectNotifications(grill, [{ channel: 'sms', status: 'sent' }]);

  await press(page, 'Notify me on this device');
  await expectText(page.locator('main'), 'We will notify you');
  await expectAccessible(page, 'tracking-push');
  await (await grill.tablet()).signal(order, 'ready');
  await eventually(() => expect(browser.notes).toMatchObject([{ url: page.url() }]));

  const devTools = await page.context().newCDPSession(page);
  const registered = new Promise((done) =>
    devTools.on(
      'ServiceWorker.workerRegistrationUpdated',
      ({ registrations: [found] }) => found && done(found),
    ),
  );
  await devTools.send('ServiceWorker.enable');
  const { registrationId } = await registered;
  // Chromium forgets a notification that is listed while it is being shown.
  const [worker] = page.context().serviceWorkers();
  await worker.evaluate(() => {
    const show = registration.showNotification.bind(registration);
    registration.showNotification = (...note) => show(...note).then(() => (self.isShown = true));
  });
  const data = JSON.stringify(browser.notes[0]);
  await devTools.send('ServiceWorker.deliverPushMessage', {
    origin: site.url,
    registrationId,
    data,
  });
  await eventually(async () => expect(await worker.evaluate('self.isShown')).toBe(true));
  const shown = async () =>
    (await (await navigator.serviceWorker.ready).getNotifications()).map(({ title }) => title);
  await eventually(async () =>
    expect(await page.evaluate(shown)).toEqual(['Order 1 at The Test Grill is ready']),
  );

  await press(page, 'Stop notifying me');
  await expectText(page.locator('main'), 'Notify me on this device');
  await must(grill.admin.post(`/v1/orders/${order.id}/cancel`));
  await eventually(() => expect(world.twilio.to(phone)).toHaveLength(3));
  expect(
    (await grill.list('notifications')).filter(({ channel }) => channel === 'push'),
  ).toHaveLength(1);
});

test("a Spanish guest's mail is in Spanish, keeps names as text, and leads to a page that stops it", async () => {
  const { site } = world;
  const [grill, email] = [await restaurant({ site, name: NAME }), newEmail()];
  const page = await open(`/order/${grill.id}`, { site, size: 'phone', locale: 'es-ES' });
  for (const name of [/Añadir Burger/, /Añadir Fries/, /Ver pedido/]) await press(page, name);
  await sheet(page).locator('[name=name]').fill('Ana');
  await sheet(page).locator('[name=email]').fill(email);
  await press(sheet(page), /^Pagar/);
  const { html } = await world.mail.next(email, 'Gracias');

  const mail = await open('about:blank', { site, size: 'phone' });
  await mail.setContent(html);
  await expectText(mail.locator('h1'), `Hemos recibido tu pedido 1 en ${NAME}`);
  await expectAccessible(mail, 'mail');
  await mail.getByRole('link', { name: /No recibir/ }).click();
  await press(mail, 'Stop these e-mails');
  await expectText(mail.getByRole('status'), 'no more e-mails');
  await expectAccessible(mail, 'unsubscribe');
  const again = () => grill.place({ fries: 1 }, { customer: { name: 'Ana', email } });
  await again();
  await expectNotifications(grill, [{ status: 'sent' }, { status: 'dropped' }]);
  await press(mail, 'Send them again');
  await expectText(mail.getByRole('status'), 'again');
  await again();
  await expectNotifications(grill, [{}, {}, { status: 'sent' }]);
});

test('a page shows paired staff each notification, and how it stands', async () => {
  const { site } = world;
  const [grill, gone, busy] = [await restaurant({ site, name: NAME }), newEmail(), newEmail()];
  const { code } = await must(
    grill.admin.post(`${grill.path}/devices`, { name: 'Till', role: 'counter' }),
  );
  const page = await open(`/notifications/${grill.id}`, { site });
  await page.getByLabel('Pairing code').fill(code);
  await press(page, 'Pair');
  await expectText(page.locator('main'), 'No notifications yet');

  world.mail.refusals.set(gone, 550).set(busy, 451);
  const byText = { phone: newNumber(), wantsTexts: true, language: 'es' };
  for (const more of [{ email: gone }, { email: busy }, { email: newEmail() }, byText, {}])
    await grill.place({ burger: 2, fries: 1 }, { customer: { name: 'Ada', ...more } });

  await expectText(
    page.getByRole('list'),
    /Only shown here.*Sent.*Text to a guest.*Sent.*Waiting.*451.*Failed.*550/s,
  );
  await page.getByText(`Order 3 at ${NAME} is placed`).click();
  await expectText(page.getByRole('list'), '2 × Burger');
  await expectAccessible(page, 'notifications');
  await page.getByLabel('Status').selectOption('Failed');
  await expectCount(page.getByRole('listitem'), 1);
});
