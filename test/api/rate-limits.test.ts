import { randomUUID } from 'node:crypto';
import { Redis } from 'ioredis';
import { createRateLimits } from '../../store/redis/rate-limits.js';
import { cleanUp } from '../cli/local/machine.js';
import { signUp } from '../support/account.js';
import { client, must, tokenFor } from '../support/http.js';
import { ownApi } from '../support/servers/own-api.js';
import { purchase, restaurant } from '../support/restaurant.js';

const redis = new Redis(`${process.env.TEST_REDIS_URL}`);
let site;
let addressesUsed = 0;

// Behind a proxy each test has an address of its own, and loopback's counts stay free for the rest.
beforeAll(async () => ({ site } = await ownApi({ HOTPASS_TRUSTED_PROXIES: '1' })));
afterAll(async () => {
  redis.disconnect();
  await cleanUp();
});

const newAddress = () => `192.0.2.${++addressesUsed}`;

function from(address: string, token?: string) {
  return (path, body, { key = randomUUID(), method = 'POST' } = {}) =>
    client(token, site).call(method, path, body, {
      'x-forwarded-for': address,
      'idempotency-key': key,
    });
}

function useUp(limit: string, address: string, tries: number) {
  const limits = createRateLimits(redis);
  return Promise.all(Array.from({ length: tries }, () => limits[limit].take(address)));
}

function expectLimited({ status, body, headers }, maxSeconds: number) {
  expect([status, body.code]).toEqual([429, 'rate_limited']);
  expect(Number(headers.get('retry-after'))).toBeGreaterThan(0);
  expect(Number(headers.get('retry-after'))).toBeLessThanOrEqual(maxSeconds);
}

test("an address has 1,200 checkouts a minute; repeats and staff's orders do not count", async () => {
  const [grill, ada, address, key] = [
    await restaurant(),
    await signUp(),
    newAddress(),
    randomUUID(),
  ];
  const [path, body] = [`${grill.path}/orders`, purchase({ fries: 1 })];
  await useUp('checkouts', `default/${address}`, 1199);

  const last = await must(from(address)(path, body, { key }));

  const refusedKey = randomUUID();
  expectLimited(await from(address)(path, body, { key: refusedKey }), 60);
  expectLimited(await from(address, ada.token)(path, body), 60);
  expectLimited(await from(`${newAddress()}, ${address}`)(path, body), 60);
  expect((await must(from(address)(path, body, { key }))).id).toBe(last.id);
  expect((await from(address, await tokenFor('counter', [grill.id]))(path, body)).status).toBe(201);
  expect((await from(newAddress())(path, body, { key: refusedKey })).status).toBe(201);
});

test('with no trusted proxy, a forwarded address is ignored', async () => {
  const [grill, address] = [await restaurant(), newAddress()];
  await useUp('checkouts', `default/${address}`, 1200);

  const { status } = await grill.guest.post(`${grill.path}/orders`, purchase({ fries: 1 }), {
    'x-forwarded-for': address,
    'idempotency-key': randomUUID(),
  });

  expect(status).toBe(201);
});

test('after fifty different unknown codes, an address is told nothing about any code', async () => {
  const [grill, address] = [await restaurant(), newAddress()];
  await must(grill.admin.put(`${grill.path}/promotions/hello`, { percentOff: 10 }));
  const guest = from(address);
  const basket = (promoCode) => ({
    type: 'pickup',
    lines: [{ item: 'fries', quantity: 1 }],
    promoCode,
  });
  const cart = await must(guest(`${grill.path}/carts`, basket()));
  const ways = [
    (code) => guest(`${grill.path}/quotes`, basket(code)),
    (code) => guest(`${grill.path}/carts`, basket(code)),
    (code) => guest(`${grill.path}/carts/${cart.id}`, basket(code), { method: 'PUT' }),
    (code) => guest(`${grill.path}/orders`, purchase({ fries: 1 }, { promoCode: code })),
  ];
  const [quote] = ways;

  for (let count = 0; count < 50; count++) {
    const { body } = await ways[count % ways.length](`guess-${count}`);
    expect((body.refusal ?? body).code).toBe('promo_unavailable');
  }
  expect((await quote('GUESS-0')).body.code).toBe('promo_unavailable');
  expect((await quote('hello')).status).toBe(200);
  expectLimited(await quote('one-more'), 600);

  for (const way of ways) expectLimited(await way('hello'), 600);
  expect((await quote(undefined)).status).toBe(200);
  const till = from(address, await tokenFor('counter', [grill.id]));
  expect((await till(`${grill.path}/quotes`, basket('hello'))).status).toBe(200);
  expect((await from(newAddress())(`${grill.path}/quotes`, basket('hello'))).status).toBe(200);
});

test('ten wrong passwords stop that address from trying that account, and nobody else', async () => {
  const [{ email, password }, neighbour, address] = [await signUp(), await signUp(), newAddress()];
  const path = '/v1/accounts/tokens';
  for (let count = 0; count < 10; count++)
    expect((await from(address)(path, { email, password: 'a guess' })).status).toBe(401);

  expectLimited(await from(address)(path, { email, password }), 900);
  expect((await from(address)(path, { email: neighbour.email, password })).status).toBe(200);
  expect((await from(newAddress())(path, { email, password })).status).toBe(200);
});

test('sign-ups, sign-ins and resets share 300 tries for an address', async () => {
  const [address, email, password] = [
    newAddress(),
    `${randomUUID()}@example.com`,
    'a long password',
  ];
  const guest = from(address);
  await useUp('accounts', address, 299);
  await must(guest('/v1/accounts', { email, password, name: 'Ada' }));

  expectLimited(await guest('/v1/accounts', { email: `x${email}`, password, name: 'Ada' }), 600);
  expectLimited(await guest('/v1/accounts/tokens', { email, password }), 600);
  expectLimited(await guest('/v1/accounts/password-resets', { email, location: 'soho' }), 600);
  expectLimited(await guest('/v1/accounts/password', { resetToken: 'any', password }), 600);
});

test('the limits hold while Redis is away', async () => {
  const away = new Redis(`${process.env.TEST_REDIS_URL}`, { lazyConnect: true });
  away.disconnect();
  const { resetMails } = createRateLimits(away);
  for (let count = 0; count < 3; count++) expect(await resetMails.take('ada')).toBeNull();

  expect(await resetMails.check('ada')).toBeNull();
  expect(await resetMails.take('ada')).toMatchObject({ refusal: { code: 'rate_limited' } });
  expect(await resetMails.check('ada')).toMatchObject({ refusal: { code: 'rate_limited' } });
});
