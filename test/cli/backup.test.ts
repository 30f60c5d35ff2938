import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { Header, Parser } from 'tar';
import { restoreBackup } from '../../cli/backup/restore.js';
import { HOUR, iso } from '../../domain/time.js';
import { UserError } from '../../platform/user-error.js';
import { client, must, tokenFor } from '../support/http.js';
import { ownInstance } from '../support/servers/own-instance.js';
import { purchase, restaurant } from '../support/restaurant.js';
import { connect } from '../support/socket.js';
import { eventually } from '../support/wait.js';
import { expectFailure, HOTPASS, hotpass } from './hotpass.js';
import { cleanUp, newFolder, OWN_SERVERS, start } from './local/machine.js';
import { logOf } from '../support/servers/servers.js';

const KEYS = { HOTPASS_ENCRYPTION_KEYS: `spring:${randomUUID()}` };
const PATTIES = 1000;
const SLOW_MS = 240_000;

let original, grill, orders, file, written;
/** Each checkout of the rush: its key, its answer, and when that came. */
const rush = [];

beforeAll(async () => {
  original = await ownInstance(KEYS);
  grill = await restaurant({ site: original.site, patties: PATTIES });
  const scheduledFor = iso(Math.ceil(Date.now() / HOUR + 2) * HOUR);
  orders = {
    held: await grill.place({ burger: 1 }),
    cooking: await grill.place({ double: 1 }),
    scheduled: await grill.place({ burger: 3 }, { scheduledFor }),
  };
  await (await grill.tablet()).signal(orders.cooking, 'start');
  await grill.becomes(orders.cooking, { status: 'PREPARING' });

  let isOver = false;
  const guests = [1, 2].map(async () => {
    while (!isOver) {
      const key = randomUUID();
      const { status, body } = await grill.checkOut({ burger: 1 }, {}, key);
      rush.push({ key, status, id: body.id, at: Date.now() });
    }
  });
  file = path.join(await mkdtemp(path.join(tmpdir(), 'hotpass-backup-')), 'monday.tar.gz');
  const ending = await hotpass(['backup', file, '--data', original.dataDir, '--json']);
  isOver = true;
  await Promise.all(guests);
  if (ending.code !== 0) throw new Error(ending.stderr);
  written = JSON.parse(ending.stdout);
}, SLOW_MS);

afterEach(cleanUp);

afterAll(async () => {
  await original.stop();
  await rm(path.dirname(file), { recursive: true });
});

test('a backup is one private file, costs no order, and names the keys that it lacks', async () => {
  expect(written).toMatchObject({ file, needs: ['HOTPASS_ENCRYPTION_KEYS'] });
  expect((await stat(file)).mode & 0o777).toBe(0o600);
  expect(await readdir(path.dirname(file))).toEqual(['monday.tar.gz']);
  expect(rush.filter(({ status }) => status !== 201 && status !== 202)).toEqual([]);
  expect(gunzipSync(await readFile(file)).includes(KEYS.HOTPASS_ENCRYPTION_KEYS.slice(7))).toBe(
    false,
  );
});

test(
  'open orders finish beside the original, after a second backup of the stopped copy',
  async () => {
    const [first, second] = [await newFolder(), path.join(await newFolder(), 'new', 'data')];
    const again = path.join(await newFolder(), 'again.tar.gz');
    const succeeded = { code: 0, stderr: '' };
    expect(await hotpass(['restore', file, '--data', first], KEYS)).toMatchObject(succeeded);
    expect(await hotpass(['backup', again, '--data', first])).toMatchObject(succeeded);
    expect(await hotpass(['restore', again, '--data', second], KEYS)).toMatchObject(succeeded);
    const { url } = await start(second, { env: { ...process.env, ...KEYS }, roleScript: HOTPASS });

    await eventually(() => expect(logOf('worker', second)).toContain('asking its provider'));

    // The original's tokens are good here only if its secret came along.
    const site = { url, secret: original.site.secret };
    const admin = client(await tokenFor('admin', [], site), site);
    const read = ({ id }) => must(admin.get(`/v1/orders/${id}`));
    const before = rush.filter(({ at }) => at < Date.parse(written.takenAt));
    expect(before.length).toBeGreaterThan(0);
    expect(before.length).toBeLessThan(rush.length);
    for (const order of before) await read(order);
    expect(await read(orders.cooking)).toMatchObject({ status: 'PREPARING' });

    // Each guest asks again, so that an order caught half-way could be lost or doubled.
    const repeated = await Promise.all(
      rush.map(({ key }) =>
        eventually(async () => {
          const answer = await client(undefined, site).post(
            `${grill.path}/orders`,
            purchase({ burger: 1 }),
            { 'idempotency-key': key },
          );
          expect([200, 201]).toContain(answer.status);
          return answer.body;
        }),
      ),
    );
    expect(repeated.map(({ id }) => id)).toEqual(rush.map(({ id }) => id));

    const cancel = `/v1/orders/${orders.scheduled.id}/cancel`;
    await must(admin.post(cancel, { reason: 'Plans changed' }));
    const tablet = await connect(site);
    await tablet.subscribe(`kitchen:${grill.id}`, await tokenFor('kitchen', [grill.id], site));
    const served = [orders.held, orders.cooking, ...repeated];
    for (const order of served) await tablet.signal(order, 'hand_over');
    const settled = { settledAt: expect.any(String) };
    for (const order of served) {
      const payment = { captured: order.id === orders.cooking.id ? 1400 : 1000 };
      await eventually(async () =>
        expect(await read(order)).toMatchObject({ status: 'COMPLETED', payment, ...settled }),
      );
    }
    await eventually(async () =>
      expect(await read(orders.scheduled)).toMatchObject({
        status: 'CANCELLED',
        payment: { captured: 0 },
        ...settled,
      }),
    );

    expect(await must(admin.get(`${grill.path}/ingredients/patty`))).toMatchObject({
      onHand: PATTIES - 3 - rush.length,
      reserved: 0,
    });
    expect(await must(admin.get(`${grill.path}/reconciliation`))).toMatchObject({
      balanced: true,
      problems: [],
    });
    expect(await grill.read(orders.cooking)).toMatchObject({ status: 'PREPARING' });
  },
  SLOW_MS,
);

