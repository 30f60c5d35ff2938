// Sends generated requests to every route of a Hotpass of its own, and fails on any 5xx or hang.
// Needs `schemathesis` on PATH. Arguments go to its `run`.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { L, LOCATION, openRestaurant } from './chaos/menu.mjs';
import { withHotpass } from './support.mjs';

/** These would call an address that the generator made up, or take the location away. */
const LEFT_OUT =
  '^(DELETE /v1/locations/\\{location\\}$|PUT /v1/locations/\\{location\\}(/webhooks/.*)?$)';

await withHotpass(async ({ url, token, api, dataDir }) => {
  await openRestaurant(api, 'sandbox');
  const body = { kind: 'count', quantity: 1_000_000 };
  await api.demand({ method: 'POST', path: `${L}/ingredients/patty/movements`, body });
  const order = await api.demand({
    method: 'POST',
    path: `${L}/orders`,
    idempotencyKey: randomUUID(),
    body: {
      type: 'pickup',
      lines: [{ item: 'burger', quantity: 1 }],
      customer: { name: 'A guest' },
      payments: [{ method: 'card', token: 'sandbox_ok' }],
    },
  });
  const known = { location: LOCATION, order: order.id, ingredient: 'patty' };
  const lines = Object.entries(known).map(([name, value]) => `"path.${name}" = "${value}"`);
  await writeFile(path.join(dataDir, 'schemathesis.toml'), ['[parameters]', ...lines].join('\n'));

  const options = {
    url,
    header: `Authorization: Bearer ${token}`,
    checks: 'not_a_server_error',
    'request-timeout': 20,
    'exclude-name-regex': LEFT_OUT,
    // That check is about its own generator, which nested option groups slow down.
    'suppress-health-check': 'too_slow',
  };
  const args = [
    ...['run', `${url}/v1/openapi.json`],
    ...Object.entries(options).map(([name, value]) => `--${name}=${value}`),
    ...process.argv.slice(2),
  ];
  const run = spawn('schemathesis', args, { cwd: dataDir, stdio: 'inherit', timeout: 60 * 60_000 });
  process.exitCode = (await once(run, 'exit'))[0] ?? 1;
});
