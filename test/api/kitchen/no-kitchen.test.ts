import { serve } from '../../support/account.js';
import { must } from '../../support/http.js';
import { CASH, restaurantWithTills, send } from '../../support/till.js';

test('water that is rung up is done once it is paid, with no ticket and no kitchen screen', async () => {
  const place = await restaurantWithTills();
  await must(
    place.admin.put(`${place.path}/menu/items/water`, {
      name: 'Water',
      price: 200,
      recipe: [{ ingredient: 'patty', quantity: 1 }],
    }),
  );
  const paid = await place.ringUp(place.admin, { water: 1 });
  const byCard = await place.ringUp(
    await place.as('kiosk'),
    { water: 1 },
    { payments: [{ method: 'card', token: 'sandbox_ok' }] },
  );
  const unpaid = await place.ringUp(
    place.admin,
    { water: 1 },
    { payments: [{ ...CASH, later: true }] },
  );
  expect(unpaid).toMatchObject({ status: 'READY_FOR_PICKUP', tickets: [] });

  await must(send(place.admin, `/v1/orders/${unpaid.id}/payments`, CASH));

  for (const order of [paid, byCard, unpaid])
    expect(await place.settled(order)).toMatchObject({
      status: 'COMPLETED',
      tickets: [],
      payment: { captured: 200 },
    });
  expect(await place.stock()).toMatchObject({ onHand: 7, reserved: 0 });
  expect(await place.list(`notifications?order=${paid.id}`)).toMatchObject([
    { id: `${paid.id}-placed` },
  ]);
  expect(await place.problems()).toEqual([]);
});

test("a guest's water waits to be handed over, and beside a burger it is on no ticket", async () => {
  const place = await restaurantWithTills();
  const [alone, mixed, edited] = [
    await place.place({ water: 1 }),
    await place.place({ burger: 1, water: 1 }),
    await place.place({ burger: 1, water: 1 }),
  ];
  expect(alone.status).toBe('READY_FOR_PICKUP');
  expect(mixed).toMatchObject({
    status: 'ORDER_PLACED',
    lines: [{ ticketId: 't1' }, { ticketId: null }],
  });

  await (await place.tablet()).signal(mixed, 'ready', { ticketId: 't1' });
  await must(
    send(place.admin, `/v1/orders/${edited.id}/edits`, { remove: [{ id: 'l1', quantity: 1 }] }),
  );

  for (const order of [mixed, edited]) await place.becomes(order, { status: 'READY_FOR_PICKUP' });
  await serve(place, alone, mixed, edited);
  expect(await place.problems()).toEqual([]);
});

test('a station that fires at once does not wait for the slow dish', async () => {
  const stations = ['grill', 'fry', 'bar'].map((id) => ({
    id,
    name: id,
    firesAtOnce: id === 'bar',
  }));
  const dishes = Object.fromEntries(
    stations.map(({ id }) => [
      id,
      { name: id, price: 500, station: id, prepSeconds: id === 'grill' ? 960 : 30 },
    ]),
  );
  const place = await restaurantWithTills({ stations, dishes });

  const { tickets } = await place.place({ grill: 1, fry: 1, bar: 1 });

  expect(tickets.map(({ station, status }) => `${station} ${status}`)).toEqual([
    'grill new',
    'fry held',
    'bar new',
  ]);
});
