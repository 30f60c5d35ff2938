import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { Client, Connection } from '@temporalio/client';
import { serve, signUp } from '../../support/account.js';
import { client, must } from '../../support/http.js';
import { useRealMoney } from '../../support/real-money.js';
import { card } from '../../support/restaurant.js';
import { eventually, gate } from '../../support/wait.js';
import { ALL_DAYS, summaryOf } from '../../support/reports.js';

const { world, restaurantOn, everythingSaid } = useRealMoney({ HOTPASS_LOG_LEVEL: 'debug' });

const paymentsOf = (bank, order) => bank.ledger().filter(({ key }) => key?.startsWith(order.id));
const expectCases = (grill, kinds) =>
  eventually(async () =>
    expect((await grill.list('cases')).map(({ kind }) => kind)).toEqual(kinds),
  );

describe.each(['stripe', 'square'])('with %s', (name) => {
  const ok = (amount?) => card(world[name].tokens.ok(), amount);

  async function sold() {
    const grill = await restaurantOn(name);
    const order = await grill.place({ burger: 3 }, { payments: [ok()] });
    await (await grill.tablet()).signal(order, 'hand_over');
    await grill.settled(order);
    const refund = (body) =>
      must(
        grill.admin.post(`/v1/orders/${order.id}/refunds`, body, {
          'idempotency-key': randomUUID(),
        }),
      );
    return { grill, order, refund, reference: paymentsOf(world[name], order)[0].reference };
  }

  test('a hold whose answer is lost is one hold, and an edit lowers what is captured', async () => {
    const grill = await restaurantOn(name);
    world[name].failNext('lost_answer', /^POST .*(payment_intents|payments)$/);
    const order = await grill.place({ burger: 3 }, { payments: [ok()], tip: 100 });
    const remove = [{ id: 'l1', quantity: 1 }];
    await must(
      grill.admin.post(
        `/v1/orders/${order.id}/edits`,
        { remove },
        { 'idempotency-key': randomUUID() },
      ),
    );
    await (await grill.tablet()).signal(order, 'ready');

    await grill.becomes(order, {
      payment: { held: 0, captured: 2100 },
      tenders: [{ card: { last4: expect.any(String) } }],
    });
    expect(paymentsOf(world[name], order)).toMatchObject([{ status: 'captured', captured: 2100 }]);
    // The stand-ins' keys are test keys.
    expect((await must(grill.admin.get(`/v1/orders/${order.id}/receipt`))).isTest).toBe(true);
    await must(grill.admin.post(`/v1/orders/${order.id}/cancel`));
    await grill.settled(order);
    expect(paymentsOf(world[name], order)).toMatchObject([{ captured: 2100, refunded: 2100 }]);
    expect(await grill.problems()).toEqual([]);
  });

  test('a load is charged once though an answer is lost, and its chargeback blocks the card', async () => {
    const grill = await restaurantOn(name);
    const { id } = await must(grill.admin.post(`${grill.path}/value-accounts`, { kind: 'gift' }));
    const at = `/v1/value-accounts/${id}`;
    world[name].failNext('lost_answer', /^POST .*(payment_intents|payments)$/);
    const body = { location: grill.id, amount: 5000, payments: [ok()] };
    const load = await must(
      grill.admin.post(`${at}/loads`, body, { 'idempotency-key': randomUUID() }),
    );
    await grill.settled(load);
    const payments = paymentsOf(world[name], load);
    expect(payments).toMatchObject([{ captured: 5000 }]);
    expect(await grill.problems()).toEqual([]);

    world[name].dispute(payments[0].reference);
    await expectCases(grill, ['dispute']);
    expect(await must(grill.admin.get(at))).toMatchObject({ balance: 5000, isBlocked: true });
  });

  test('when the second of two cards declines the first is voided, and a sandbox token is no card', async () => {
    const grill = await restaurantOn(name);

    const codeWith = async (token) =>
      (await grill.checkOut({ burger: 3 }, { payments: [ok(1000), card(token)] })).body.code;
    expect(await codeWith(world[name].tokens.declined())).toBe('payment_declined');
    // Stripe answers an unknown token with 400, which is no verdict on a card.
    expect(await codeWith('sandbox_ok')).toBe(
      name === 'stripe' ? 'checkout_abandoned' : 'payment_declined',
    );

    for (const order of await grill.list('orders')) {
      await grill.settled(order);
      expect(
        paymentsOf(world[name], order).filter(({ status }) => status !== 'declined'),
      ).toMatchObject([{ status: 'voided' }]);
    }
    expect(await grill.stock()).toMatchObject({ available: 10 });
  });

  test('a pending refund ends with its webhook, and one that fails later is owed again', async () => {
    const { grill, order, refund, reference } = await sold();
    world[name].nextRefundIs('pending');
    expect(await refund({})).toMatchObject({ status: 'pending', amount: 3000 });

    world[name].settleRefund(reference, 'succeeded');
    await grill.becomes(order, { status: 'REFUNDED', payment: { refunded: 3000 } });
    world[name].settleRefund(reference, 'failed');

    await grill.becomes(order, { status: 'COMPLETED', payment: { refunded: 0 } });
    await expectCases(grill, ['refund_failed']);
    expect(await grill.problems()).toEqual([]);
    await refund({});
    await grill.becomes(order, { status: 'REFUNDED' });
  });

  test('a hold that expires while the food cooks becomes a case', async () => {
    const grill = await restaurantOn(name);
    const order = await grill.place({ burger: 1 }, { payments: [ok()] });

    world[name].expireHold(paymentsOf(world[name], order)[0].reference);

    await expectCases(grill, ['hold_expired']);
    await must(grill.admin.post(`/v1/orders/${order.id}/cancel`));
    await expectCases(grill, []);
  });

  test('a dispute alerts a manager with the evidence, and its events may come in any order', async () => {
    const { grill, order, reference } = await sold();
    const id = world[name].dispute(reference);
    await expectCases(grill, ['dispute']);

    const dispute = await must(grill.admin.get(`${grill.path}/disputes/${id}`));
    expect(dispute).toMatchObject({
      orderId: order.id,
      amount: 3000,
      status: 'needs_response',
      evidence: { customer: { name: 'A guest' } },
    });
    expect(dispute.evidence.timeline.map(({ what }) => what)).toEqual(
      expect.arrayContaining(['Cooked: 3 × Burger', 'Handed over (kitchen)']),
    );
    await eventually(async () =>
      expect(JSON.stringify(await grill.list('notifications'))).toContain('disputed'),
    );

    const other = await sold();
    world[name].holdWebhooks();
    world[name].closeDispute(id, 'won');
    world[name].closeDispute(world[name].dispute(other.reference), 'lost');
    await world[name].releaseWebhooks({ copies: 2, reversed: true });

    await expectCases(grill, []);
    await expectCases(other.grill, ['dispute']);
    expect([await grill.list('disputes'), await other.grill.list('disputes')]).toMatchObject([
      [{ status: 'won' }],
      [{ status: 'lost' }],
    ]);
    expect([await summaryOf(grill), await summaryOf(other.grill)]).toMatchObject([
      { disputesLost: { count: 0 } },
      { disputesLost: { count: 1, amount: 3000 } },
    ]);
    const journal = await other.grill.list(`journal?${ALL_DAYS}`);
    expect(journal.filter(({ kind }) => kind === 'dispute_lost')).toMatchObject([
      { postings: [{ account: 'disputes', amount: 3000 }, { amount: -3000 }] },
    ]);
  });

  test('a saved card pays for its own account only, and goes with the account', async () => {
    const grill = await restaurantOn(name);
    const [guest, other] = [
      await signUp({ site: world.hotpass.site }),
      await signUp({ site: world.hotpass.site }),
    ];
    const save = (token) => guest.post(`${grill.path}/cards`, { token });
    const token = world[name].tokens.ok();

    const saved = await must(save(token));
    expect(await must(save(token))).toEqual(saved);
    expect((await save(world[name].tokens.declined())).status).toBe(402);
    const payments = [card(saved.token)];
    const orders = [
      await guest.place(grill, { fries: 1 }, { payments }),
      await guest.place(grill, { fries: 1 }, { payments }),
    ];
    expect((await other.checkOut(grill, { fries: 1 }, { payments })).status).toBe(402);
    await other.delete(`${grill.path}/cards/${saved.id}`);
    expect((await must(guest.get(`${grill.path}/cards`))).items).toEqual([saved]);

    await serve(grill, ...orders);
    const calls = world[name].calls().length;
    await must(guest.delete('/v1/account'));
    expect(world[name].calls().slice(calls)).toContainEqual(
      expect.objectContaining({ path: expect.stringMatching(/detach|disable/) }),
    );
  });

  test('a webhook that the provider did not sign is refused', async () => {
    const headers = { 'stripe-signature': 't=1,v1=00', 'x-square-hmacsha256-signature': 'AA==' };
    const answer = await client(undefined, world.hotpass.site).post(
      `/v1/webhooks/${name}`,
      { id: 'evt_1' },
      headers,
    );
    expect(answer).toMatchObject({ status: 400, body: { code: 'invalid_request' } });
  });

  test('the closing check reports money that belongs to no order', async () => {
    const grill = await restaurantOn(name, { currency: 'CAD', squareLocationId: 'SQUARE2' });
    const reference = world[name].addOutsidePayment(1234, 'CAD', { location_id: 'SQUARE2' });

    expect(await grill.problems()).toEqual([
      {
        kind: 'payment_without_order',
        detail: expect.stringContaining(`12.34 under ${reference}`),
      },
    ]);
  });
});

