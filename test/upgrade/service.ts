import { randomUUID } from 'node:crypto';
import { DAY, iso } from '../../domain/time.js';
import { TO_THE_DOOR } from '../support/delivery.js';
import { card, purchase } from '../support/restaurant.js';
import { eventually } from '../support/wait.js';
import { L } from './restaurant.js';

const CASH = { method: 'cash' };
const pathOf = ({ id }) => `/v1/orders/${id}`;

/** What staff and guests do with orders. */
export function actionsAt(grill) {
  const becomes = (order, shape) =>
    eventually(async () => {
      const now = await grill.manager.get(pathOf(order));
      expect(now).toMatchObject(shape);
      return now;
    });
  async function tap(order, action) {
    const tablet = await grill.listen('kitchen:grill', grill.kitchen.token);
    const { id } = await tablet.signal(order, action, { confirm: true });
    await tablet.next({ type: 'applied', id });
  }
  const settled = (order) => becomes(order, { settledAt: expect.any(String) });
  return {
    becomes,
    tap,
    settled,
    serve: (order) => tap(order, 'hand_over').then(() => settled(order)),
    guestOf: (order) => grill.as(order.accessToken),
    drive: (order, action, more = {}) =>
      grill.courier.post(`/v1/deliveries/${order.id}/signals`, { id: action, action, ...more }),
  };
}

/**
 * The first half of a service, which leaves an order in every state. Gives the second half, which
 * finishes everything and gives the books. An upgrade between the two must change nothing in them.
 */
export async function beginService(grill) {
  const { anyone, manager, till, integration, member } = grill;
  const { becomes, tap, serve, settled, guestOf, drive } = actionsAt(grill);
  const keyed = [];
  /** Sends a request, and keeps it to be repeated in the second half. */
  async function send(who, path, body) {
    const key = randomUUID();
    const answer = await who.call('POST', path, body, key);
    keyed.push({ who, path, body, key, answer });
    return answer.body;
  }
  const place = (dishes, more?, who = anyone) => send(who, `${L}/orders`, purchase(dishes, more));
  const edit = (order, body) => send(guestOf(order), `${pathOf(order)}/edits`, body);
  const pay = (order, body) => send(till, `${pathOf(order)}/payments`, body);
  const lineOf = (item, quantity = 1) => ({ item, quantity });

  await place({ burger: 1 }, { payments: [card('sandbox_declined')] });
  await place({ double: 99 });

  const halfRefunded = await place({ burger: 2 }, { tip: 150, promoCode: 'SAVE' }, member);
  await serve(halfRefunded);
  const half = { lines: [{ id: halfRefunded.lines[0].id, quantity: 1 }] };
  await send(integration, `${pathOf(halfRefunded)}/refunds`, half);

  const booked = await place({ burger: 1 }, { scheduledFor: iso(Date.now() + DAY) });
  const cooking = await place([{ ...lineOf('burger'), modifiers: ['extra-patty'] }]);
  const wasted = await place({ double: 1 });
  for (const order of [cooking, wasted]) await tap(order, 'start');

  // Their taxes come to 222.5 and 338.2, so that any other rounding shows.
  const shrunk = await place({ burger: 3, fries: 1 });
  await edit(shrunk, { remove: [{ id: shrunk.lines[0].id, quantity: 1 }] });
  const grown = await place({ burger: 2, fries: 1 });
  await edit(grown, { add: [lineOf('double')], payments: [card('sandbox_declined')] });
  await edit(grown, { remove: [{ id: 'no-such-line', quantity: 1 }] });
  await edit(grown, { add: [lineOf('double')], payments: [card('sandbox_ok')] });
  const editedLater = await place({ burger: 3, fries: 1 });

  const owingCash = await place({ burger: 1, fries: 1 }, { payments: [CASH] });
  await pay(owingCash, { ...CASH, amount: 99_999 });
  await pay(owingCash, { ...CASH, amount: 500 });

  const onTheWay = await place({ burger: 1 }, TO_THE_DOOR);
  await tap(onTheWay, 'ready');
  await eventually(async () =>
    expect((await grill.courier.get('/v1/deliveries')).items).toHaveLength(1),
  );
  for (const action of ['claim', 'pick_up']) await drive(onTheWay, action);
  const { code } = await guestOf(onTheWay).get(`${pathOf(onTheWay)}/delivery`);

  const wish = { supplier: 'butcher', lines: [{ ingredient: 'patty', packs: 2 }] };
  const goods = `${L}/purchase-orders/${(await send(manager, `${L}/purchase-orders`, wish)).id}`;
  await manager.post(`${goods}/approve`);
  expect(await manager.post(`${goods}/mark-sent`)).toMatchObject({ status: 'sent' });

  // Last, because a checkout waits for its bank for only five minutes.
  const atTheBank = await place({ fries: 1 }, { payments: [card('sandbox_3ds')] });

  const orders = {
    ...{ halfRefunded, booked, cooking, wasted, shrunk, grown },
    ...{ editedLater, owingCash, onTheWay, atTheBank },
  };
  const readOrders = () =>
    mapValues(orders, async (order) => essenceOf(await integration.get(pathOf(order))));
  await becomes(onTheWay, { status: 'OUT_FOR_DELIVERY', payment: { held: 0 } });
  const midService = await readOrders();
  expect(midService).toMatchObject({
    halfRefunded: { status: 'COMPLETED', payment: { refunded: expect.any(Number) } },
    booked: { status: 'ORDER_PLACED', tickets: [] },
    cooking: { status: 'PREPARING' },
    shrunk: { totals: { subtotal: 2500 } },
    grown: { totals: { subtotal: 3800 } },
    owingCash: { cashTaken: 500 },
    atTheBank: { status: 'PAYMENT_PENDING' },
  });

  return async function finishService() {
    await guestOf(atTheBank).post(`${pathOf(atTheBank)}/payments/resume`, { sandbox: 'approve' });
    const { atTheBank: _approved, ...untouched } = midService;
    await expectSameAnswers(keyed);
    expect(await readOrders()).toMatchObject(untouched);

    await member.get('/v1/account/orders');
    await anyone.post('/v1/tokens', manager.login);
    await integration.post(`${pathOf(halfRefunded)}/refunds`, {});
    await manager.post(`${pathOf(booked)}/flags`, { isExpedited: true });
    await becomes(booked, { tickets: [{ status: 'new' }] });
    await manager.post(`${pathOf(wasted)}/cancel`, { reason: 'Dropped' });
    await edit(editedLater, { remove: [{ id: editedLater.lines[0].id, quantity: 1 }] });
    await pay(owingCash, card('sandbox_ok', 600));
    await pay(owingCash, CASH);
    await drive(onTheWay, 'deliver', { code });
    for (const order of [booked, cooking, shrunk, grown, editedLater, owingCash, atTheBank])
      await serve(order);
    for (const order of [wasted, onTheWay]) await settled(order);
    await manager.post(`${goods}/receipts`, {});
    await manager.post(`${L}/menu/draft/publish`);
    orders.next = await place({ soup: 1, burger: 1 });
    await serve(orders.next);
    const usedUp = await place({ burger: 1 }, { promoCode: 'SAVE' });

    const days = `from=2000-01-01&to=${iso(Date.now() + 2 * DAY).slice(0, 10)}`;
    const { day: today, ...closing } = await manager.get(`${L}/reconciliation`);
    const books = {
      orders: await readOrders(),
      usedUp: usedUp.code,
      patties: pick(await manager.get(`${L}/ingredients/patty`), 'onHand reserved wasted'),
      goods: pick(await manager.get(goods), 'status total'),
      sales: await manager.get(`${L}/reports/sales?${days}`),
      closing,
    };
    await manager.get(`${L}/reports/summary?from=${today}&to=${today}`);
    await eventually(() => {
      const told = new Map(
        grill.webhookMessages().map((each) => [JSON.stringify(each), each.data]),
      );
      expect(total([...told.values()].map(({ amount }) => amount))).toBe(capturedIn(books));
    });
    return books;
  };
}

