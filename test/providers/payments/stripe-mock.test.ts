import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { homedir } from 'node:os';
import { createInterface } from 'node:readline';
import { openStripe } from './paying.js';

const CHECKERS = `${process.env.XDG_CACHE_HOME ?? `${homedir()}/.cache`}/hotpass/checkers/bin`;

let mock, url;

// Stripe's own server, which checks a request against Stripe's specification and keeps no state.
beforeAll(async () => {
  const env = { PATH: `${CHECKERS}:${process.env.PATH}` };
  mock = spawn('stripe-mock', ['-http-addr', '127.0.0.1:0'], {
    env,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  await once(mock, 'spawn').catch(() => {
    throw new Error('stripe-mock is missing. Run scripts/install-checkers.sh.');
  });
  for await (const line of createInterface(mock.stdout)) {
    url = /Listening for HTTP at address: (\S+)/.exec(line)?.[1];
    if (url) break;
  }
  mock.stdout.resume();
});
afterAll(() => mock.kill());

/** The mock is one API version behind the SDK, and that version took `card_present` under this name. */
const inMocksVersion = (body: string) =>
  body.replace(/allowed_(payment_method_types[^=]*=card_present)/, '$1');

/** Null if Stripe's specification allows the request. */
async function objectionTo({ method, path, query, body }) {
  const answer = await fetch(`http://${url}${path}?${query}`, {
    method,
    body: method === 'GET' ? undefined : inMocksVersion(body),
    headers: {
      authorization: 'Bearer sk_test_123',
      'content-type': 'application/x-www-form-urlencoded',
    },
    signal: AbortSignal.timeout(10_000),
  });
  return answer.ok ? null : `${method} ${path}: ${(await answer.json()).error.message}`;
}

async function doEverything({ standIn, connect, newHold, held, captured, listed, card }) {
  const provider = connect({ returnUrl: 'https://order.example.com' });
  const saved = await provider.saveCard('account', card());
  await provider.authorize(newHold(), saved);
  await provider.forgetCard(saved);
  await provider.saveCard('account', card('threeDSecure'));
  await provider.void(await held());
  const paid = await captured();
  await provider.refund(paid, { key: 'refund', amount: 100 });
  await provider.findDispute(standIn.dispute(paid.reference));
  await provider.find(paid);
  await listed();

  const location = { id: 'grill', name: 'Grill', address: '1 High Street', currency: 'USD' };
  const pair = () =>
    provider.readers.pair({
      id: 'one',
      name: 'Front',
      registrationCode: 'simulated-wpe',
      location,
    });
  await pair();
  standIn.terminal.addLocation('Grill');
  const hold = newHold(1000, { reader: { ...(await pair()), asksForTip: true } });
  const request = await provider.readers.request(hold);
  await provider.readers.watch(hold, request);
  await provider.readers.withdraw(hold, request);
}

test('every request that Hotpass sends to Stripe passes Stripe’s specification', async () => {
  const stripe = await openStripe();
  await doEverything(stripe);

  const calls = stripe.standIn.calls();
  const objections = await Promise.all(calls.map(objectionTo));

  expect([...new Set(objections.filter(Boolean))]).toEqual([]);
  // The stand-in has a route for each request that any test makes.
  const isUsed = (route) =>
    calls.some(({ method, path }) =>
      new RegExp(`^${route.replace(':id', '[^/]+')}$`).test(`${method} ${path}`),
    );
  expect(stripe.standIn.routeNames().filter((route) => !isUsed(route))).toEqual([]);
});

test('the mock does object to a field that Stripe does not have', async () => {
  const body = 'amount=100&currency=usd&captur_method=manual';

  expect(
    await objectionTo({ method: 'POST', path: '/v1/payment_intents', query: '', body }),
  ).toMatch(/captur_method|additional properties/);
});
