import { client, must } from '../../support/http.js';
import { attempt, pairReader, unpaidOrder } from '../../support/readers.js';
import { useRealMoney } from '../../support/real-money.js';
import { purchase } from '../../support/restaurant.js';
import { CASH, send } from '../../support/till.js';
import { eventually } from '../../support/wait.js';

const { world, restaurantOn } = useRealMoney();

describe.each(['stripe', 'square'])('at %s', (name) => {
  async function counter(settings = {}) {
    const [bank, place] = [world[name], await restaurantOn(name)];
    const reader = await pairReader(place, bank, settings);
    const order = await unpaidOrder(place);
    const payments = `/v1/orders/${order.id}/payments`;
    const ofOrder = ({ id } = order) => bank.ledger().filter(({ key }) => key?.startsWith(id));
    return {
      ...{ bank, place, reader, order, payments, ofOrder },
      /** Returns once the payment waits. */
      async sendToReader(more = {}, path = payments) {
        const paying = attempt(place.admin, path, { ...reader.payment, ...more });
        expect((await paying.ask()).status).toBe(202);
        return paying;
      },
      async serve(served = order) {
        await (await place.tablet()).signal(served, 'hand_over');
        return place.settled(served);
      },
      nothingHeld: (which?) =>
        eventually(() =>
          expect(
            ofOrder(which).filter(({ status }) => !['voided', 'declined'].includes(status)),
          ).toEqual([]),
        ),
    };
  }

  test('a card with a tip pays the order, and the tip reaches the provider and the journal', async () => {
    const { place, reader, sendToReader, serve, ofOrder } = await counter({ asksForTip: true });

    const paying = await sendToReader();
    expect((await paying.ask()).body).toMatchObject({
      cashDue: 1000,
      atReader: { reader: reader.id, amount: 1000 },
    });
    (await reader.insertCard({ amount: 1000 }))({ tip: 150 });

    const { status, body } = await paying.decided();
    expect([status, body.cashDue, body.totals.tip, body.atReader]).toEqual([
      200,
      0,
      150,
      undefined,
    ]);
    expect(body.tenders).toContainEqual(
      expect.objectContaining({ method: 'reader', card: { brand: 'visa', last4: '4242' } }),
    );
    await serve();
    expect(ofOrder()).toMatchObject([{ status: 'captured', captured: 1150 }]);
    const postings = (await place.list('journal?from=2020-01-01&to=2999-01-01')).flatMap(
      (entry) => entry.postings,
    );
    expect(postings).toEqual(
      expect.arrayContaining([
        { account: 'tips', amount: -150 },
        { account: `provider:${name}`, amount: 1150 },
      ]),
    );
    expect(await place.problems()).toEqual([]);
  });

  test('a decline, or the guest’s own cancel, leaves the order due for the next card', async () => {
    const { bank, reader, sendToReader, serve, ofOrder } = await counter();

    const declined = await sendToReader();
    (await reader.insertCard())({ isApproved: false });
    expect(await declined.decided()).toMatchObject({
      status: 402,
      body: { detail: expect.stringMatching(/declined/) },
    });
    const cancelled = await sendToReader();
    await reader.shows({ amount: 1000 });
    bank.terminal.pressCancel(reader.device);
    expect(await cancelled.decided()).toMatchObject({
      status: 402,
      body: { detail: expect.stringMatching(/cancelled/) },
    });
    const third = await sendToReader();
    (await reader.insertCard())({ tip: 150 });

    expect((await third.decided()).status).toBe(200);
    expect((await declined.ask()).status).toBe(402);
    await serve();
    expect(ofOrder().flatMap(({ captured }) => captured || [])).toEqual([1000]);
  });

  test('the cashier’s cancel clears the reader', async () => {
    const { place, reader, payments, sendToReader, nothingHeld } = await counter();
    const paying = await sendToReader();
    await reader.shows({ amount: 1000 });

    const late = await must(place.admin.post(`${payments}/cancel`, { payment: 'r1' }));
    const order = await must(place.admin.post(`${payments}/cancel`, { payment: late.atReader.id }));

    expect([order.atReader, order.cashDue]).toEqual([undefined, 1000]);
    expect((await paying.ask()).body.code).toBe('cancelled');
    await reader.shows(null);
    await nothingHeld();
  });

  test.each([
    ['the cashier cancelled', ({ place, payments }) => place.admin.post(`${payments}/cancel`)],
    ['cash paid the order', ({ place, payments }) => send(place.admin, payments, CASH)],
    [
      'the order was cancelled',
      ({ place, order }) => place.admin.post(`/v1/orders/${order.id}/cancel`),
    ],
  ])('a card that the bank approves after %s costs the guest nothing', async (_, overtake) => {
    const scene = await counter();
    const paying = await scene.sendToReader();
    const bankAnswers = await scene.reader.insertCard();

    await must(overtake(scene));
    bankAnswers();

    expect((await paying.decided()).status).toBe(409);
    await scene.nothingHeld();
    expect(scene.ofOrder()).toMatchObject([{ status: 'voided' }]);
    expect((await scene.place.read(scene.order)).payment.held).toBe(0);
  });

  test('two tills take turns at one reader, and one order waits at only one', async () => {
    const { bank, place, reader, order, payments, sendToReader } = await counter();
    const second = await unpaidOrder(place, { fries: 1 });
    const first = await sendToReader();
    await reader.shows({ amount: 1000 });

    const next = await sendToReader({}, `/v1/orders/${second.id}/payments`);
    expect((await send(place.admin, payments, reader.payment)).status).toBe(409);
    expect(await place.list('readers')).toMatchObject([
      { payment: { order: order.id, amount: 1000 } },
    ]);
    (await reader.insertCard({ amount: 1000 }))();
    (await reader.insertCard({ amount: 350 }))();

    expect([(await first.decided()).status, (await next.decided()).status]).toEqual([200, 200]);
    expect(bank.terminal.clashes()).toBe(0);
  });

  test('after a decline, the next order in line waits, so that a second card pays the same bill', async () => {
    const { place, reader, sendToReader } = await counter();
    const first = await sendToReader();
    const bankAnswers = await reader.insertCard({ amount: 1000 });
    const next = await sendToReader(
      {},
      `/v1/orders/${(await unpaidOrder(place, { fries: 1 })).id}/payments`,
    );

    bankAnswers({ isApproved: false });
    await first.decided();
    const again = await sendToReader();

    (await reader.insertCard())();
    expect((await again.decided()).status).toBe(200);
    expect((await next.ask()).status).toBe(202);
    (await reader.insertCard({ amount: 350 }))();
    await next.decided();
  });

  test('food is not handed over while its increase waits at a reader', async () => {
    const { place, reader, sendToReader } = await counter();
    const order = await must(
      send(place.admin, `${place.path}/orders`, purchase({ burger: 1 }, { payments: [CASH] })),
    );
    await must(
      send(place.admin, `/v1/orders/${order.id}/edits`, { add: [{ item: 'fries', quantity: 1 }] }),
    );
    const paying = await sendToReader({}, `/v1/orders/${order.id}/payments`);

    await (await place.tablet()).signal(order, 'hand_over');
    (await reader.insertCard({ amount: 350 }))();

    expect(await paying.decided()).toMatchObject({
      status: 200,
      body: { cashTaken: 1000, cashDue: 0 },
    });
  });

  test('lost answers are looked up, and make no second payment', async () => {
    const { bank, reader, sendToReader, ofOrder } = await counter();
    for (const call of [
      /POST .*(payment_intents|checkouts)$/,
      /process_payment_intent|GET .*checkouts/,
    ])
      bank.failNext('lost_answer', call);

    const paying = await sendToReader();
    (await reader.insertCard())();

    expect((await paying.decided()).status).toBe(200);
    expect(ofOrder()).toMatchObject([{ status: 'held', amount: 1000 }]);
    await reader.shows(null);
  });

  test('a reader that is off is told of at once, and its key cannot be used for another request', async () => {
    const { bank, place, reader, payments, sendToReader, nothingHeld } = await counter();
    bank.terminal.unplug(reader.device);

    const paying = await sendToReader();

    expect((await send(place.admin, payments, CASH, { key: paying.key })).body.code).toBe(
      'idempotency_key_reused',
    );
    expect((await paying.decided()).body.detail).toMatch(/cannot be reached/);
    await nothingHeld();
  });

  test.each(name === 'square' ? ['ok', 'fixed'] : ['ok'])(
    'a comp after a tipped card of the kind %s keeps only what is owed',
    async (card) => {
      const { place, reader, order, sendToReader, serve, ofOrder } = await counter({
        asksForTip: true,
      });
      const paying = await sendToReader();
      (await reader.insertCard())({ tip: 200, card });
      await paying.decided();

      await must(
        send(place.admin, `/v1/orders/${order.id}/adjustments`, { kind: 'comp', reason: 'Cold' }),
      );
      await serve();

      const [{ captured, refunded }] = ofOrder();
      expect(captured - refunded).toBe(200);
      expect(await place.problems()).toEqual([]);
    },
  );

  test('a kiosk’s checkout holds its stock while it waits for the card, and gives it back on a decline', async () => {
    const [bank, place] = [world[name], await restaurantOn(name)];
    const { site } = world.hotpass;
    const tablet = await must(
      place.admin.post(`${place.path}/devices`, { name: 'Door', role: 'kiosk' }),
    );
    const kiosk = client(
      (await must(place.guest.post(`${place.path}/pairings`, { code: tablet.code }))).token,
      site,
    );
    const tills = await pairReader(place, bank);
    const own = await pairReader(place, bank, { screen: tablet.id, asksForTip: true });
    const checkOut = (api, { payment }) =>
      attempt(api, `${place.path}/orders`, purchase({ burger: 2 }, { payments: [payment] }));

    expect((await checkOut(place.guest, own).ask()).status).toBe(403);
    expect((await checkOut(kiosk, tills).ask()).status).toBe(400);
    const declined = checkOut(kiosk, own);
    expect(await declined.ask()).toMatchObject({
      status: 202,
      body: { status: 'PAYMENT_PENDING', tickets: [] },
    });
    expect(await place.stock()).toMatchObject({ reserved: 2 });
    (await own.insertCard({ amount: 2000 }))({ isApproved: false });
    expect((await declined.decided()).status).toBe(402);
    expect(await place.stock()).toMatchObject({ reserved: 0 });

    const paid = checkOut(kiosk, own);
    await paid.ask();
    (await own.insertCard({ amount: 2000 }))({ tip: 300 });
    const placed = await paid.decided();
    const tooLate = await client(placed.body.accessToken, site).post(
      `/v1/orders/${placed.body.id}/payments/cancel`,
    );
    expect(tooLate.body.status).toBe('ORDER_PLACED');
    expect(placed).toMatchObject({
      status: 201,
      body: {
        status: 'ORDER_PLACED',
        cashDue: 0,
        totals: { total: 2300 },
        payment: { held: 2300 },
      },
    });
  });
});

