import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { inspect } from 'node:util';
import { holdKey } from '../../../domain/payments/payments.js';
import { SquareProvider } from '../../../providers/payments/square/square-provider.js';
import { StripeProvider } from '../../../providers/payments/stripe/stripe-provider.js';
import { newId } from '../../support/stand-ins/server.js';
import { startSquare } from '../../support/stand-ins/square.js';
import { startStripe } from '../../support/stand-ins/stripe.js';

const running = [];

afterEach(() => Promise.all(running.splice(0).map((stop) => stop())));

export async function openStripe() {
  const standIn = await startStripe();
  running.push(standIn.stop);
  const connect = (options = {}) =>
    new StripeProvider({
      secretKey: standIn.env.STRIPE_SECRET_KEY,
      webhookSecret: standIn.env.STRIPE_WEBHOOK_SECRET,
      apiBase: standIn.url,
      ...options,
    });
  const inbox = await openInbox('stripe-signature');
  standIn.sendWebhooksTo(inbox.url);
  return { standIn, connect, inbox, ...till(connect(), standIn.tokens, null) };
}

export async function openSquare() {
  const standIn = await startSquare();
  running.push(standIn.stop);
  const inbox = await openInbox('x-square-hmacsha256-signature');
  standIn.sendWebhooksTo(inbox.url);
  const connect = (options = {}) =>
    new SquareProvider({
      accessToken: standIn.env.SQUARE_ACCESS_TOKEN,
      webhookSignatureKey: standIn.env.SQUARE_WEBHOOK_SIGNATURE_KEY,
      webhookUrl: inbox.url,
      apiBase: standIn.url,
      ...options,
    });
  return { standIn, connect, inbox, ...till(connect(), standIn.tokens, standIn.locationId) };
}

/** A location of its own that takes payments through `provider`. */
export function till(provider, tokens, providerLocation) {
  const place = { locationId: newId('at-'), providerLocation, currency: 'USD' };

  function newHold(amount = 2000, details = {}) {
    const orderId = newId('');
    const unsent = { reference: null, begunAt: Date.now() };
    return { ...place, key: holdKey(orderId, 'p1'), orderId, amount, ...unsent, ...details };
  }
  async function held(amount?, details?) {
    const hold = newHold(amount, details);
    const { reference } = await provider.authorize(hold, { token: tokens.ok() });
    return { ...hold, reference };
  }
  async function captured(amount?, details?) {
    const hold = await held(amount, details);
    await provider.capture(hold, hold.amount);
    return hold;
  }
  async function listed(from = Date.now() - 600_000, to = Date.now() + 60_000) {
    const payments = [];
    for await (const page of provider.list(place, from, to)) payments.push(...page);
    return payments;
  }
  const card = (kind = 'ok') => ({ token: tokens[kind]() });
  return { provider, place, card, newHold, held, captured, listed };
}

/** Keeps the webhooks that it accepts, after turning away `failures` of them. */
async function openInbox(header: string) {
  const server = createServer(async (request, response) => {
    const body = await buffer(request);
    if (inbox.failures > 0) {
      inbox.failures -= 1;
      response.statusCode = 500;
    } else inbox.received.push({ body, signature: request.headers[header] });
    response.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  running.push(() => server.close().closeAllConnections());
  const inbox = {
    url: `http://127.0.0.1:${server.address().port}/webhooks`,
    failures: 0,
    received: [],
    readBy: (provider) =>
      Promise.all(inbox.received.map((each) => provider.readWebhook(each.body, each.signature))),
  };
  return inbox;
}

/** The kind of fault that a call ends in, once it is seen to give nothing away. */
export async function faultOf(call: Promise<unknown>, standIn) {
  const fault = await call.then(
    () => null,
    (error) => error,
  );
  expect(fault).toMatchObject({ name: 'ProviderFault' });
  expect(fault).not.toHaveProperty('cause');
  const printed = inspect(fault, { depth: null, showHidden: true });
  expect(standIn.secrets().filter((secret) => printed.includes(secret))).toEqual([]);
  return fault.kind;
}
