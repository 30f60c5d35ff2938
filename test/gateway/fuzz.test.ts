import fc from 'fast-check';
import { tokenFor } from '../support/http.js';
import { restaurant } from '../support/restaurant.js';

test('any frames leave the socket working, and none is taken for an outage', async () => {
  const grill = await restaurant();
  const [order, tablet] = [await grill.place({ burger: 1 }), await grill.tablet()];
  const token = await tokenFor('manager', [grill.id]);
  const odd = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.string({ unit: 'binary' }),
    fc.constantFrom('__proto__', 'constructor', '$ne', { $ne: null }, '\0', '\ud800', '', 2 ** 53),
  );
  const mostly = (...values) => fc.oneof({ arbitrary: fc.constantFrom(...values), weight: 4 }, odd);
  const channel = fc.oneof(
    mostly(`order:${order.id}`, `menu:${grill.id}`, 'my-orders'),
    fc
      .tuple(fc.constantFrom('order', 'menu', 'board', 'kitchen'), odd)
      .map(([kind, id]) => `${kind}:${typeof id === 'string' ? id : JSON.stringify(id)}`),
  );
  const signal = {
    ...{ type: mostly('signal'), id: fc.oneof(fc.uuid(), odd), orderId: mostly(order.id) },
    ...{ action: mostly('accept', 'start', 'recall'), ticketId: odd, lineId: odd, revision: odd },
  };
  const objects = fc.oneof(
    fc.record({ type: mostly('subscribe', 'unsubscribe'), channel, token: mostly(token) }),
    fc.record(signal, { requiredKeys: ['type', 'id', 'orderId', 'action'] }),
    odd,
  );
  const frames = fc.oneof(
    { arbitrary: objects.map((value) => JSON.stringify(value)), weight: 9 },
    fc.uint8Array(),
  );

  for (const frame of fc.sample(frames, { seed: 1, numRuns: 1500 })) tablet.socket.send(frame);
  expect(await tablet.signal(order, 'hand_over')).toMatchObject({ type: 'ack' });

  expect(await grill.settled(order)).toMatchObject({ payment: { captured: 1000 } });
  const codes = new Set(tablet.frames.map(({ code }) => code));
  expect([...codes]).toEqual(expect.arrayContaining(['invalid_request', 'not_found']));
  expect(codes).not.toContain('unavailable');
});
