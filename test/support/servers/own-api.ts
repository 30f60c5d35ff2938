import { Ports } from '../../../cli/local/ports.js';
import { launch } from '../../cli/hotpass.js';
import { newFolder } from '../../cli/local/machine.js';
import { client, must, SHARED } from '../http.js';
import { eventually } from '../wait.js';

/** A second API on the shared servers, with settings of its own. `cleanUp` stops it. */
export async function ownApi(settings: NodeJS.ProcessEnv) {
  const port = await new Ports(await newFolder()).choose('api');
  const running = launch(['api'], {
    TEMPORAL_ADDRESS: process.env.TEST_TEMPORAL_ADDRESS,
    MONGODB_URI: process.env.TEST_MONGODB_URI,
    REDIS_URL: process.env.TEST_REDIS_URL,
    HOTPASS_SECRET: SHARED.secret,
    HOTPASS_PORT: String(port),
    ...settings,
  });
  const site = { url: `http://127.0.0.1:${port}`, secret: SHARED.secret };
  await eventually(() => must(client(undefined, site).get('/readyz')));
  return { ...running, site };
}
