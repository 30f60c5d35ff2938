import { randomUUID } from 'node:crypto';
import { serve, signUp } from '../../support/account.js';
import { client, must, tokenFor } from '../../support/http.js';
import {
  expectNotifications,
  newEmail,
  newNumber,
  useChannels,
} from '../../support/notifications.js';
import { restaurant } from '../../support/restaurant.js';
import { logOf } from '../../support/servers/servers.js';
import { connect } from '../../support/socket.js';
import { documentsOf, historiesOf } from '../../support/stored.js';
import { eventually, gate } from '../../support/wait.js';
import { TO_THE_DOOR, ZONE } from '../../support/delivery.js';

const world = useChannels();
const open = (settings = {}) => restaurant({ site: world.site, ...settings });
const place = (grill, customer) =>
  grill.place({ fries: 1 }, { customer: { name: 'Ada', ...customer } });
const byText = (grill, phone) => place(grill, { phone, wantsTexts: true });
const follow = (order, { subscription }) =>
  client(order.accessToken, world.site).post(
    `/v1/orders/${order.id}/push-subscriptions`,
    subscription,
  );

async function signal(grill, order, action) {
  const tablet = await connect(world.site);
  await tablet.subscribe(`kitchen:${grill.id}`, await tokenFor('kitchen', [grill.id], world.site));
  await tablet.signal(order, action);
}

async function everythingKept() {
  const { env, dataDir } = world.instance;
  const logs = [logOf('api', dataDir), logOf('worker', dataDir)];
  return [...logs, await documentsOf(env), await historiesOf(env)].join('\n');
}

test('a guest hears by each channel in their language, and no token or address is kept or logged', async () => {
  const [grill, email, phone, browser] = [
    await open(),
    newEmail(),
    newNumber(),
    world.push.browser(),
  ];
  const ada = await signUp({ site: world.site });
  const order = await place(grill, {
    email,
    phone: phone.slice(2),
    wantsTexts: true,
    language: 'es',
  });
  const link = `${world.site.url}/track/${order.id}#${order.accessToken}`;
  await expectNotifications(grill, [{ status: 'sent' }, { status: 'sent' }]);
  for (let count = 0; count < 2; count++) await must(follow(order, browser));

  await signal(grill, order, 'ready');
  await expectNotifications(grill, Array(5).fill({ status: 'sent', language: 'es' }));
  await must(
    grill.guest.post('/v1/accounts/password-resets', { email: ada.email, location: grill.id }),
  );
  const [, resetToken] = /#reset=(\S+)/.exec((await world.mail.next(ada.email)).text);

  expect(world.mail.to(email)).toMatchObject(
    ['1 × Fries', 'está lista'].map((words) => ({
      text: expect.stringMatching(new RegExp(`${words}.*${link}`, 's')),
      html: expect.stringContaining(`href="${link}"`),
    })),
  );
  expect(world.twilio.to(phone).map(({ Body }) => Body)).toEqual([
    expect.stringContaining('Responde STOP'),
    `The Test Grill: ya tienes listo el pedido 1.\n${link}`,
  ]);
  expect(browser.notes).toMatchObject([
    { title: 'Tu pedido 1 en The Test Grill está listo', url: link, ttl: 900 },
  ]);
  await eventually(async () => {
    const kept = await everythingKept();
    expect(await historiesOf(world.instance.env)).toContain(`"accountId":"${ada.account.id}`);
    const secrets = [order.accessToken, resetToken, email, ada.email, phone.slice(2)];
    expect(secrets.filter((secret) => kept.includes(secret))).toEqual([]);
  });
});

test("a delivery's e-mail and receipt give its address and the restaurant's number", async () => {
  const [grill, email] = [await open({ deliveryZones: [ZONE], phone: '+14155550100' }), newEmail()];
  const order = await grill.place(
    { fries: 1 },
    { ...TO_THE_DOOR, customer: { name: 'Ada', email } },
  );
  const receiptFor = async (role) =>
    must((await grill.as(role)).get(`/v1/orders/${order.id}/receipt`));

  const mail = await world.mail.next(email);

  expect(mail.html).toMatch(/Delivery to: 12 Private Lane[^]*\+14155550100/);
  expect(await receiptFor('counter')).toMatchObject({
    deliverTo: '12 Private Lane',
    seller: { phone: '+14155550100' },
  });
  expect((await receiptFor('kitchen')).deliverTo).toBeNull();
});

