import { once } from 'node:events';
import { SHARED, tokenFor } from '../support/http.js';
import { restaurant } from '../support/restaurant.js';
import { logOf } from '../support/servers/servers.js';
import { connect } from '../support/socket.js';
import { eventually } from '../support/wait.js';

test('a tablet that was offline gets each open order once, and then every change', async () => {
  const grill = await restaurant();
  const orders = [
    await grill.place({ burger: 1 }),
    await grill.place({ fries: 1 }),
    await grill.place({ double: 1 }),
  ];
  await grill.admin.post(`/v1/orders/${orders[1].id}/cancel`);

  const tablet = await grill.tablet();
  expect(tablet.frames[0]).toMatchObject({
    type: 'snapshot',
    orders: [{ id: orders[0].id }, { id: orders[2].id }],
  });

  const later = await grill.place({ fries: 1 });
  await tablet.next({ type: 'order', order: { id: later.id, status: 'ORDER_PLACED' } });
  await tablet.signal(later, 'hand_over');
  await tablet.next((frame) => frame.order?.id === later.id && frame.order.settledAt);
  const versions = tablet.frames
    .filter((frame) => frame.order?.id === later.id)
    .map(({ order }) => order.version);
  expect(versions).toEqual([...new Set(versions)].sort((a, b) => a - b));
});

test('an order is ready with its last ticket, and a recall takes it back', async () => {
  const grill = await restaurant();
  const order = await grill.place({ burger: 1, fries: 1 });
  const tablet = await grill.tablet();

  await tablet.signal(order, 'ready', { ticketId: order.tickets[1].id });
  await grill.becomes(order, {
    status: 'PREPARING',
    tickets: [{ status: 'new' }, { status: 'ready' }],
  });
  await tablet.signal(order, 'ready', { ticketId: order.tickets[0].id });
  await grill.becomes(order, { status: 'READY_FOR_PICKUP' });
  await tablet.signal(order, 'recall', { ticketId: order.tickets[1].id });

  expect(await grill.becomes(order, { status: 'PREPARING' })).toMatchObject({
    tickets: [{ status: 'ready' }, { status: 'cooking' }],
  });
});

test('a bump that is sent again after a reconnect counts once, even after the order closed', async () => {
  const grill = await restaurant();
  const order = await grill.place({ burger: 1 });
  const first = await grill.tablet();
  await first.signal(order, 'ready', { id: 'bump-1' });
  await first.signal(order, 'recall');

  const reloaded = await grill.tablet();
  expect(await reloaded.signal(order, 'ready', { id: 'bump-1' })).toEqual({
    type: 'ack',
    id: 'bump-1',
  });
  await reloaded.signal(order, 'hand_over');
  const { history } = await grill.settled(order);

  expect(history.slice(-4).map(({ to }) => to)).toEqual([
    'READY_FOR_PICKUP',
    'PREPARING',
    'READY_FOR_PICKUP',
    'COMPLETED',
  ]);
  expect(history.at(-1).at).toBe(history.at(-2).at);
  expect((await reloaded.signal(order, 'ready', { id: 'bump-1' })).type).toBe('ack');
  expect(await reloaded.signal(order, 'ready')).toMatchObject({
    type: 'refused',
    code: 'too_late',
  });
});

test('a signal that cannot apply is refused after its ack', async () => {
  const grill = await restaurant();
  const order = await grill.place({ burger: 1 });
  const tablet = await grill.tablet();

  const { id } = await tablet.signal(order, 'ready', { ticketId: 'no-such-ticket' });

  expect(await tablet.next({ type: 'refused', id })).toMatchObject({ code: 'not_found' });
  expect((await grill.read(order)).status).toBe('ORDER_PLACED');
});

test('a guest follows their own order, and the board shows numbers and nothing else', async () => {
  const grill = await restaurant();
  const order = await grill.place({ burger: 1 }, { note: 'For the birthday table' });
  const [phone, board] = [await connect(), await connect()];
  expect(await phone.subscribe(`order:${order.id}`, order.accessToken)).toMatchObject({
    orders: [{ id: order.id }],
  });
  await board.subscribe(`board:${grill.id}`);

  await (await grill.tablet()).signal(order, 'ready');

  const own = await phone.next({ order: { status: 'READY_FOR_PICKUP' } });
  expect(JSON.stringify(own)).not.toContain('test-kitchen');
  const shown = await board.next({ order: { status: 'READY_FOR_PICKUP' } });
  expect(Object.keys(shown.order).sort()).toEqual([
    'id',
    'number',
    'promisedAt',
    'status',
    'type',
    'version',
  ]);
});

