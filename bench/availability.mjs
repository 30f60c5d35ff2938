// Times the live menu: from sending a count until every open menu has heard that a dish went off or came back.
import { on, once } from 'node:events';
import { WebSocket } from 'ws';
import { hardware, percentile, withHotpass } from './support.mjs';

const DISHES = 1000;
const MENUS = 100;
const COUNTS = 40;
const L = '/v1/locations/bench';

await withHotpass(async ({ url, api }) => {
  await api.put(L, { name: 'Bench', currency: 'USD', timeZone: 'UTC' });
  const names = Array.from({ length: DISHES }, (_, index) => `n${index}`);
  for (const [path, rows] of [
    ['menu', ['Name,Price', ...names.map((name) => `Dish ${name},5`)]],
    ['stock', ['Ingredient,Unit,On hand', ...names.map((name) => `${name},each,9`)]],
    ['stock', ['Dish,Ingredient,Quantity', ...names.map((name) => `Dish ${name},${name},1`)]],
  ])
    await api.demand({
      method: 'POST',
      path: `${L}/${path}/import`,
      body: Buffer.from(rows.join('\n')),
    });

  const sockets = await Promise.all(
    Array.from({ length: MENUS }, async () => {
      const socket = new WebSocket(`${url.replace('http', 'ws')}/v1/live`);
      await once(socket, 'open');
      socket.send(JSON.stringify({ type: 'subscribe', channel: 'menu:bench' }));
      await frame(socket, 'subscribed');
      return socket;
    }),
  );
  const times = [];
  for (let count = 0; count < COUNTS; count++) {
    const began = performance.now();
    const body = { kind: 'count', quantity: count % 2 };
    await Promise.all([
      ...sockets.map((socket) => frame(socket, 'availability')),
      api.demand({ method: 'POST', path: `${L}/ingredients/n0/movements`, body }),
    ]);
    times.push(Math.round(performance.now() - began));
  }
  for (const socket of sockets) socket.terminate();
  console.log(
    `${DISHES} dishes, ${MENUS} open menus: median ${percentile(times, 0.5)} ms, slowest ${percentile(times, 1)} ms`,
  );
  console.log(hardware);
});

async function frame(socket, type) {
  for await (const [data] of on(socket, 'message', { signal: AbortSignal.timeout(10_000) }))
    if (JSON.parse(data).type === type) return;
}
