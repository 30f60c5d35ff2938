import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { expectCount, expectText, openPaired, press, useBrowser } from '../../support/browser.js';
import { SHARED } from '../../support/http.js';
import { restaurant } from '../../support/restaurant.js';
import { eventually } from '../../support/wait.js';

const open = useBrowser();
const ticket = (page, order) =>
  page.getByRole('article', { name: `Order ${order.number}`, exact: true });
const wires = [];
afterEach(() => wires.splice(0).forEach((wire) => wire.close()));

/** The network between one tablet and Hotpass, which a test can cut, or have swallow everything. */
async function network() {
  const sockets = new Set();
  let state = 'up';
  const server = createServer((near) => {
    if (state === 'cut') return near.destroy();
    const far = connect(Number(new URL(SHARED.url).port), '127.0.0.1');
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.on('data', (data) => state === 'up' && to.write(data)).on('error', () => undefined);
      from.on('close', () => state !== 'silent' && to.destroy());
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const set = (next) => {
    state = next;
    if (next !== 'silent') sockets.forEach((socket) => socket.destroy());
  };
  wires.push({ close: () => (set('cut'), server.close()) });
  return { set, site: { url: `http://127.0.0.1:${server.address().port}` } };
}

async function setUp(options = {}, settings = {}) {
  const [place, wire] = [
    await restaurant({ autoAccept: { screen: false }, ...settings }),
    await network(),
  ];
  const page = await openPaired(open, place, 'kitchen', { site: wire.site, ...options });
  await expectText(page.getByRole('main'), /All clear/);
  return { place, wire, page };
}

test('a feed that silently stops is announced within 15 seconds', async () => {
  const { place, wire, page } = await setUp({ prepare: (page) => page.clock.install() });
  await ticket(page, await place.place({ burger: 1 })).waitFor();
  await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 1000);

  wire.set('silent');
  await page.clock.runFor(14_000);

  await expectText(page.getByRole('alert'), /OFFLINE/);
  await expectCount(page.getByRole('article'), 1);
});

test('of three orders that came while it was offline, one cancelled, a tablet shows two', async () => {
  const { place, wire, page } = await setUp();
  wire.set('cut');
  await expectText(page.getByRole('alert'), /OFFLINE/);
  const orders = [
    await place.place({ burger: 1 }),
    await place.place({ burger: 2 }),
    await place.place({ double: 1 }),
  ];
  await place.admin.post(`/v1/orders/${orders[1].id}/cancel`);

  wire.set('up');

  await expectCount(page.getByRole('alert'), 0);
  expect(await page.getByRole('article').getByRole('heading').allInnerTexts()).toEqual([
    '#1',
    '#3',
  ]);
});

test('a tablet that is back tells of an order that came and timed out meanwhile', async () => {
  const { place, wire, page } = await setUp({}, { acceptWithinSeconds: 2 });
  await page.waitForFunction(() => Object.keys(localStorage).some((key) => key.includes('heard')));
  wire.set('cut');
  await expectText(page.getByRole('alert'), /OFFLINE/);
  await place.settled(await place.place({ burger: 1 }));

  wire.set('up');

  await expectText(page.getByRole('alert').last(), /nobody accepted #1/);
});

test('a tablet whose connection hangs after a reload says so within five seconds', async () => {
  const { page } = await setUp({ prepare: (page) => page.clock.install() });
  await page.routeWebSocket(/live/, () => undefined);
  await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 1000);
  await page.reload();

  await eventually(async () => {
    await page.clock.runFor(10);
    expect(await page.getByRole('navigation').count()).toBe(1);
  });
  await page.clock.runFor(4_500);

  await expectText(page.getByRole('alert'), /OFFLINE/);
});

test('a bump made offline outlives a reload and counts once, and a missed cancellation is shown', async () => {
  const { place, wire, page } = await setUp();
  const [bumped, cancelled] = [await place.place({ burger: 1 }), await place.place({ burger: 1 })];
  await expectCount(page.getByRole('article'), 2);
  await page.waitForFunction(
    async () => (await navigator.serviceWorker.ready) && (await caches.match(location.pathname)),
  );
  wire.set('cut');
  await expectText(page.getByRole('alert'), /OFFLINE/);

  await press(ticket(page, bumped), 'Bump');
  await page.reload();
  await expectText(page.getByRole('alert'), /OFFLINE.*1 tap is saved/);
  expect(await page.getByRole('article').getByRole('heading').allInnerTexts()).toEqual(['#2']);
  await place.admin.post(`/v1/orders/${cancelled.id}/cancel`);
  wire.set('up');

  const { history } = await place.becomes(bumped, {
    status: 'READY_FOR_PICKUP',
    payment: { captured: 1000 },
  });
  expect(history.filter(({ to }) => to === 'READY_FOR_PICKUP')).toHaveLength(1);
  await expectText(ticket(page, cancelled), /CANCELLED/);
});

test('a missed cancellation is shown although the first try to learn of it fails', async () => {
  const { place, wire, page } = await setUp({ serviceWorkers: 'block' });
  const order = await place.place({ burger: 1 });
  await ticket(page, order).waitFor();
  wire.set('cut');
  await place.admin.post(`/v1/orders/${order.id}/cancel`);
  await page.route(`**/v1/orders/${order.id}`, (route) => route.abort(), { times: 1 });

  wire.set('up');

  await expectText(ticket(page, order), /CANCELLED/);
});

test('taps that cannot be taken just now are each sent once more, and do not multiply', async () => {
  const sent = [];
  let isRefusing = true;
  const refuseTaps = (near) => {
    const far = near.connectToServer();
    near.onMessage((message) => {
      const { type, id } = JSON.parse(message);
      if (type === 'signal') sent.push(id);
      if (type !== 'signal' || !isRefusing) far.send(message);
      else near.send(JSON.stringify({ type: 'refused', id, code: 'unavailable', detail: 'Wait.' }));
    });
  };
  const { place, page } = await setUp({
    prepare: (page) => page.routeWebSocket(/live/, refuseTaps),
  });
  const orders = [await place.place({ burger: 1 }), await place.place({ burger: 1 })];
  await expectCount(page.getByRole('article'), 2);
  for (const order of orders) await press(ticket(page, order), 'Bump');
  await eventually(() => expect(sent.length).toBeGreaterThanOrEqual(6));

  const refused = sent.length;
  isRefusing = false;

  for (const order of orders) await place.becomes(order, { status: 'READY_FOR_PICKUP' });
  expect(sent.length - refused).toBeLessThanOrEqual(3);
  expect(new Set(sent).size).toBe(2);
});