test('channels and signals are refused to those without the right', async () => {
  const [grill, rival] = [await restaurant(), await restaurant()];
  const [order, other] = [await grill.place({ burger: 1 }), await grill.place({ burger: 1 })];
  const socket = await connect();
  const kitchen = `kitchen:${grill.id}`;
  const codeOf = async (channel, token?) => (await socket.subscribe(channel, token)).code;

  expect(await codeOf(kitchen)).toBe('unauthenticated');
  expect(await codeOf(kitchen, 'forged')).toBe('unauthenticated');
  expect(await codeOf(kitchen, order.accessToken)).toBe('forbidden');
  expect(await codeOf(kitchen, await tokenFor('stock', [grill.id]))).toBe('forbidden');
  expect(await codeOf(kitchen, await tokenFor('manager', [rival.id]))).toBe('forbidden');
  expect(await codeOf(`order:${other.id}`, order.accessToken)).toBe('forbidden');
  expect(await codeOf('board:nowhere')).toBe('not_found');
  expect((await socket.signal(order, 'ready')).code).toBe('forbidden');
  expect((await (await rival.tablet()).signal(order, 'ready')).code).toBe('forbidden');
  expect((await (await grill.tablet('counter')).signal(order, 'ready')).code).toBe('forbidden');
  expect((await grill.read(order)).status).toBe('ORDER_PLACED');
});

test.each([
  ['not JSON', '{"type":', { code: 'invalid_request' }],
  ['not an object', '[]', { code: 'invalid_request' }],
  ['of no known type', { type: 'shout' }, { code: 'invalid_request', field: 'type' }],
  [
    'with no known action',
    { type: 'signal', id: 's1', orderId: 'o', action: 'burn' },
    { id: 's1', field: 'action' },
  ],
  [
    'for no known channel',
    { type: 'subscribe', channel: 'cellar:x' },
    { channel: 'cellar:x', field: 'channel' },
  ],
  [
    'too large',
    { type: 'subscribe', channel: 'x'.repeat(17_000) },
    { code: 'too_large', detail: 'A frame has at most 16 KB.' },
  ],
])('a frame that is %s is refused, and the socket lives on', async (_what, frame, refusal) => {
  const socket = await connect();

  socket.send(frame);

  expect(await socket.next({ type: 'refused' })).toMatchObject(refusal);
  expect((await socket.subscribe('board:nowhere')).code).toBe('not_found');
});

test.each([132_000, 5_000_000])(
  'a frame of %i bytes is refused by name before its socket closes',
  async (bytes) => {
    const { socket, send, frames } = await connect();

    send('x'.repeat(bytes));

    expect((await once(socket, 'close'))[0]).toBe(1009);
    expect(frames).toContainEqual({
      type: 'refused',
      code: 'too_large',
      detail: 'A frame has at most 16 KB.',
    });
  },
);

test('a socket gets heartbeats while it answers pings, and is cut off when it does not', async () => {
  const [alive, silent] = [await connect(), await connect(undefined, { autoPong: false })];

  await once(silent.socket, 'close');

  expect(alive.socket.readyState).toBe(alive.socket.OPEN);
  expect(await alive.next({ type: 'heartbeat' })).toEqual({
    type: 'heartbeat',
    at: expect.stringMatching(/^\d{4}-.*Z$/),
  });
});

test('a reader that falls far behind is cut off, and the others go on', async () => {
  const grill = await restaurant();
  const lines = Array.from({ length: 200 }, () => ({
    item: 'fries',
    quantity: 1,
    note: 'x'.repeat(500),
  }));
  const order = await grill.place(lines);
  // Compressed, these snapshots would all fit into the network's own buffers.
  const stuck = await connect(SHARED, { perMessageDeflate: false });
  const healthy = await grill.tablet();
  const subscribe = {
    type: 'subscribe',
    channel: `kitchen:${grill.id}`,
    token: await tokenFor('kitchen', [grill.id]),
  };

  // Each subscription is answered with a snapshot of 170 KB, which this reader never takes.
  stuck.socket.pause();
  for (let count = 0; count < 200; count++) stuck.send(subscribe);
  await eventually(() => expect(logOf('api')).toContain('A reader fell behind'));
  stuck.socket.resume();
  await eventually(() => expect(stuck.socket.readyState).toBe(stuck.socket.CLOSED));

  expect(stuck.frames.length).toBeLessThan(200);
  await healthy.signal(order, 'accept');
  await healthy.next({ order: { status: 'ORDER_CONFIRMED' } });
});

test('a large snapshot is compressed on the wire', async () => {
  const grill = await restaurant();
  await Promise.all(Array.from({ length: 16 }, () => grill.place({ fries: 1 })));

  const { frames, socket } = await grill.tablet();

  expect(frames[0].orders).toHaveLength(16);
  expect(socket._socket.bytesRead).toBeLessThan(JSON.stringify(frames[0]).length / 4);
});