test("a refund is told once each time, after the order's end", async () => {
  const [grill, email] = [await open(), newEmail()];
  const [sold, cancelled] = [await place(grill, { email }), await place(grill, {})];
  await signal(grill, cancelled, 'ready');
  await grill.becomes(cancelled, { payment: { captured: 350 } });
  await must(grill.admin.post(`/v1/orders/${cancelled.id}/cancel`));
  await grill.becomes(cancelled, { payment: { refunded: 350 } });
  await serve(grill, sold);

  for (const amount of [100, 100]) {
    const headers = { 'idempotency-key': randomUUID() };
    for (let count = 0; count < 2; count++)
      await must(grill.admin.post(`/v1/orders/${sold.id}/refunds`, { amount }, headers));
  }

  await eventually(() =>
    expect(world.mail.to(email).filter(({ text }) => text.includes('refunded $1.00'))).toHaveLength(
      2,
    ),
  );
  // Events are handled in turn, so the cancelled order's refund has been looked at by now.
  await expectNotifications(
    grill,
    ['placed', 'ready', 'cancelled'].map((milestone) => ({ milestone })),
    `order=${cancelled.id}`,
  );
});

describe('e-mail', () => {
  test('451 is tried again and 550 is not, and staff see why', async () => {
    const [grill, busy, gone] = [await open(), newEmail(), newEmail()];
    world.mail.refusals.set(busy, 451).set(gone, 550);
    for (const email of [gone, busy]) await place(grill, { email });
    const failed = { status: 'failed', reason: 'The mail server refused it with 550.' };
    await expectNotifications(grill, [
      failed,
      { status: 'pending', reason: 'The mail server put it off with 451.' },
    ]);

    world.mail.refusals.clear();

    await expectNotifications(grill, [failed, { status: 'sent', reason: null }]);
    await expectNotifications(grill, [failed], 'status=failed');
    expect([world.mail.to(busy).length, world.mail.triesFor(gone)]).toEqual([1, 1]);
  });

  test('a server that hangs delays neither the order nor its text, and "ready" is dropped after collection', async () => {
    const [grill, email, phone, dead] = [await open(), newEmail(), newNumber(), gate()];
    world.mail.refusals.set(
      email,
      dead.promise.then(() => 421),
    );
    const order = await place(grill, { email, phone, wantsTexts: true });
    await signal(grill, order, 'ready');
    await eventually(() => expect(world.twilio.to(phone)).toHaveLength(2));
    await serve(grill, order);

    world.mail.refusals.delete(email);
    dead.resolve();

    await expectNotifications(grill, [{ channel: 'email', milestone: 'ready' }], 'status=dropped');
    await world.mail.next(email, 'Thank you');
    expect([world.mail.to(email).length, world.twilio.to(phone).length]).toEqual([1, 2]);
  });

  test('"ready" waits while the food is recalled, and comes once', async () => {
    const [grill, email] = [await open(), newEmail()];
    world.mail.refusals.set(email, 451);
    const order = await place(grill, { email });
    for (const action of ['ready', 'recall']) await signal(grill, order, action);
    await expectNotifications(grill, [
      {},
      { status: 'pending', reason: expect.stringContaining('recalled') },
    ]);

    world.mail.refusals.delete(email);
    await signal(grill, order, 'ready');

    await expectNotifications(grill, [{ status: 'sent' }, { milestone: 'ready', status: 'sent' }]);
  });

  test("a mail program's one click stops news of orders to that mailbox, but no reset link", async () => {
    const [grill, { email }] = [await open(), await signUp({ site: world.site })];
    await place(grill, { email });
    const { head } = await world.mail.next(email);
    const path = new URL(/^List-Unsubscribe: <(.+)>/m.exec(head)[1]).pathname;
    expect((await grill.guest.post(path.replace(/\/\w+\./, `/${'0'.repeat(32)}.`))).status).toBe(
      404,
    );

    await must(grill.guest.post(path, 'List-Unsubscribe=One-Click'));
    await place(grill, { email: email.replace('@', '+lunch@') });
    await expectNotifications(grill, [{ status: 'sent' }, { status: 'dropped' }]);
    await must(grill.guest.post('/v1/accounts/password-resets', { email, location: grill.id }));

    expect((await world.mail.next(email, '#reset=')).head).not.toContain('List-Unsubscribe');
  });

  test("a location's own wording is sent, and an account's preference is kept", async () => {
    const [grill, ada] = [await open(), await signUp({ site: world.site })];
    const wording = { subject: 'No. {number}', text: 'Cheers from {restaurant}', short: 'Cheers' };
    await must(grill.admin.put(`${grill.path}/notification-templates/placed/en`, wording));
    const order = await ada.place(
      grill,
      { fries: 1 },
      { customer: { name: 'Ada', email: ada.email } },
    );
    expect((await world.mail.next(ada.email, 'Cheers from The Test Grill')).head).toContain(
      'Subject: No. 1',
    );

    await must(ada.put('/v1/account', { ...ada.account, preferences: { email: false } }));
    await signal(grill, order, 'ready');

    await expectNotifications(grill, [
      {},
      { status: 'dropped', reason: expect.stringContaining('turned off') },
    ]);
  });
});

