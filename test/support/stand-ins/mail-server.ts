import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { eventually } from '../wait.js';

/** A real SMTP server. `refusals` maps an address to the code that it gets, or to a wait. */
export async function mailServer() {
  const [inbox, tries, refusals] = [[], [], new Map()];
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    async onRcptTo({ address }, _session, done) {
      tries.push(address);
      const responseCode = await refusals.get(address);
      done(responseCode && Object.assign(new Error(`No mail for ${address}`), { responseCode }));
    },
    async onData(stream, { envelope }, done) {
      const raw = await text(stream);
      inbox.push({ to: envelope.rcptTo.map(({ address }) => address).join(), raw, ...read(raw) });
      done();
    },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const to = (address) => inbox.filter((mail) => mail.to === address);
  return {
    settings: {
      SMTP_URL: `smtp://127.0.0.1:${server.server.address().port}`,
      MAIL_FROM: 'orders@example.com',
    },
    refusals,
    to,
    count: () => inbox.length,
    triesFor: (address) => tries.filter((tried) => tried === address).length,
    /** The first mail to an address whose text has these words. */
    next: (address, words = '') =>
      eventually(() => {
        const mail = to(address).find((each) => each.text.includes(words));
        if (!mail) throw new Error(`No mail to ${address} says "${words}"`);
        return mail;
      }),
    stop: () => new Promise((done) => server.close(done)),
  };
}

function read(raw: string) {
  const part = (type) => {
    const [, head, body] = new RegExp(`(Content-Type: ${type}.*?)\r\n\r\n(.*?)\r\n----_`, 's').exec(
      raw,
    );
    if (head.includes('base64')) return Buffer.from(body, 'base64').toString();
    if (!head.includes('quoted-printable')) return body;
    const joined = body.replaceAll('=\r\n', '').replaceAll('%', '%25');
    return decodeURIComponent(joined.replace(/=([\dA-F]{2})/g, '%$1'));
  };
  const head = raw.slice(0, raw.indexOf('\r\n\r\n')).replace(/\r\n\s+/g, ' ');
  if (!head.includes('multipart')) return { head, text: raw.slice(raw.indexOf('\r\n\r\n')) };
  return { head, text: part('text/plain'), html: part('text/html') };
}
