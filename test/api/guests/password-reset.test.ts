import { randomUUID } from 'node:crypto';
import { Tokens } from '../../../platform/tokens.js';
import { signUp } from '../../support/account.js';
import { client, must, SHARED } from '../../support/http.js';
import { expectNotifications, useChannels } from '../../support/notifications.js';
import { restaurant } from '../../support/restaurant.js';
import { logOf } from '../../support/servers/servers.js';
import { eventually } from '../../support/wait.js';

const RESETS = '/v1/accounts/password-resets';
const world = useChannels({
  HOTPASS_PUBLIC_URL: 'https://order.example.com',
  HOTPASS_TRUSTED_PROXIES: '1',
});
const join = (email?) => signUp({ site: world.site, email });

async function withMail() {
  const grill = await restaurant({ site: world.site });
  const { guest, id: location } = grill;
  return {
    grill,
    location,
    ask: (email, more = {}, headers = {}) =>
      guest.post(RESETS, { email, location, ...more }, headers),
    choose: (resetToken, password) => guest.post('/v1/accounts/password', { resetToken, password }),
  };
}

async function mailTo(email: string) {
  const mail = await world.mail.next(email);
  const [, page, token] = /(\S+)#reset=(\S+)/.exec(mail.text);
  return { ...mail, page, token };
}

test('a link sets a new password once, ends older tokens, and is in no log', async () => {
  const [api, ada] = [await withMail(), await join()];
  const signIn = async (password) =>
    (await api.grill.guest.post('/v1/accounts/tokens', { email: ada.email, password })).status;
  expect((await api.ask(ada.email)).status).toBe(204);
  const { page, token } = await mailTo(ada.email);
  expect(page).toBe(`https://order.example.com/order/${api.location}`);
  expect((await client(token, world.site).get('/v1/account')).status).toBe(401);

  const answers = await Promise.all([1, 2].map(() => api.choose(token, 'a new password')));
  const [won, lost] = answers.sort((a, b) => a.status - b.status).map(({ body }) => body);

  expect(lost).toMatchObject({ code: 'invalid_request', field: 'resetToken' });
  expect(await must(client(won.token, world.site).get('/v1/account'))).toEqual(ada.account);
  expect((await ada.get('/v1/account')).status).toBe(401);
  expect([await signIn(ada.password), await signIn('a new password')]).toEqual([401, 200]);
  const logs = ['api', 'worker'].map((role) => logOf(role, world.instance.dataDir)).join();
  expect(logs).toContain(RESETS);
  expect(logs).not.toContain(token);
});

test('the mail is tried again, and staff see its status but not its link', async () => {
  const [api, { email }] = [await withMail(), await join()];
  world.mail.refusals.set(email, 451);
  await must(api.ask(email));
  await expectNotifications(api.grill, [
    { status: 'pending', reason: expect.stringContaining('451') },
  ]);

  world.mail.refusals.delete(email);

  const { token } = await mailTo(email);
  const shown = await expectNotifications(api.grill, [{ status: 'sent', reader: 'guest' }]);
  expect(JSON.stringify(shown)).not.toContain(token);
});

test('the link goes to the public address whatever the request says, in the language asked for', async () => {
  const [api, { email }] = [await withMail(), await join()];

  await must(api.ask(email, { language: 'es' }, { 'x-forwarded-host': 'other.example.com' }));

  expect(await mailTo(email)).toMatchObject({
    page: `https://order.example.com/order/${api.location}`,
    text: expect.stringContaining('Abre este enlace'),
  });
});

test('the answers do not tell who has an account, and one mailbox gets three messages', async () => {
  const [api, ada, stranger] = [await withMail(), await join(), `${randomUUID()}@example.com`];
  const alias = await join(ada.email.replace('@', '+more@'));
  const gone = await join();
  world.mail.refusals.set(gone.email, 550);

  for (const email of [stranger, gone.email, ada.email]) {
    const statuses = [];
    for (let count = 0; count < 4; count++) statuses.push((await api.ask(email)).status);
    expect(statuses).toEqual([204, 204, 204, 429]);
  }

  expect((await api.ask(alias.email)).status).toBe(429);
  await eventually(() => expect(world.mail.to(ada.email)).toHaveLength(3));
  expect(world.mail.to(stranger)).toEqual([]);
  expect((await api.ask(stranger, { location: 'nowhere' })).body.field).toBe('location');
});

test("neither an old link nor an account's own token sets a password", async () => {
  const ada = await signUp();
  const claims = { kind: 'reset', accountId: ada.account.id, generation: 1 };
  const expired = await new Tokens(SHARED.secret).sign(claims, Date.now() - 1000);

  for (const resetToken of [expired, ada.token, 'nonsense']) {
    const { body } = await client().post('/v1/accounts/password', {
      resetToken,
      password: 'a new password',
    });
    expect(body).toMatchObject({ status: 400, field: 'resetToken' });
  }
});

test('without a mail server, a guest is told so', async () => {
  const { id: location } = await restaurant();
  const { body } = await client().post(RESETS, { email: 'ada@example.com', location });

  expect(body).toMatchObject({ status: 409, code: 'conflict' });
});