test('Stripe’s reader needs a good code, and a Terminal location that says which restaurant it is at', async () => {
  const place = await restaurantOn('stripe', { name: 'The Other Grill' });
  const { terminal } = world.stripe;
  const pair = (registrationCode) =>
    place.admin.post(`${place.path}/readers`, { name: 'Front', registrationCode });
  for (const name of ['Leeds', 'Soho']) terminal.addLocation(name);

  expect((await pair(terminal.newCode())).body.detail).toMatch(
    /add a location named The Other Grill/,
  );
  terminal.addLocation('The Other Grill');
  expect((await pair('a-typo')).body.field).toBe('registrationCode');
  expect(await pair(terminal.newCode())).toMatchObject({ status: 201, body: { status: 'ready' } });
});

test('an amount that Stripe refuses ends the payment, is not sent again, and leaves the order free to close', async () => {
  const place = await restaurantOn('stripe', {
    currency: 'KWD',
    dishes: { tea: { name: 'Tea', price: 1255 } },
  });
  const reader = await pairReader(place, world.stripe);
  const order = await unpaidOrder(place, { tea: 1 });

  const { status } = await attempt(
    place.admin,
    `/v1/orders/${order.id}/payments`,
    reader.payment,
  ).decided();
  await must(place.admin.post(`/v1/orders/${order.id}/cancel`));

  await place.settled(order);
  expect([status, await place.list('readers')]).toMatchObject([409, [{ payment: null }]]);
});

test('a reader takes nothing before its code is typed in, or once the location has changed its provider', async () => {
  const place = await restaurantOn('square');
  const { id, status } = await must(place.admin.post(`${place.path}/readers`, { name: 'Front' }));
  const pay = async () =>
    (
      await send(place.admin, `/v1/orders/${(await unpaidOrder(place)).id}/payments`, {
        method: 'reader',
        reader: id,
      })
    ).body;

  expect([status, (await pay()).detail]).toEqual(['pairing', 'Front is not paired yet.']);
  await must(
    place.admin.put(place.path, {
      ...(await must(place.admin.get(place.path))),
      paymentProvider: 'stripe',
    }),
  );
  expect((await pay()).detail).toMatch(/another payment account/);
  expect(await place.list('readers')).toMatchObject([{ status: 'other_account' }]);
});