/** True of the books whichever release kept them. */
export function expectSound(books) {
  expect(books.closing).toMatchObject({ balanced: true, problems: [] });
  for (const [name, { status, totals, payment }] of Object.entries(books.orders)) {
    const captured = name === 'wasted' ? 0 : totals.total;
    const refunded = name === 'halfRefunded' ? totals.total : 0;
    expect({ name, status, payment }).toEqual({
      name,
      status: { wasted: 'CANCELLED', halfRefunded: 'REFUNDED' }[name] ?? 'COMPLETED',
      payment: expect.objectContaining({ held: 0, captured, refunded }),
    });
  }
  // 100 at first and 20 from the butcher, less 16 that were sold and 2 that were dropped.
  expect(books.patties).toEqual({ onHand: 102, reserved: 0, wasted: 2 });
  expect(books).toMatchObject({ usedUp: 'promo_unavailable', goods: { status: 'received' } });
}

/** A repeat under an old idempotency key gets the old outcome, and another body is refused. */
async function expectSameAnswers(keyed) {
  for (const { who, path, body, key, answer } of keyed) {
    const repeat = await who.call('POST', path, body, key);
    const status = answer.status === 202 ? 201 : answer.status;
    expect({ path, status: repeat.status, ...pick(repeat.body, 'id code') }).toEqual({
      ...{ path, status },
      ...pick(answer.body, 'id code'),
    });
  }
  const { who, path, body, key } = keyed[0];
  expect((await who.call('POST', path, { ...body, note: 'Another' }, key)).status).toBe(422);
}

/** What two runs of a service have in common: no id and no time. */
function essenceOf(order) {
  return {
    ...pick(order, 'number status totals payment cashDue cashTaken'),
    lines: order.lines.map((line) => pick(line, 'id name quantity total')),
    tickets: order.tickets.map((ticket) => pick(ticket, 'id station')),
    history: order.history.map(({ to, by }) => [to, by.role]),
  };
}

const total = (amounts) => amounts.reduce((sum, amount) => sum + amount, 0);
const capturedIn = ({ orders }) =>
  total(Object.values(orders).map(({ payment }) => payment.captured));
const pick = (value, fields: string) =>
  Object.fromEntries(fields.split(' ').map((field) => [field, value[field]]));

async function mapValues(record, map) {
  const entries = Object.entries(record).map(async ([name, value]) => [name, await map(value)]);
  return Object.fromEntries(await Promise.all(entries));
}
