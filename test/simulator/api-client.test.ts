import { ApiClient, type Call } from '../../simulator/api-client.js';
import { cleanUp } from '../cli/local/machine.js';
import { standInApi, type Reply } from './stand-in-api.js';

const CHECKOUT: Call = { method: 'POST', path: '/orders', body: {}, idempotencyKey: 'the-key' };

afterEach(cleanUp);

test('a call is repeated with the same key until its answer is final', async () => {
  const replies: Reply[] = ['hang up', [503, {}], [202, {}], [429, {}], [201, { id: 'order-1' }]];
  const keys: unknown[] = [];
  const { url } = await standInApi(({ headers }) => {
    return replies[keys.push(headers['idempotency-key']) - 1];
  });

  expect(await new ApiClient({ url, token: 't' }).ask(CHECKOUT)).toEqual({ id: 'order-1' });
  expect(keys).toEqual(replies.map(() => 'the-key'));
});

test('a refusal is a value to who asks, and a failure to who demands', async () => {
  const refusal = { code: 'sold_out', detail: 'The soup is sold out.' };
  const { url } = await standInApi(() => [409, { status: 409, ...refusal }]);
  const api = new ApiClient({ url, token: 't' });

  expect(await api.ask(CHECKOUT)).toEqual({ refusal });
  await expect(api.demand(CHECKOUT)).rejects.toThrow(refusal.detail);
});

test.each<[Reply, string]>([
  ['hang up', 'Cannot reach Hotpass'],
  ['say nothing', 'Cannot reach Hotpass'],
  [[503, {}], 'keeps answering with status 503'],
  [[500, { code: 'internal', detail: 'A bug.' }], 'unexpected answer (status 500)'],
  [[200, undefined], 'unexpected answer (status 200)'],
])('a server whose every reply is %j is given up on', async (reply, message) => {
  const { url } = await standInApi(() => reply);
  const api = new ApiClient({ url, token: 't' }, { patienceMs: 1_000 });

  await expect(api.ask(CHECKOUT)).rejects.toThrow(message);
});

test('an abort ends a call that is under way, with its reason', async () => {
  const stop = new AbortController();
  const { url } = await standInApi(() => {
    stop.abort(new Error('Closing time'));
    return 'say nothing';
  });
  const api = new ApiClient({ url, token: 't' }, { signal: stop.signal });

  await expect(api.ask(CHECKOUT)).rejects.toThrow('Closing time');
});
