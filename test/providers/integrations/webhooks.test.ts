import dns from 'node:dns/promises';
import { mayReach, readNetworks } from '../../../providers/integrations/networks.js';
import { WebhookSender } from '../../../providers/integrations/sender.js';
import { answering, endpoint, neverAnswering } from '../../support/stand-ins/endpoint.js';
import { eventually } from '../../support/wait.js';

const senderFor = (networks?: string, answerWithinMs?: number) =>
  new WebhookSender(
    { HOTPASS_SECRET: 'x'.repeat(32), HOTPASS_WEBHOOK_NETWORKS: networks },
    answerWithinMs,
  );
const sender = senderFor('127.0.0.1/32');
const messageTo = (url: string) => ({ url, id: 'e1', body: '{"dish":"Phở"}', seeds: ['a'] });

afterEach(() => jest.restoreAllMocks());

test.each([
  ...['127.0.0.1', '10.1.2.3', '172.31.0.1', '192.168.1.1', '169.254.1.1', '100.64.0.1'],
  ...['0.0.0.0', '224.0.0.1', '255.255.255.255', '168.63.129.16', '::', '::1', 'fd00::1'],
  ...['fe80::1', '::ffff:10.0.0.1', '::7f00:1', '64:ff9b::a00:1', '2002:a00:1::', 'nonsense'],
])('%s is out of reach', (address) => {
  expect(mayReach(address, 'https:', [])).toBe(false);
});

test("the internet takes HTTPS, and the operator's networks either protocol", () => {
  const allowed = readNetworks('10.0.0.0/24, fd00::/8');
  const protocols = (address) =>
    ['http:', 'https:'].filter((protocol) => mayReach(address, protocol, allowed)).join('');

  expect(['93.184.216.34', '2606:2800::1'].map(protocols)).toEqual(['https:', 'https:']);
  expect(['10.0.0.9', 'fd00::1'].map(protocols)).toEqual(['http:https:', 'http:https:']);
  expect(protocols('10.0.1.9')).toBe('');
  expect(() => readNetworks('10.0.0.0/8,10/8')).toThrow(/HOTPASS_WEBHOOK_NETWORKS.*"10\/8"/);
});

test('a message verifies with the secret of each of its seeds, and with no other', async () => {
  const receiver = await endpoint();

  const outcome = await sender.send({ ...messageTo(receiver.url), seeds: ['a', 'b'] });

  expect(outcome).toEqual({ status: 200, error: null });
  for (const seed of ['a', 'b'])
    expect(receiver.verified(sender.secretOf(seed))).toEqual([{ dish: 'Phở' }]);
  expect(() => receiver.verified(sender.secretOf('c'))).toThrow('No matching signature');
});

test.each(['127.0.0.1', 'localhost', '2130706433', '[::ffff:127.0.0.1]'])(
  'loopback as %s is reached only where the operator allows it',
  async (host) => {
    const receiver = await endpoint();
    const url = receiver.url.replace('127.0.0.1', host);

    expect((await senderFor().refuseUrl(url)).refusal.detail).toContain('internal address');
    expect((await senderFor().send(messageTo(url))).error).toContain('internal address');
    expect(receiver.requests).toEqual([]);
    expect(await sender.refuseUrl(url)).toBeNull();
  },
);

test('a name is checked at each request, which goes to the address that was checked', async () => {
  const receiver = await endpoint();
  const url = receiver.url.replace('127.0.0.1', 'hooks.localhost');
  const lookup = jest.spyOn(dns, 'lookup');

  const strict = senderFor('127.0.0.2/32');
  lookup.mockResolvedValue([{ address: '127.0.0.2', family: 4 }]);
  expect(await strict.refuseUrl(url)).toBeNull();
  lookup.mockResolvedValue([{ address: '127.0.0.1', family: 4 }]);
  expect((await strict.send(messageTo(url))).error).toContain('internal address');
  expect((await sender.send(messageTo(url))).status).toBe(200);
  lookup.mockRejectedValue(new Error('ENOTFOUND'));
  expect((await sender.send(messageTo(url))).error).toContain('No address was found');
  expect(receiver.requests).toHaveLength(1);
});

test('a redirect is not followed', async () => {
  const elsewhere = await endpoint();
  const receiver = await endpoint(answering(307, { location: elsewhere.url }));

  expect((await sender.send(messageTo(receiver.url))).status).toBe(307);
  expect(elsewhere.requests).toEqual([]);
});

test('Retry-After is read, and an endless body is not', async () => {
  const receiver = await endpoint((_request, response) =>
    response.writeHead(429, { 'retry-after': '120' }).write('and so on'),
  );

  expect(await sender.send(messageTo(receiver.url))).toMatchObject({ retryAfterMs: 120_000 });
});

test('silence and a closed port are outcomes, which do not repeat the URL', async () => {
  const [silent, closed] = [await endpoint(neverAnswering), await endpoint()];
  await closed.close();

  expect(await senderFor('127.0.0.1/32', 200).send(messageTo(silent.url))).toEqual({
    status: null,
    error: 'No answer within 0.2 seconds.',
  });
  expect(await sender.send(messageTo(closed.url))).toEqual({
    status: null,
    error: 'The connection failed: ECONNREFUSED.',
  });
});

test("a worker's shutdown is not the endpoint's failure", async () => {
  const silent = await endpoint(neverAnswering);
  const shutdown = new AbortController();
  const sending = sender.send(messageTo(silent.url), shutdown.signal);
  await eventually(() => expect(silent.requests).toHaveLength(1));

  shutdown.abort(new Error('Shutting down'));

  await expect(sending).rejects.toThrow('Shutting down');
});
