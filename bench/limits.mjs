// Tries each stated limit from both sides, with the heaps of the API and the worker capped.
// Exits 1 unless every case at its limit is taken, and every case past it is refused by name.
// An argument chooses the cases whose name has it.
import { randomBytes, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import sharp from 'sharp';
import { WebSocket } from 'ws';
import { megabytesOf, withHotpass } from './support.mjs';

const HEAP_MB = 256;
const [KB, MB, DAY_MS] = [1024, 1024 * 1024, 86_400_000];
const CARD = { method: 'card', token: 'sandbox_ok' };
const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const named = (n) => ({ id: `x${n}`, name: `X ${n}`, price: 1 });
const line = (more) => ({ lines: [{ item: 'soup', quantity: 1, ...more }] });
const group = (options, n = 0) => {
  const choices = times(options, (option) => named(`${n}-${option}`));
  return { id: `g${n}`, name: 'Extras', min: 0, max: Math.min(50, options), options: choices };
};

/** Each case: what is limited, its limit, how a refusal names that, and a try at any size. */
const CASES = [
  ['lines', 200, '200', (at, n) => at.order({ lines: times(n, () => line().lines[0]) })],
  ['of one line', 999, '999', (at, quantity) => at.order(line({ quantity }))],
  ['note', 500, '500', (at, n) => at.order({ note: 'é'.repeat(n) })],
  ["line's note", 500, '500', (at, n) => at.order(line({ note: 'é'.repeat(n) }))],
  ['options on a line', 50, '50', withOptions],
  ['payments', 10, '10', (at, n) => at.order({ payments: split(n) })],
  ['edits', 50, '50', edits],
  ['hours ahead', 6 * 24, '6 days|six days', ahead],
  ['body', 256 * KB, '256 KB', (at, n) => at.call('POST', '/quotes', basket().padEnd(n))],
  ['frame', 16 * KB, '16 KB', frame],
  ['id', 64, '64', (at, n) => at.dish({}, 'x'.repeat(n))],
  ['name', 200, '200', (at, n) => at.dish({ name: 'é'.repeat(n) })],
  ['description', 2000, '2,?000', (at, n) => at.dish({ description: 'é'.repeat(n) })],
  ['price', 1e9, '1,?000,?000,?000', (at, price) => at.dish({ price })],
  ['variants', 100, '100', (at, n) => at.dish({ variants: times(n, named) })],
  ['groups', 50, '50', (at, n) => at.dish({ modifierGroups: times(n, (g) => group(1, g)) })],
  ['options in a group', 100, '100', (at, n) => at.dish({ modifierGroups: [group(n)] })],
  ['page', 200, '200', (at, n) => at.call('GET', `/orders?limit=${n}`)],
  ['webhooks', 10, '10|ten', webhooks],
  ['dishes', 5000, '5,?000', dishes],
  ['ingredients', 5000, '5,?000', ingredients],
  ['menu file', 20 * MB, '20 MB', (at, n) => at.menuFile(wideFile(n))],
  ['columns', 1000, '1,?000', columns],
  ['image', 20 * MB, '20 MB', image],
  ['thousand pixels', 60_000, '60 million', pixels],
  ['sales file', 100 * MB, '100 MB', salesFile],
];

const basket = () => JSON.stringify({ type: 'pickup', ...line() });
const split = (parts) => [...times(parts - 1, () => ({ ...CARD, amount: 50 })), CARD];

async function withOptions(at, count) {
  await at.dish({ modifierGroups: [group(50), group(1, 1)] }, 'soup');
  const modifiers = [...times(50, (n) => `x0-${n}`), 'x1-0'].slice(0, count);
  return at.order(line({ modifiers }));
}

async function edits(at, count) {
  const { body } = await at.order({ payments: [{ method: 'cash' }] });
  return lastOf(count, () => at.call('POST', `/v1/orders/${body.id}/edits`, { add: line().lines }));
}

function ahead(at, hours) {
  const scheduledFor = new Date(Date.now() + (hours / 24) * DAY_MS - 60_000).toISOString();
  return at.order({ scheduledFor });
}

async function frame({ url, id }, bytes) {
  const socket = new WebSocket(`${url.replace('http', 'ws')}/v1/live`);
  const signal = AbortSignal.timeout(30_000);
  try {
    await once(socket, 'open', { signal });
    socket.send(JSON.stringify({ type: 'subscribe', channel: `board:${id}` }).padEnd(bytes));
    for (;;) {
      const body = JSON.parse((await once(socket, 'message', { signal }))[0]);
      if (body.type !== 'heartbeat') return { status: body.type === 'refused' ? 400 : 200, body };
    }
  } finally {
    socket.terminate();
  }
}

/** They are switched off, so none is ever called. */
function webhooks(at, count) {
  const body = { url: 'http://127.0.0.1:9/', events: ['stock.low'], enabled: false };
  return lastOf(count, (n) => at.call('PUT', `/webhooks/w${n}`, body));
}

async function dishes(at, count) {
  await at.menuFile(['Name,Price', ...times(count - 2, (n) => `Dish ${n},4.50`)].join('\n'));
  await at.call('GET', '/menu');
  return at.dish({});
}

async function ingredients(at, count) {
  const rows = ['Ingredient,Unit,On hand', ...times(count - 1, (n) => `Spice ${n},g,5`)];
  const imported = await at.call('POST', '/stock/import', rows.join('\n'));
  if (imported.status >= 300) return imported;
  return at.call('PUT', '/ingredients/last', { name: 'Last', unit: 'g' });
}

function wideFile(bytes) {
  const rows = times(4000, (n) => `Dish ${n},4.50,${'x'.repeat(5200)}`);
  return ['Name,Price,Remarks of our own', ...rows].join('\n').padEnd(bytes, 'x');
}

function columns(at, count) {
  const more = times(count - 2, (n) => `Own ${n}`);
  return at.menuFile(`Name,Price,${more}\nTea,2.00,${more}`);
}

async function image(at, bytes) {
  const raw = { width: 2500, height: 2500, channels: 3 };
  const noise = await sharp(randomBytes(2500 * 2500 * 3), { raw })
    .png()
    .toBuffer();
  return at.call('POST', '/images', Buffer.concat([noise], bytes));
}

async function pixels(at, thousands) {
  const create = {
    width: 10_000,
    height: Math.ceil(thousands / 10),
    channels: 3,
    background: 'red',
  };
  return at.call('POST', '/images', await sharp({ create }).png().toBuffer());
}

function salesFile(at, bytes) {
  const row = (n) => `${n},2026-03-${10 + (n % 19)} 12:00,Soup,1,4.50,${'x'.repeat(300)}`;
  const rows = [
    'Order Number,Order Date,Item Name,Quantity,Product Price,Remarks',
    ...times(309_000, row),
  ];
  const text = rows.join('\n');
  return at.call(
    'POST',
    '/history/import',
    text.slice(0, text.lastIndexOf('\n', bytes)).padEnd(bytes, 'x'),
  );
}

async function lastOf(count, send) {
  let answer;
  for (let n = 0; n < count; n++) answer = await send(n);
  return answer;
}

/** A new location that sells soup. */
async function openLocation({ url, token }) {
  const id = `limits-${randomUUID().slice(0, 8)}`;
  async function call(method, path, body) {
    const isRaw = typeof body === 'string' || body instanceof Uint8Array;
    const response = await fetch(
      url + (path.startsWith('/v1/') ? path : `/v1/locations/${id}${path}`),
      {
        method,
        headers: { authorization: `Bearer ${token}`, 'idempotency-key': randomUUID() },
        body: isRaw ? body : JSON.stringify(body),
        signal: AbortSignal.timeout(300_000),
      },
    );
    return { status: response.status, body: await response.json() };
  }
  const dish = (more, item = 'dish') =>
    call('PUT', `/menu/items/${item}`, { name: item, price: 1000, ...more });
  const purchase = { type: 'pickup', ...line(), customer: { name: 'A guest' }, payments: [CARD] };
  await call('PUT', '', { name: 'Limits', currency: 'USD', timeZone: 'UTC' });
  await dish({}, 'soup');
  return {
    url,
    id,
    call,
    dish,
    order: (more) => call('POST', '/orders', { ...purchase, ...more }),
    menuFile: (text) => call('POST', '/menu/import', text),
  };
}

const settings = {
  NODE_OPTIONS: `--max-old-space-size=${HEAP_MB}`,
  HOTPASS_WEBHOOK_NETWORKS: '127.0.0.1/32',
};
await withHotpass(
  async (hotpass) => {
    const pids = () => ['api', 'worker'].map(hotpass.pidOf).join();
    const before = pids();
    const chosen = CASES.filter(([what]) => what.includes(process.argv[2] ?? ''));
    for (const [what, limit, name, attempt] of chosen) {
      const at = await attempt(await openLocation(hotpass), limit);
      const past = await attempt(await openLocation(hotpass), limit + 1);
      const isRefused = past.status >= 400 && past.status < 500;
      const holds = at.status < 300 && isRefused && new RegExp(name).test(past.body.detail);
      if (!holds) process.exitCode = 1;
      const answers = [at, past].map(({ status, body }) => `${status} ${body.detail ?? ''}`.trim());
      console.log(JSON.stringify({ what, limit, holds, answers }));
    }
    const hasRestarted = pids() !== before;
    if (hasRestarted) process.exitCode = 1;
    console.log(JSON.stringify({ hasRestarted, peakMb: megabytesOf(hotpass, 'VmHWM') }));
  },
  { settings },
);
