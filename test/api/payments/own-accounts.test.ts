import { createHmac, randomUUID } from 'node:crypto';
import { serve, signUp } from '../../support/account.js';
import { client, must } from '../../support/http.js';
import { newEmail, newNumber } from '../../support/notifications.js';
import { organisation } from '../../support/organisation.js';
import { card, purchase, restaurant, SETTINGS } from '../../support/restaurant.js';
import { ownInstance } from '../../support/servers/own-instance.js';
import { logOf, openStore } from '../../support/servers/servers.js';
import { mailServer } from '../../support/stand-ins/mail-server.js';
import { startSquare } from '../../support/stand-ins/square.js';
import { startStripeAccounts } from '../../support/stand-ins/stripe.js';
import { twilioStandIn } from '../../support/stand-ins/twilio.js';
import { codeOf, send } from '../../support/till.js';
import { eventually } from '../../support/wait.js';

let hotpass, site, stripe, hosts, square, twilio, hostsMail, ownMail;

beforeAll(async () => {
  [stripe, square, twilio, hostsMail, ownMail] = await Promise.all([
    ...[startStripeAccounts(), startSquare(), twilioStandIn(), mailServer(), mailServer()],
  ]);
  hosts = await stripe.open();
  hotpass = await ownInstance({
    ...{ ...hosts.env, STRIPE_API_BASE: stripe.url, SQUARE_API_BASE: square.url },
    ...{ ...hostsMail.settings, TWILIO_API_BASE: twilio.url },
    ...{ HOTPASS_WEBHOOK_NETWORKS: '127.0.0.1/32', HOTPASS_LOG_LEVEL: 'debug' },
  });
  site = hotpass.site;
}, 180_000);

afterAll(async () => {
  await hotpass.stop();
  await Promise.all([stripe, square, twilio, hostsMail, ownMail].map((each) => each.stop()));
});

const keysOf = ({ env }) => ({
  provider: 'stripe',
  secretKey: env.STRIPE_SECRET_KEY,
  publishableKey: env.STRIPE_PUBLISHABLE_KEY,
  webhookSecret: env.STRIPE_WEBHOOK_SECRET,
});

async function addAccount(chain, id = 'main') {
  const bank = await stripe.open();
  const path = `${chain.path}/payment-accounts/${id}`;
  const { webhookUrl } = await must(chain.owner.put(path, keysOf(bank)));
  bank.sendWebhooksTo(webhookUrl);
  return Object.assign(bank, {
    path,
    webhookUrl,
    pay: () => ({ payments: [card(bank.tokens.ok())] }),
  });
}

async function business() {
  const chain = await organisation({ site });
  const bank = await addAccount(chain);
  return { ...chain, bank, grill: await chain.restaurant({ paymentAccount: 'main' }) };
}

const kept = (bank) => bank.ledger().map(({ captured, refunded }) => captured - refunded);
const refund = async ({ grill, owner }, order, amount) =>
  expect(
    await must(send(owner, `/v1/orders/${order.id}/refunds`, { amount, reason: grill.id })),
  ).toMatchObject({ status: 'succeeded' });

test('two organisations and the host take money into three accounts, and each day balances', async () => {
  const [one, other] = [await business(), await business()];
  const lone = await restaurant({ site, paymentProvider: 'stripe' });

  const first = await one.grill.place({ burger: 1 }, one.bank.pay());
  await serve(one.grill, first);
  await serve(other.grill, await other.grill.place({ double: 2 }, other.bank.pay()));
  await serve(lone, await lone.place({ fries: 1 }, { payments: [card(hosts.tokens.ok())] }));
  await refund(one, first, 300);

  expect([kept(one.bank), kept(other.bank), kept(hosts)]).toEqual([[700], [2800], [350]]);
  for (const place of [one.grill, other.grill, lone]) expect(await place.problems()).toEqual([]);
  other.bank.addOutsidePayment(999);
  expect([(await one.grill.problems()).length, (await other.grill.problems()).length]).toEqual([
    0, 1,
  ]);
  const page = await must(client(undefined, site).get(`/order/${one.grill.id}`));
  expect(page).toContain(one.bank.env.STRIPE_PUBLISHABLE_KEY);
  expect(page).not.toContain(hosts.env.STRIPE_PUBLISHABLE_KEY);
});

test('a hold, its refund and a saved card stay with the account that they began with', async () => {
  const chain = await business();
  const [{ grill, bank: old, owner }, guest] = [chain, await signUp({ site })];
  const saved = await must(guest.post(`${grill.path}/cards`, { token: old.tokens.ok() }));
  const held = await guest.place(grill, { burger: 1 }, { payments: [card(saved.token)] });

  const cash = purchase({ fries: 1 }, { payments: [{ method: 'cash' }] });
  await serve(grill, await must(send(owner, `${grill.path}/orders`, cash)));

  const next = await addAccount(chain, 'next');
  await must(owner.put(grill.path, { ...SETTINGS, paymentAccount: 'next' }));
  await serve(grill, held, await grill.place({ fries: 1 }, next.pay()));
  await refund(chain, held, 100);

  expect([kept(old), kept(next), await grill.problems()]).toEqual([[900], [350], []]);
  expect((await must(guest.get(`${grill.path}/cards`))).items).toEqual([]);
  expect(await codeOf(guest.checkOut(grill, { fries: 1 }, { payments: [card(saved.token)] }))).toBe(
    '402 payment_declined',
  );
  expect((await owner.put(old.path, keysOf(next))).body).toMatchObject({
    code: 'conflict',
    field: 'secretKey',
  });
  expect((await owner.delete(old.path)).body.detail).toContain('refunds still need it');
  await must(owner.put(old.path, { ...keysOf(old), secretKey: stripe.rollKey(old) }));
  await refund(chain, held, 100);
  expect(kept(old)).toEqual([800]);
});