describe('3-D Secure with Stripe', () => {
  async function challenged() {
    const grill = await restaurantOn('stripe');
    const [key, payments] = [randomUUID(), [card(world.stripe.tokens.threeDSecure())]];
    const again = () => grill.checkOut({ burger: 1 }, { payments }, key);
    const { status, body: order } = await again();
    expect({ status, ...order.payment }).toMatchObject({
      status: 202,
      held: 0,
      nextAction: { type: 'stripe' },
    });
    return { grill, order, again, secret: order.payment.nextAction.clientSecret };
  }

  async function expectOneOrder(grill, order) {
    await grill.becomes(order, {
      status: 'ORDER_PLACED',
      payment: { held: 1000 },
      tickets: [{ status: 'new' }],
    });
    expect(await grill.list('orders')).toHaveLength(1);
    expect(paymentsOf(world.stripe, order)).toMatchObject([{ status: 'held' }]);
  }

  test('the guest closes the browser, and only the webhook comes', async () => {
    const { grill, order, secret } = await challenged();
    const own = await must(
      client(order.accessToken, world.hotpass.site).get(`/v1/orders/${order.id}`),
    );
    expect([
      own.payment.nextAction.clientSecret,
      (await grill.read(order)).payment.nextAction,
    ]).toEqual([secret, undefined]);

    world.stripe.authenticate(secret);

    await expectOneOrder(grill, order);
    expect(await signalsTo(order)).toEqual(['paymentNews']);
  });

  test('the first webhook is lost on its way, and its retry places the order', async () => {
    const { grill, order, secret } = await challenged();
    const failures = await failingOnce(
      `${world.hotpass.site.url}/v1/webhooks/stripe`,
      secret.split('_secret_')[0],
    );

    world.stripe.authenticate(secret);

    await expectOneOrder(grill, order);
    await eventually(() => expect(failures.statuses).toEqual([503, 200]));
    await failures.stop();
  });

  test("the browser's return and three copies of the webhook come together", async () => {
    const { grill, order, again, secret } = await challenged();
    world.stripe.holdWebhooks();
    world.stripe.authenticate(secret);

    const [answer] = await Promise.all([again(), world.stripe.releaseWebhooks({ copies: 3 })]);

    expect(answer).toMatchObject({ status: 201, body: { id: order.id } });
    const { logs } = await everythingSaid();
    expect(logs).toMatch(/"route":"\/v1\/webhooks\/stripe","status":200/);
    expect(logs).not.toMatch(/"route":"\/v1\/webhooks\/stripe","status":5/);
    await expectOneOrder(grill, order);
  });

  test('with no webhook, a failed challenge is a decline when the browser returns', async () => {
    const { grill, again, secret } = await challenged();
    world.stripe.holdWebhooks();
    world.stripe.authenticate(secret, false);

    expect((await again()).status).toBe(402);
    expect(await grill.stock()).toMatchObject({ available: 10 });
    await world.stripe.releaseWebhooks();
  });
});

