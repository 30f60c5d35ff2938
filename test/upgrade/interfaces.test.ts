import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { Redis } from 'ioredis';
import mongoose from 'mongoose';
import { STREAMS } from '../../domain/integrations/events.js';
import { WEBHOOK_EVENTS } from '../../domain/integrations/webhooks.js';
import { afterTest, cleanUp } from '../cli/local/machine.js';
import { purchase } from '../support/restaurant.js';
import { eventually } from '../support/wait.js';
import { RELEASED, startInstall, TODAY } from './installs.js';
import { L, openRestaurant } from './restaurant.js';
import { apiBreaks, schemaBreaks } from './schema-breaks.js';
import { actionsAt, beginService } from './service.js';

const PAGES = [
  ...['order', 'kiosk', 'kitchen', 'counter', 'board', 'tables', 'notifications'].map(
    (page) => `/${page}/grill`,
  ),
  ...['/courier', '/office', '/reference', '/healthz', '/readyz', '/metrics'],
];

const missingFrom = (now: string[], before: string[]) => before.filter((it) => !now.includes(it));

let today;
beforeAll(async () => (today = await interfacesOf(TODAY)));

describe.each(RELEASED)("today's code keeps what $version offered", (release) => {
  let released;
  beforeAll(async () => (released = await interfacesOf(release)));

  test('every route, with its requests and answers', () => {
    expect(Object.keys(released.api.paths).length).toBeGreaterThan(100);
    expect(apiBreaks(released.api, today.api)).toEqual([]);
  });

  test('every frame that a client may send', () => {
    const schemas = [released.clientFrames, today.clientFrames];
    expect(schemaBreaks('request', ...schemas, schemas, 'frame')).toEqual([]);
  });

  test('every field that the same service shows in answers, frames and events', () => {
    expect(missingFrom(today.shapes, released.shapes)).toEqual([]);
  });

  test('every command and flag, and none needs more', () => {
    const breaks = Object.entries(released.commands).flatMap(([name, { takes, needs }]) => {
      const now = today.commands[name];
      if (!now) return [`${name} is gone`];
      return [
        ...missingFrom(now.takes, takes).map((what) => `${name} no longer takes ${what}`),
        ...missingFrom(needs, now.needs).map((what) => `${name} now needs ${what}`),
      ];
    });
    expect(released.commands['hotpass menu import'].takes).toContain('--dry-run');
    expect(breaks).toEqual([]);
  });

  test.each(['settings', 'workflows', 'activities', 'collections', 'pages'])('its %s', (kind) => {
    expect(released[kind].length).toBeGreaterThan(10);
    expect(missingFrom(today[kind], released[kind])).toEqual([]);
  });
});

/** What a release says of itself, and what it shows while it runs a whole service. */
async function interfacesOf(hotpass) {
  const describe = [`${__dirname}/describe-release.js`, hotpass.folder];
  const { stdout } = await promisify(execFile)(process.execPath, describe, { timeout: 120_000 });
  const install = await startInstall(hotpass);
  const grill = await openRestaurant(install.url, await install.adminToken());
  const board = await grill.listen('board:grill');
  await grill.listen('my-orders', grill.member.token);
  await (
    await beginService(grill)
  )();
  await causeEveryOtherFrame(grill);
  await board.next({ type: 'heartbeat' });
  for (const frame of grill.sockets.flatMap(({ frames }) => frames))
    grill.shapes.note(`frame ${frame.type} on ${frame.channel?.replace(/:.*/, '')}`, frame);
  await noteEvents(grill, install.servers.REDIS_URL);

  const mongo = new mongoose.mongo.MongoClient(install.servers.MONGODB_URI);
  afterTest(() => mongo.close());
  const statuses = await Promise.all(PAGES.map((page) => fetch(install.url + page)));
  const interfaces = {
    ...JSON.parse(stdout),
    api: await (await fetch(`${install.url}/v1/openapi.json`)).json(),
    shapes: grill.shapes.list(),
    collections: (await mongo.db().collections()).map(({ collectionName }) => collectionName),
    pages: PAGES.filter((_page, index) => statuses[index].ok),
  };
  await cleanUp();
  return interfaces;
}

/** And the events that a quiet service lacks. */
async function causeEveryOtherFrame(grill) {
  const { manager } = grill;
  const menu = await grill.listen('menu:grill');
  for (const [type, change] of Object.entries({
    availability: () => manager.put(`${L}/86/items/double`, {}),
    option_availability: () => manager.put(`${L}/86/options/extra-patty`, {}),
    portions: () => manager.put(`${L}/portions/soup`, { left: 3 }),
    menu: () => manager.put(`${L}/menu/items/tea`, { name: 'Tea', price: 200 }),
    variant_availability: () =>
      manager.post(`${L}/ingredients/milk/movements`, { kind: 'count', quantity: 0 }),
  })) {
    await change();
    await menu.next({ type });
  }

  await manager.put(L, { ...(await manager.get(L)), id: undefined, acceptWithinSeconds: 2 });
  const unaccepted = await grill.anyone.post(`${L}/orders`, purchase({ fries: 1 }));
  const tracking = await grill.listen(`order:${unaccepted.id}`, unaccepted.accessToken);
  await actionsAt(grill).settled(unaccepted);
  await tracking.next({ type: 'order', order: { status: 'CANCELLED' } });
  await (await grill.listen('kitchen:grill', grill.kitchen.token)).signal(unaccepted, 'start');
}

async function noteEvents({ shapes }, redisUrl: string) {
  const redis = new Redis(redisUrl);
  afterTest(() => redis.disconnect());
  await eventually(async () => {
    const types = [];
    for (const stream of STREAMS) {
      for (const [, fields] of await redis.xrange(stream, '-', '+')) {
        const entry = Object.fromEntries(
          fields.flatMap((name, index) => (index % 2 === 0 ? [[name, fields[index + 1]]] : [])),
        );
        types.push(entry.event_type);
        const event = { ...entry, payload: JSON.parse(entry.payload) };
        shapes.note(`event ${entry.event_type} on ${stream}`, event);
      }
    }
    expect(missingFrom(types, WEBHOOK_EVENTS)).toEqual([]);
  });
}