test('a file that cannot be trusted is refused, and leaves nothing', async () => {
  const [bytes, entries] = [await readFile(file), await entriesOf(file)];
  const manifest = JSON.parse(entries['manifest.json']);
  const changed = (change) => ({
    ...entries,
    'manifest.json': JSON.stringify({ ...manifest, ...change }),
  });
  const { secret, ...withoutSecret } = entries;
  const temporal = { name: 'Temporal', version: '1.2.3' };
  const cases = [
    [bytes.subarray(0, bytes.length / 2), 'cut short'],
    [bytes.subarray(0, -4), 'cut short'],
    [archive({ ...entries, secret: Buffer.from(secret).reverse() }), 'has been altered'],
    [archive(withoutSecret), 'has been altered'],
    [archive(changed({ formatVersion: 2 })), 'has backup format 2'],
    [archive(changed({ servers: { ...manifest.servers, temporal } })), 'needs Temporal 1.2,'],
    [archive({ ...entries, '../../escaped': 'x' }), 'out of the data folder'],
    [archive({ 'menu.csv': 'name,price' }), 'is not a Hotpass backup'],
    ['name,price\n', 'is not a Hotpass backup'],
  ];
  const folder = await newFolder();
  const bad = path.join(folder, 'bad.tar.gz');
  const options = { env: { ...process.env, ...KEYS }, signal: new AbortController().signal };

  for (const [content, sentence] of cases) {
    await writeFile(bad, content);
    const failure = await restoreBackup(bad, `${folder}/a/b`, options).catch((error) => error);
    expect(failure).toBeInstanceOf(UserError);
    expect(failure.message).toContain(sentence);
    expect(await readdir(folder)).toEqual(['bad.tar.gz']);
  }
});

test('restore needs the keys, and an empty folder', async () => {
  const data = path.join(await newFolder(), 'data');
  const restore = ['restore', file, '--data', data];
  const wrong = { HOTPASS_ENCRYPTION_KEYS: `spring:${randomUUID()}` };

  expectFailure(await hotpass(restore, wrong), 'set HOTPASS_ENCRYPTION_KEYS with the key "spring"');
  expect(existsSync(data)).toBe(false);

  await mkdir(data);
  await writeFile(path.join(data, 'secret'), 'mine');
  expectFailure(await hotpass(restore, KEYS), 'already holds data');
  expect(await readdir(data)).toEqual(['secret']);
});

test('backup writes no half of an install, and over no file', async () => {
  const [data, out] = [await newFolder(), await newFolder()];
  expectFailure(await hotpass(['backup', out, '--data', data]), 'No Hotpass has run in');
  await start(data, { env: OWN_SERVERS });

  expectFailure(await hotpass(['backup', out, '--data', data]), 'of your own (TEMPORAL_ADDRESS)');
  expectFailure(await hotpass(['backup', file, '--data', original.dataDir]), 'already exists');
  expect(await readdir(out)).toEqual([]);
});

async function entriesOf(file) {
  const entries = {};
  const parser = new Parser({
    onReadEntry: (entry) => void entry.concat().then((bytes) => (entries[entry.path] = bytes)),
  });
  const ended = once(parser, 'end');
  parser.end(await readFile(file));
  await ended;
  return eventually(() => {
    expect(Object.keys(entries)).toHaveLength(
      JSON.parse(entries['manifest.json']).files.length + 1,
    );
    return entries;
  });
}

/** By hand, because `tar` itself will not write a path that leaves its folder. */
function archive(entries) {
  const blocks = Object.entries(entries).flatMap(([name, content]) => {
    const body = Buffer.from(content);
    const header = new Header({ path: name, size: body.length, type: 'File', mode: 0o600 });
    header.encode();
    return [header.block, body, Buffer.alloc(-body.length & 511)];
  });
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(1024)]), { level: 1 });
}