test('a cancellation while a slow authorisation is on its way leaves nothing held', async () => {
  const grill = await restaurantOn('stripe');
  const arrives = gate();
  world.stripe.failNext('slow', 'POST /v1/payment_intents$', { until: arrives.promise });
  const calls = world.stripe.calls().length;
  const checkout = grill.checkOut({ burger: 1 }, { payments: [card(world.stripe.tokens.ok())] });
  await eventually(() =>
    expect(world.stripe.calls().slice(calls)).toContainEqual(
      expect.objectContaining({ method: 'POST' }),
    ),
  );
  const [order] = await grill.list('orders');

  await must(grill.admin.post(`/v1/orders/${order.id}/cancel`));
  await grill.settled(order);
  arrives.resolve();

  expect((await checkout).status).not.toBe(201);
  await eventually(
    () => expect(paymentsOf(world.stripe, order)).toMatchObject([{ status: 'voided' }]),
    80_000,
  );
}, 120_000);

test('1,000 yen go to Stripe as 1000, 49 yen are refused, and a free order needs no card', async () => {
  const dishes = {
    ramen: { name: 'ラーメン', price: 1000 },
    nori: { name: '海苔', price: 49 },
    tea: { name: 'お茶', price: 0 },
  };
  const grill = await restaurantOn('stripe', { currency: 'JPY', dishes });
  const payments = [card(world.stripe.tokens.ok())];

  expect(paymentsOf(world.stripe, await grill.place({ ramen: 1 }, { payments }))).toMatchObject([
    { amount: 1000 },
  ]);
  expect((await grill.checkOut({ nori: 1 }, { payments })).body).toMatchObject({
    status: 409,
    code: 'below_card_minimum',
  });
  expect(await grill.place({ tea: 1 }, { payments: [] })).toMatchObject({ status: 'ORDER_PLACED' });
});

