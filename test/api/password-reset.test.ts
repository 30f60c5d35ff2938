import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { Tokens } from '../../platform/tokens.js';
import { cleanUp } from '../cli/local/machine.js';
import { signUp } from '../support/account.js';
import { client, must, SHARED } from '../support/http.js';
import { ownApi } from '../support/own-api.js';
import { restaurant } from '../support/restaurant.js';
import { eventually } from '../support/wait.js';

const RESETS = '/v1/accounts/password-resets';
const inbox = [];
const server = new SMTPServer({
  authOptional: true,
  disabledCommands: ['STARTTLS'],
  disableReverseLookup: true,
  onRcptTo({ address }, _session, done) {
    done(address.startsWith('gone') && Object.assign(new Error('Gone'), { responseCode: 550 }));
  },
  async onData(stream, { envelope }, done) {
    inbox.push({ to: envelope.rcptTo[0].address, text: unquote(await text(stream)) });
    done();
  },
});

beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => new Promise((done) => server.close(done)));
afterEach(cleanUp);

/** Undoes quoted-printable, as far as ASCII goes. */
function unquote(raw: string) {
  return raw.replaceAll('=\r\n', '').replaceAll('=3D', '=');
}

async function withMail(settings = {}) {
  const api = await ownApi({
    SMTP_URL: `smtp://127.0.0.1:${server.server.address().port}`,
    MAIL_FROM: 'orders@example.com',
    ...settings,
  });
  const { id: location } = await restaurant();
  const guest = client(undefined, api.site);
  return {
    ...api,
    location,
    ask: (email, more = {}, headers = {}) =>
      guest.post(RESETS, { email, location, ...more }, headers),
    choose: (resetToken, password) => guest.post('/v1/accounts/password', { resetToken, password }),
  };
}

function mailTo(email: string) {
  return eventually(() => {
    const mail = inbox.find(({ to }) => to === email);
    const [, page, token] = /(\S+)#reset=(\S+)/.exec(mail.text);
    return { ...mail, page, token };
  });
}

test('a link sets a new password once, ends older tokens, and is in no log', async () => {
  const [api, ada] = [await withMail(), await signUp()];
  const signIn = async (password) =>
    (await client().post('/v1/accounts/tokens', { email: ada.email, password })).status;
  expect((await api.ask(ada.email)).status).toBe(204);
  const { page, token } = await mailTo(ada.email);
  expect(page).toBe(`${api.site.url}/order/${api.location}`);
  expect((await client(token).get('/v1/account')).status).toBe(401);

  const answers = await Promise.all([1, 2].map(() => api.choose(token, 'a new password')));
  const [won, lost] = answers.sort((a, b) => a.status - b.status).map(({ body }) => body);

  expect(lost).toMatchObject({ code: 'invalid_request', field: 'resetToken' });
  expect(await must(client(won.token).get('/v1/account'))).toEqual(ada.account);
  expect((await ada.get('/v1/account')).status).toBe(401);
  expect([await signIn(ada.password), await signIn('a new password')]).toEqual([401, 200]);
  const { stdout, stderr } = await api.stop('SIGTERM');
  expect(stdout).toContain(RESETS);
  expect(stdout + stderr).not.toContain(token);
});

test('the link goes to the public address whatever the request says, in the language asked for', async () => {
  const api = await withMail({
    HOTPASS_PUBLIC_URL: 'https://order.example.com',
    HOTPASS_TRUSTED_PROXIES: '1',
  });
  const { email } = await signUp();

  await must(api.ask(email, { language: 'es' }, { 'x-forwarded-host': 'other.example.com' }));

  expect(await mailTo(email)).toMatchObject({
    page: `https://order.example.com/order/${api.location}`,
    text: expect.stringContaining('Abre este enlace'),
  });
});

test('the answers do not tell who has an account, and one mailbox gets three messages', async () => {
  const [api, ada, stranger] = [await withMail(), await signUp(), `${randomUUID()}@example.com`];
  const alias = await signUp({ email: ada.email.replace('@', '+more@') });
  const gone = await signUp({ email: `gone-${randomUUID()}@example.com` });

  for (const email of [stranger, gone.email, ada.email]) {
    const statuses = [];
    for (let count = 0; count < 4; count++) statuses.push((await api.ask(email)).status);
    expect(statuses).toEqual([204, 204, 204, 429]);
  }

  expect((await api.ask(alias.email)).status).toBe(429);
  await eventually(() => expect(inbox.filter(({ to }) => to === ada.email)).toHaveLength(3));
  expect(inbox.filter(({ to }) => to === stranger)).toEqual([]);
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