test("the environment's keys serve the default organisation alone, and only an owner chooses an account", async () => {
  const chain = await business();
  const { grill, owner } = chain;
  const second = await chain.restaurant();
  await must(owner.put(chain.bank.path, { ...keysOf(chain.bank), location: grill.id }));

  expect([
    await codeOf(owner.put(second.path, { ...SETTINGS, paymentProvider: 'stripe' })),
    await codeOf(owner.put(grill.path, { ...SETTINGS, paymentAccount: null })),
    await codeOf(owner.put(second.path, { ...SETTINGS, paymentAccount: 'main' })),
    await codeOf(
      (await grill.as('manager')).put(grill.path, { ...SETTINGS, paymentAccount: null }),
    ),
  ]).toEqual(['409 conflict', '409 conflict', '400 invalid_request', '403 forbidden']);
  expect(await must((await grill.as('manager')).put(grill.path, SETTINGS))).toMatchObject({
    paymentProvider: 'stripe',
    paymentAccount: 'main',
  });
});

test('a test says what is wrong with keys, which are never read back or stored in the open', async () => {
  const { owner, bank, grill, path } = await business();
  const keys = keysOf(bank);
  const problemsWith = async (id, body) => {
    const { status, body: answer } = await owner.put(`${path}/payment-accounts/${id}`, body);
    return status >= 300
      ? [answer.detail]
      : Object.values(await must(owner.post(`${path}/payment-accounts/${id}/test`))).flat();
  };

  expect(await problemsWith('main', { ...keys, secretKey: ` ${keys.secretKey}\n` })).toEqual([]);
  expect(
    await problemsWith('main', { ...keys, secretKey: undefined, webhookSecret: undefined }),
  ).toEqual([]);
  for (const [words, change] of [
    ['does not accept this secret key', { secretKey: 'sk_test_wrong' }],
    ['begins with pk_', { publishableKey: keys.secretKey }],
    ['same mode', { publishableKey: 'pk_live_1' }],
    ['will not hear of disputes', { webhookSecret: undefined }],
  ])
    expect(await problemsWith(randomUUID(), { ...keys, ...change })).toEqual([
      expect.stringContaining(words),
    ]);

  const store = await openStore(hotpass.env);
  const said = JSON.stringify([
    await store.db.existingCollection('payment_accounts').find({}, { limit: 100 }),
    await must(owner.get(`${path}/payment-accounts`)),
    await grill.list('audit'),
    ['api', 'worker'].map((role) => logOf(role, hotpass.dataDir)),
  ]);
  expect(store.db.sealedCollections).toEqual(
    expect.arrayContaining(['payment_accounts', 'sender_accounts']),
  );
  await store.db.close();
  expect(said).toContain(keys.publishableKey);
  expect([said.includes(keys.secretKey), said.includes(keys.webhookSecret)]).toEqual([
    false,
    false,
  ]);
});

test("an account's webhook counts for its own payments, and another's secret forges nothing", async () => {
  const [{ grill, bank }, rival] = [await business(), await business()];
  await serve(grill, await grill.place({ burger: 1 }, bank.pay()));
  const declined = await grill.checkOut(
    { burger: 1 },
    { payments: [card(bank.tokens.declined())] },
  );
  const [{ reference }, { key }] = bank.ledger();
  const forge = (url) => {
    const object = {
      id: 'pi_1',
      object: 'payment_intent',
      status: 'requires_capture',
      metadata: { hotpass_key: key },
    };
    const body = JSON.stringify({
      id: randomUUID(),
      type: 'payment_intent.amount_capturable_updated',
      data: { object },
    });
    const time = Math.floor(Date.now() / 1000);
    const signature = createHmac('sha256', rival.bank.env.STRIPE_WEBHOOK_SECRET)
      .update(`${time}.${body}`)
      .digest('hex');
    return client(undefined, site).post(new URL(url).pathname, body, {
      'stripe-signature': `t=${time},v1=${signature}`,
    });
  };

  const statuses = [
    declined.status,
    (await forge(bank.webhookUrl)).status,
    (await forge(rival.bank.webhookUrl)).status,
  ];
  bank.dispute(reference);

  await eventually(async () =>
    expect(await grill.list('disputes')).toMatchObject([{ amount: 1000 }]),
  );
  const store = await openStore(hotpass.env);
  expect([statuses, (await store.payments.get({ key })).watchUntil]).toEqual([
    [402, 400, 200],
    null,
  ]);
  await store.db.close();
});