test('after all of that and some faults, no key, card token or client secret is in a log or a stream', async () => {
  for (const name of ['stripe', 'square']) {
    const grill = await restaurantOn(name);
    for (const kind of ['outage', 'rate_limit', 'lost_answer']) world[name].failNext(kind, '^POST');
    await grill.place({ burger: 1 }, { payments: [card(world[name].tokens.ok())] });
  }
  const secrets = [...world.stripe.secrets(), ...world.square.secrets()];

  const { logs, streams } = await everythingSaid();

  expect(logs).toContain('ProviderFault');
  expect(streams).toContain('order.created');
  expect(secrets.filter((secret) => logs.includes(secret) || streams.includes(secret))).toEqual([]);
});

async function signalsTo(order) {
  const connection = await Connection.connect({ address: world.hotpass.env.TEMPORAL_ADDRESS });
  const { events } = await new Client({ connection }).workflow
    .getHandle(`order-${order.id}`)
    .fetchHistory();
  await connection.close();
  return events.flatMap(
    (event) => event.workflowExecutionSignaledEventAttributes?.signalName ?? [],
  );
}

/** Stands between Stripe and Hotpass, and turns away the first webhook that says a payment is held. */
async function failingOnce(url, reference) {
  const statuses = [];
  const server = createServer((request, response) => {
    void text(request).then(async (body) => {
      const isAwaited = body.includes(reference) && body.includes('requires_capture');
      const headers = { 'stripe-signature': request.headers['stripe-signature'] };
      const status =
        isAwaited && statuses.length === 0
          ? 503
          : (await fetch(url, { method: 'POST', body, headers })).status;
      if (isAwaited) statuses.push(status);
      response.writeHead(status).end();
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  world.stripe.sendWebhooksTo(`http://127.0.0.1:${server.address().port}`);
  return {
    statuses,
    stop() {
      world.stripe.sendWebhooksTo(url);
      server.closeAllConnections();
      return once(server.close(), 'close');
    },
  };
}

test.each(['stripe', 'square'])(
  'at %s a guest is told of a wrong security code or an expired card',
  async (name) => {
    const grill = await restaurantOn(name);
    const told = async (kind) =>
      (await grill.checkOut({ burger: 1 }, { payments: [card(world[name].tokens[kind]())] })).body;

    expect(await told('wrongCvc')).toMatchObject({
      code: 'payment_declined',
      detail: expect.stringMatching(/security code/),
    });
    expect(await told('expired')).toMatchObject({
      code: 'payment_declined',
      detail: expect.stringMatching(/expired/),
    });
  },
);

test('a token that Stripe does not know is no decline, and the log says why', async () => {
  const grill = await restaurantOn('stripe');

  const { body } = await grill.checkOut({ burger: 1 }, { payments: [card('pm_of_live_mode')] });

  expect(body.code).toBe('checkout_abandoned');
  expect((await everythingSaid()).logs).toMatch(
    /code resource_missing, param payment_method, request req_/,
  );
});
