import { createHmac } from 'node:crypto';
import { listen } from './listen.js';

const [SID, TOKEN, FROM] = [`AC${'0'.repeat(32)}`, 'a-token-for-tests', '+12025550100'];

/** Like Twilio, it makes a new text of every request that it takes. */
export async function twilioStandIn() {
  const [texts, tries, stopped] = [[], [], new Set()];
  /** By number, one for each request: a status, `hang up` or `silence`. All but 4xx and 503 take the text. */
  const faults = new Map();

  const server = await listen(({ url, headers }, body) => {
    const error = (status, code, message) => [status, { status, code, message }];
    if (headers.authorization !== `Basic ${btoa(`${SID}:${TOKEN}`)}`)
      return error(401, 20003, 'Authenticate');
    if (url !== `/2010-04-01/Accounts/${SID}/Messages.json`) return error(404, 20404, 'Not found');
    const text = Object.fromEntries(new URLSearchParams(body.toString()));
    tries.push(text.To);
    if (text.From !== FROM) return error(400, 21606, 'Not your number');
    if (!/^\+\d{8,15}$/.test(text.To)) return error(400, 21211, `Invalid 'To' number: ${text.To}`);
    if (stopped.has(text.To)) return error(400, 21610, `${text.To} has unsubscribed`);
    const fault = faults.get(text.To)?.shift();
    if (fault < 500 || fault === 503) return error(fault, 20000 + fault, `Not for ${text.To}`);

    texts.push(text);
    if (fault === 'silence') return undefined;
    return fault
      ? error(fault, 20500, 'Internal')
      : [201, { sid: `SM${texts.length}`, status: 'queued' }];
  });

  function post(url, fields, token = TOKEN) {
    const signed =
      url +
      Object.keys(fields)
        .sort()
        .map((name) => name + fields[name])
        .join('');
    return fetch(url, {
      method: 'POST',
      body: new URLSearchParams(fields),
      headers: { 'x-twilio-signature': createHmac('sha1', token).update(signed).digest('base64') },
      signal: AbortSignal.timeout(30_000),
    });
  }

  return {
    ...server,
    settings: {
      TWILIO_ACCOUNT_SID: SID,
      TWILIO_AUTH_TOKEN: TOKEN,
      TWILIO_FROM: FROM,
      TWILIO_API_BASE: server.url,
      HOTPASS_SMS_COUNTRIES: 'US,ES',
    },
    options: { accountSid: SID, authToken: TOKEN, from: FROM, apiBase: server.url },
    faults,
    stopped,
    post,
    to: (number) => texts.filter(({ To }) => To === number),
    triesFor: (number) => tries.filter((tried) => tried === number).length,
    report: ({ StatusCallback, To }, fields, token?) =>
      post(StatusCallback, { To, From: FROM, ...fields }, token),
    reply(site, From, Body) {
      stopped[/^stop$/i.test(Body) ? 'add' : 'delete'](From);
      return post(`${site.url}/v1/webhooks/twilio`, { From, To: FROM, Body });
    },
  };
}
