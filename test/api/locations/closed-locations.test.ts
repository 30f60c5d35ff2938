import { serve } from '../../support/account.js';
import { must } from '../../support/http.js';
import { newEmail } from '../../support/notifications.js';
import { restaurant, SETTINGS } from '../../support/restaurant.js';

async function closed() {
  const grill = await restaurant();
  const order = await grill.place({ burger: 1 });
  await serve(grill, order);
  const person = { name: 'Cook', role: 'kitchen', locations: [grill.id] };
  const cook = await must(
    grill.admin.post('/v1/staff', { ...person, email: newEmail(), password: 'a long password' }),
  );
  await must(grill.admin.delete(grill.path));
  return { ...grill, order, person, cook };
}

test('no new restaurant takes the id of a closed one, with its menu, staff and keys', async () => {
  const { admin, path, checkOut } = await closed();

  expect(await admin.put(path, SETTINGS)).toMatchObject({
    status: 409,
    body: { detail: expect.stringContaining('has closed') },
  });
  expect((await checkOut({ burger: 1 })).status).toBe(404);
});

test('its manager reads its records and changes nothing, and its cooks read nothing', async () => {
  const { path, as, order, id } = await closed();
  const [manager, cook] = [await as('manager'), await as('kitchen')];

  expect((await must(manager.get(`${path}/orders`))).items).toMatchObject([{ id: order.id }]);
  expect(
    (await manager.get(`${path}/reports/summary?from=${order.day}&to=${order.day}`)).status,
  ).toBe(200);
  expect((await must(manager.get('/v1/locations?closed=true'))).items).toMatchObject([{ id }]);
  expect((await manager.put(`${path}/menu/items/soup`, { name: 'Soup', price: 1 })).status).toBe(
    404,
  );
  expect((await manager.post(`${path}/reopen`)).status).toBe(403);
  expect((await cook.get(`${path}/orders`)).status).toBe(404);
});

test('its staff can be moved, and an admin can reopen it', async () => {
  const [{ admin, path, id, cook, person, checkOut }, other] = [await closed(), await restaurant()];

  for (const locations of [[id, other.id], [other.id]])
    expect(await must(admin.put(`/v1/staff/${cook.id}`, { ...person, locations }))).toMatchObject({
      locations,
    });
  await must(admin.post(`${path}/reopen`));

  expect((await checkOut({ burger: 1 })).status).toBe(201);
});
