import { client, must } from '../../support/http.js';
import { newEmail } from '../../support/notifications.js';
import { restaurant } from '../../support/restaurant.js';
import { connect } from '../../support/socket.js';

const PASSWORD = 'a long password';
const accept = ({ path }, more = {}) =>
  client().post('/v1/invitations/accept', {
    token: path.split('=')[1],
    name: 'New',
    password: PASSWORD,
    ...more,
  });

async function join(inviter, role, locations) {
  const link = await must(inviter.post('/v1/invitations', { email: newEmail(), role, locations }));
  const { token } = await must(accept(link));
  return {
    ...client(token),
    token,
    email: link.email,
    ...(await must(client(token).get('/v1/me'))),
  };
}

test('a link makes one member of staff, however many use it at once', async () => {
  const grill = await restaurant();
  const link = await must(
    grill.admin.post('/v1/invitations', { role: 'stock', locations: [grill.id] }),
  );

  const answers = await Promise.all([1, 2, 3].map(() => accept(link, { email: newEmail() })));

  expect(answers.map(({ status }) => status).sort()).toEqual([200, 400, 400]);
  expect((await must((await grill.as('manager')).get('/v1/staff'))).items).toMatchObject([
    { role: 'stock' },
  ]);
  expect((await client(link.path.split('=')[1]).get(grill.path)).status).toBe(401);
});

test('a link outlives a mistake, but not its withdrawal or its maker', async () => {
  const grill = await restaurant();
  const manager = await join(grill.admin, 'manager', [grill.id]);
  const invite = () =>
    must(manager.post('/v1/invitations', { role: 'manager', locations: [grill.id] }));
  const [kept, withdrawn, orphaned] = [await invite(), await invite(), await invite()];

  expect((await accept(kept, { email: manager.email })).body).toMatchObject({ field: 'email' });
  await must(accept(kept, { email: newEmail() }));
  await must(manager.delete(`/v1/invitations/${withdrawn.id}`));
  expect((await accept(withdrawn, { email: newEmail() })).body).toMatchObject({ field: 'token' });
  await must(grill.admin.delete(`/v1/staff/${manager.id}`));
  expect((await accept(orphaned, { email: newEmail() })).body).toMatchObject({ field: 'token' });
});

test('a manager grants no more than they have, and sees nothing of another location', async () => {
  const [grill, rival] = [await restaurant(), await restaurant()];
  const manager = await join(grill.admin, 'manager', [grill.id]);
  const shared = await join(grill.admin, 'counter', [grill.id, rival.id]);
  const here = { name: 'New', role: 'manager', locations: [grill.id] };
  const { name, ...rights } = here;

  const answers = await Promise.all([
    manager.post('/v1/invitations', { ...rights, role: 'admin' }),
    manager.post('/v1/invitations', { ...rights, locations: [rival.id] }),
    manager.put(`/v1/staff/${manager.id}`, { ...here, role: 'admin' }),
    manager.put(`/v1/staff/${manager.id}`, { ...here, locations: [grill.id, rival.id] }),
    manager.put(`/v1/staff/${shared.id}`, here),
    manager.post(`/v1/staff/${shared.id}/password-links`),
  ]);

  expect(answers.map(({ status }) => status)).toEqual(Array(6).fill(403));
  const seen = [
    await must(manager.get('/v1/staff')),
    await must(manager.get(`${grill.path}/audit`)),
  ];
  expect(JSON.stringify(seen)).toContain(shared.id);
  expect(JSON.stringify(seen)).not.toContain(rival.id);
});

test('a change of role ends the sockets that it no longer allows, and is audited by name', async () => {
  const grill = await restaurant();
  const manager = await join(grill.admin, 'manager', [grill.id]);
  const cook = await join(manager, 'kitchen', [grill.id]);
  const socket = await connect();
  await socket.subscribe(`kitchen:${grill.id}`, cook.token);

  await must(
    manager.put(`/v1/staff/${cook.id}`, { name: 'Driver', role: 'courier', locations: [grill.id] }),
  );

  expect(await socket.next({ type: 'refused' })).toMatchObject({ code: 'forbidden' });
  await must(grill.admin.delete(`/v1/staff/${manager.id}`));
  expect(
    (await grill.list('audit?area=rights')).find(({ action }) => action === 'staff.changed'),
  ).toMatchObject({
    byName: 'New',
    subjectName: 'Driver',
    before: { role: 'kitchen' },
    after: { role: 'courier' },
  });
});

test('a new password ends older tokens', async () => {
  const grill = await restaurant();
  const cook = await join(grill.admin, 'kitchen', [grill.id]);
  const link = await must(grill.admin.post(`/v1/staff/${cook.id}/password-links`));

  const { token } = await must(accept(link, { password: 'another password' }));

  const answers = [
    await cook.get(grill.path),
    await client().post('/v1/tokens', { email: cook.email, password: PASSWORD }),
    await client(token).get(grill.path),
    await accept(link),
  ];
  expect(answers.map(({ status }) => status)).toEqual([401, 401, 200, 400]);
});
