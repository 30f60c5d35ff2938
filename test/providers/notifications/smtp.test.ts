import { once } from 'node:events';
import { createServer } from 'node:net';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { SmtpMailer } from '../../../providers/notifications/mail/smtp.js';

const inbox = [];
const server = new SMTPServer({
  authOptional: true,
  disabledCommands: ['STARTTLS'],
  disableReverseLookup: true,
  allowInsecureAuth: true,
  onAuth: (_login, _session, done) => done(new Error('Invalid username or password')),
  onRcptTo({ address }, _session, done) {
    const responseCode = { 'busy@example.com': 451, 'gone@example.com': 550 }[address];
    done(responseCode && Object.assign(new Error(`No mail for ${address}`), { responseCode }));
  },
  async onData(stream, { envelope }, done) {
    inbox.push({ to: envelope.rcptTo.map(({ address }) => address), raw: await text(stream) });
    done();
  },
});
let mailer;

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  mailer = new SmtpMailer(`smtp://127.0.0.1:${server.server.address().port}`, 'orders@example.com');
});
afterAll(() => new Promise((done) => server.close(done)));

const send = (to, subject = 'Ready') =>
  mailer.send({ id: 'o1-ready', to, subject, text: 'Your food is ready.' });

test("a message goes to its one reader under a fixed id, and a location's name adds no header", async () => {
  expect(await send('guest@example.com', 'Grill\r\nBcc: other@example.com')).toEqual({
    status: 'sent',
  });

  expect(inbox).toEqual([
    {
      to: ['guest@example.com'],
      raw: expect.stringContaining('Message-ID: <o1-ready@example.com>'),
    },
  ]);
  expect(inbox[0].raw).not.toMatch(/^Bcc:/m);
});

test.each(['a@example.com, b@example.com', 'a@example.com\r\nb@example.com'])(
  '%j is not one address, and nobody gets the mail',
  async (to) => {
    const before = inbox.length;
    expect(await send(to)).toEqual({ status: 'failed', error: 'This is not one e-mail address.' });
    expect(inbox).toHaveLength(before);
  },
);

test('a server that never greets is given up on, to be tried again', async () => {
  const silent = createServer().listen(0, '127.0.0.1');
  await once(silent, 'listening');
  const hanging = new SmtpMailer(`smtp://127.0.0.1:${silent.address().port}`, 'orders@example.com');

  const sending = hanging.send({ id: 'o1', to: 'guest@example.com', subject: '', text: '' });

  await expect(sending).rejects.toThrow('The mail server did not answer (ETIMEDOUT).');
  silent.close();
});

test('a refusal is final and a delay is thrown, and neither quotes the address', async () => {
  expect(await send('gone@example.com')).toEqual({
    status: 'failed',
    error: 'The mail server refused it with 550.',
  });
  await expect(send('busy@example.com')).rejects.toThrow(/^The mail server put it off with 451\.$/);
});

test('a wrong password keeps the mail for later', async () => {
  const url = `smtp://grill:wrong@127.0.0.1:${server.server.address().port}`;

  const sending = new SmtpMailer(url, 'Grill <orders@example.com>').send({
    id: 'o1',
    to: 'guest@example.com',
    subject: '',
    text: '',
  });

  await expect(sending).rejects.toThrow('The mail server did not accept the user and password.');
});