test('an account at Square takes money and hears of a dispute at its own address', async () => {
  const chain = await organisation({ site });
  const path = `${chain.path}/payment-accounts/main`;
  const { webhookUrl } = await must(
    chain.owner.put(path, {
      provider: 'square',
      applicationId: square.env.SQUARE_APPLICATION_ID,
      accessToken: square.env.SQUARE_ACCESS_TOKEN,
      webhookSignatureKey: square.env.SQUARE_WEBHOOK_SIGNATURE_KEY,
    }),
  );
  square.sendWebhooksTo(webhookUrl);
  const grill = await chain.restaurant({ paymentAccount: 'main', squareLocationId: 'SQUARE1' });

  await serve(grill, await grill.place({ burger: 1 }, { payments: [card(square.tokens.ok())] }));

  expect([
    await must(chain.owner.post(`${path}/test`)),
    kept(square),
    await grill.problems(),
  ]).toEqual([{ problems: [], warnings: [] }, [1000], []]);
  square.dispute(square.ledger()[0].reference);
  await eventually(async () => expect(await grill.list('disputes')).toHaveLength(1));
});

test("mail goes through an organisation's own server, but a link to a guest's or an admin's account never does", async () => {
  const chain = await organisation({ site });
  const [grill, { owner }, path] = [await chain.restaurant(), chain, `${chain.path}/mail`];
  const [early, late, guest] = [newEmail(), newEmail(), await signUp({ site })];
  const server = {
    host: '127.0.0.1',
    port: Number(new URL(ownMail.settings.SMTP_URL).port),
    from: 'chain@example.com',
  };
  await grill.place({ fries: 1 }, { customer: { name: 'A', email: early } });
  expect(await grill.list('notifications')).toMatchObject([{ status: 'recorded' }]);

  for (const host of ['10.0.0.1', '169.254.1.1', '127.0.0.2'])
    expect((await owner.put(path, { ...server, host })).body).toMatchObject({ field: 'host' });
  await must(owner.put(path, server));
  ownMail.refusals.set(early, 550);
  expect((await must(owner.post(`${path}/test`, { to: early }))).problems).toEqual([
    expect.stringContaining('550'),
  ]);
  expect(await must(owner.post(`${path}/test`, { to: owner.email }))).toEqual({ problems: [] });
  // A worker learns of a new server within two seconds.
  await eventually(async () => {
    const order = await grill.place({ fries: 1 }, { customer: { name: 'A', email: late } });
    expect(await grill.list(`notifications?order=${order.id}&status=recorded`)).toEqual([]);
  });
  await must(
    grill.guest.post('/v1/accounts/password-resets', { email: guest.email, location: grill.id }),
  );

  const admins = newEmail();
  await must(
    chain.admin.post('/v1/invitations', { email: admins, role: 'admin', locations: [grill.id] }),
  );

  await hostsMail.next(admins);
  expect(ownMail.to(admins)).toEqual([]);
  expect((await ownMail.next(late)).head).toContain('chain@example.com');
  await hostsMail.next(guest.email);
  expect([ownMail.to(guest.email), hostsMail.to(early), hostsMail.to(late)]).toEqual([[], [], []]);
  await must(owner.put(path, { ...server, user: 'chain', password: 'secret' }));
  expect((await owner.put(path, { ...server, user: 'chain', port: 25 })).body.field).toBe(
    'password',
  );
});

test("texts go through an organisation's own account, and a STOP to it silences no other", async () => {
  const [chain, other] = [await organisation({ site }), await organisation({ site })];
  const { accountSid, authToken } = twilio.options;
  const account = { accountSid, from: '+1 (202) 555-0100', countries: ['us'] };
  const [phone, path] = [newNumber(), `${chain.path}/texts`];
  await must(chain.owner.put(path, { ...account, authToken: 'wrong' }));
  expect((await must(chain.owner.post(`${path}/test`, { to: phone }))).problems).toEqual([
    expect.stringContaining('20003'),
  ]);
  const { webhookUrl } = await must(chain.owner.put(path, { ...account, authToken }));
  await must(other.owner.put(`${other.path}/texts`, { ...account, authToken }));
  const [grill, rival] = [await chain.restaurant(), await other.restaurant()];
  const textOf = async (place) => {
    await place.place({ fries: 1 }, { customer: { name: 'A', phone, wantsTexts: true } });
    return (await place.list('notifications')).find(({ channel }) => channel === 'sms').status;
  };

  expect((await twilio.post(webhookUrl, { From: phone, Body: 'STOP' })).status).toBe(200);

  expect([await textOf(grill), await textOf(rival)]).toEqual([
    'dropped',
    expect.not.stringMatching('dropped'),
  ]);
  await eventually(() => expect(twilio.to(phone)).toHaveLength(1));
  const [text] = twilio.to(phone);
  expect((await twilio.report(text, { MessageStatus: 'delivered' })).status).toBe(204);
  expect(
    await must(grill.guest.get(`/v1/notification-channels?location=${grill.id}`)),
  ).toMatchObject({ email: false, sms: true });
});
