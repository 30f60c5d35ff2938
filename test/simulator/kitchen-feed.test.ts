import { once } from 'node:events';
import { cleanUp } from '../cli/local/machine.js';
import { feedWithGateway, order } from './stand-in-gateway.js';

const SUBSCRIBE = { type: 'subscribe', channel: 'kitchen:cafe', token: 'cook' };

afterEach(cleanUp);

test('across a broken connection each version is seen once, and what closed is gone', async () => {
  const { feed, gateway } = await feedWithGateway();
  const seen: string[] = [];
  feed.on('order', ({ id, version }) => seen.push(`${id} ${version}`));
  expect(await gateway.next()).toEqual(SUBSCRIBE);
  gateway.send({ type: 'snapshot', orders: [order('soup', 2), order('pie', 1)] });
  gateway.send({ type: 'order', order: order('soup', 1) });

  gateway.hangUp();
  expect(await gateway.next()).toEqual(SUBSCRIBE);
  gateway.send({ type: 'snapshot', orders: [order('soup', 2), order('tea', 1)] });

  expect(await once(feed, 'gone')).toEqual(['pie']);
  expect(seen).toEqual(['soup 2', 'pie 1', 'tea 1']);
});

test('only a signal without an answer is sent again after a reconnection', async () => {
  const { feed, gateway } = await feedWithGateway();
  await gateway.next();
  gateway.send({ type: 'snapshot', orders: [] });
  for (const orderId of ['acknowledged', 'overtaken', 'unanswered']) feed.signal(orderId, 'ready');
  gateway.send({ type: 'ack', id: (await gateway.next()).id });
  gateway.send({ type: 'refused', id: (await gateway.next()).id, code: 'too_late' });
  const unanswered = await gateway.next();

  gateway.hangUp();
  await gateway.next();
  gateway.send({ type: 'snapshot', orders: [] });

  expect(await gateway.next()).toEqual(unanswered);
});

test('a signal that the gateway could not store is sent again under the same id', async () => {
  const { feed, gateway } = await feedWithGateway();
  await gateway.next();
  gateway.send({ type: 'snapshot', orders: [] });
  feed.signal('soup', 'accept');
  const signal = await gateway.next();

  gateway.send({ type: 'refused', id: signal.id, code: 'unavailable' });

  expect(await gateway.next()).toEqual(signal);
});

test('a connection without heartbeats is replaced', async () => {
  const { gateway } = await feedWithGateway({ silenceMs: 300 });

  expect([await gateway.next(), await gateway.next()]).toEqual([SUBSCRIBE, SUBSCRIBE]);
});

test('missing rights are a failure', async () => {
  const { feed, gateway } = await feedWithGateway();
  await gateway.next();

  gateway.send({ type: 'refused', code: 'forbidden', detail: 'Not your kitchen.' });

  expect(await once(feed, 'failure')).toMatchObject([{ message: 'Not your kitchen.' }]);
});