describe('texts', () => {
  test('one whose answer was lost is not sent again, and reports count in any order', async () => {
    const [grill, phone] = [await open(), newNumber()];
    world.twilio.faults.set(phone, [429, 'hang up']);
    await byText(grill, phone);
    await expectNotifications(grill, [{ channel: 'sms', status: 'unconfirmed' }]);
    const [text] = world.twilio.to(phone);
    expect(
      (await world.twilio.report(text, { MessageStatus: 'failed' }, 'another token')).status,
    ).toBe(400);

    for (const MessageStatus of ['delivered', 'sent', 'queued'])
      expect((await world.twilio.report(text, { MessageStatus })).status).toBe(204);

    await expectNotifications(grill, [{ status: 'delivered', reason: null }]);
    expect([world.twilio.triesFor(phone), world.twilio.to(phone).length]).toEqual([2, 1]);
  });

  test('error 21610 or a STOP ends them, and START brings them back', async () => {
    const [grill, phone] = [await open(), newNumber()];
    const statuses = [];
    const expectNext = async (status) => {
      await byText(grill, phone);
      statuses.push({ status });
      await expectNotifications(grill, statuses);
    };
    world.twilio.stopped.add(phone);
    await expectNext('failed');
    await expectNext('dropped');
    expect(await (await world.twilio.reply(world.site, phone, 'Start')).text()).toBe('<Response/>');
    await expectNext('sent');
    await world.twilio.reply(world.site, phone, 'stop');
    await expectNext('dropped');
    await world.twilio.reply(world.site, phone, 'Yes');
    await expectNext('sent');

    expect(world.twilio.triesFor(phone)).toBe(3);
  });

  test('checkouts cannot flood a number, however it is written and wherever they are made', async () => {
    const [grills, phone] = [[await open(), await open()], newNumber()];
    const spellings = [phone, `(202) 555-${phone.slice(-4)}`, phone.slice(1)];

    await Promise.all(
      Array.from({ length: 12 }, (_, n) => byText(grills[n % 2], spellings[n % 3])),
    );

    await eventually(async () => {
      const all = (await Promise.all(grills.map((grill) => grill.list('notifications')))).flat();
      expect(all.map(({ status }) => status).sort()).toEqual([
        'dropped',
        'dropped',
        ...Array(10).fill('sent'),
      ]);
    });
    expect(world.twilio.to(phone)).toHaveLength(10);
  });

  test('they need consent, a placed order and a number in one of the countries', async () => {
    const [grill, phone] = [await open(), newNumber()];
    const customer = (more) => ({ customer: { name: 'Ada', wantsTexts: true, ...more } });
    for (const more of [{}, { phone: '12345' }, { phone: '+44 20 7946 0000' }])
      expect((await grill.checkOut({ fries: 1 }, customer(more))).body).toMatchObject({
        status: 400,
        field: 'customer.phone',
      });
    const payments = [{ method: 'card', token: 'sandbox_declined' }];
    expect((await grill.checkOut({ fries: 1 }, { ...customer({ phone }), payments })).status).toBe(
      402,
    );

    await place(grill, { phone });

    await expectNotifications(grill, [{ channel: 'email', status: 'recorded' }]);
    expect(world.twilio.triesFor(phone)).toBe(0);
  });
});

describe('push messages', () => {
  test.each([
    [[404], 'failed', 1],
    [[410], 'failed', 1],
    [[307], 'failed', 2],
    [[429, 503], 'sent', 4],
  ])(
    'after %j one has %s, and the next news makes %i requests in all',
    async (answers, status, tries) => {
      const [grill, browser] = [await open(), world.push.browser(...answers)];
      const order = await place(grill, {});
      await expectNotifications(grill, [{ milestone: 'placed' }]);
      await must(follow(order, browser));

      await signal(grill, order, 'ready');
      await expectNotifications(grill, [{}, { channel: 'push', status }]);
      await must(grill.admin.post(`/v1/orders/${order.id}/cancel`));

      await expectNotifications(grill, [{}, {}, { status: tries === 1 ? 'recorded' : 'sent' }]);
      expect(browser.tries).toBe(tries);
    },
  );

  test('an endpoint that is no push service, or a bad key, is refused', async () => {
    const order = await place(await open(), {});
    const { subscription } = world.push.browser();
    const refusalOf = async (change) =>
      (await follow(order, { subscription: { ...subscription, ...change } })).body;

    expect(await refusalOf({ endpoint: `${world.push.url}/fcm/send/1` })).toMatchObject({
      status: 400,
      field: 'endpoint',
    });
    const keys = { ...subscription.keys, p256dh: `B${'A'.repeat(86)}` };
    expect(await refusalOf({ keys })).toMatchObject({ status: 400, field: 'keys.p256dh' });
  });
});
