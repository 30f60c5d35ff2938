import { randomBytes, randomUUID } from 'node:crypto';
import { jwtVerify } from 'jose';
import { deliveryIdOf, jobIdOf } from '../../../providers/delivery/doordash-requests.js';
import { doorDashBooks, type Step } from './doordash-books.js';
import { serveJson } from './json-server.js';
import { Refusal, route } from './server.js';

const MAX_TOKEN_SECONDS = 1_800;
const WEBHOOK_TRIES = 3;
const WEBHOOK_TIMEOUT_MS = 10_000;

/** DoorDash Drive v2: quoting, creating, reading and cancelling a delivery. */
export async function startDoorDash() {
  const account = { developerId: randomUUID(), keyId: randomUUID(), secret: randomBytes(32) };
  const books = doorDashBooks();
  let webhookUrl: string | null = null;

  const routes = {
    'POST /drive/v2/quotes': (request) => books.quote(request),
    'POST /drive/v2/deliveries': (request) => books.create(request),
    'GET /drive/v2/deliveries/:id': (_, id) => books.get(id),
    'PUT /drive/v2/deliveries/:id/cancel': (_, id) => {
      void notify(books.cancel(id));
      return books.get(id);
    },
  };

  async function answerTo(call) {
    if (!(await isSignedBy(account, call.headers.authorization))) {
      return { status: 401, body: { code: 'authentication_error', message: 'Bad token.' } };
    }
    const missing = new Refusal(404, { code: 'unknown_path', message: 'No such path.' });
    return route(routes, call, JSON.parse(call.body || '{}'), missing);
  }

  async function notify(event: object) {
    for (let tries = 0; tries < WEBHOOK_TRIES && webhookUrl; tries += 1) {
      if (await isAccepted(webhookUrl, event)) return true;
    }
    return false;
  }

  const server = await serveJson(answerTo, { code: 'service_fault', message: 'Try again later.' });
  return {
    ...server,
    env: {
      DOORDASH_DEVELOPER_ID: account.developerId,
      DOORDASH_KEY_ID: account.keyId,
      DOORDASH_SIGNING_SECRET: account.secret.toString('base64url'),
      DOORDASH_API_BASE: server.url,
    },
    /** Oldest first, in DoorDash's own fields, each with its `jobId`. */
    deliveries: () =>
      [...books.deliveries].map(([id, delivery]) => ({ ...delivery, jobId: jobIdOf(id) })),
    /** Takes effect at once. The promise says whether a webhook was sent and got a 200. */
    advance: (jobId: string, step: Step) => notify(books.advance(deliveryIdOf(jobId), step)),
    /** Overwrites fields of a delivery, and sends no webhook. */
    amend(jobId: string, fields: object) {
      Object.assign(books.get(deliveryIdOf(jobId)), fields);
    },
    /** `invalid_` and a field's name is a 400 about that field. Any other code is a 422's reason. */
    refuseNext(code: string) {
      books.refusals.push(code);
    },
    sendWebhooksTo(url: string | null) {
      webhookUrl = url;
    },
    stop() {
      webhookUrl = null;
      return server.stop();
    },
  };
}

async function isSignedBy({ developerId, keyId, secret }, authorization = '') {
  const token = await jwtVerify(/^Bearer (.+)$/.exec(authorization)?.[1] ?? '', secret, {
    algorithms: ['HS256'],
    audience: 'doordash',
    issuer: developerId,
    maxTokenAge: MAX_TOKEN_SECONDS,
  }).catch(() => null);
  if (token?.protectedHeader['dd-ver'] !== 'DD-JWT-V1') return false;
  const { kid, iat, exp } = token.payload;
  return kid === keyId && exp - iat <= MAX_TOKEN_SECONDS;
}

async function isAccepted(url: string, event: object) {
  try {
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(event),
      signal: AbortSignal.timeout(WEBHOOK_TIMEOUT_MS),
    });
    await response.arrayBuffer();
    return response.status === 200;
  } catch {
    return false;
  }
}
