import { once } from 'node:events';
import { statfs } from 'node:fs/promises';
import { checkGivenSettings, readSettings } from '../../platform/config.js';
import { UserError } from '../../platform/user-error.js';
import type { Crew } from '../../simulator/crew.js';
import { accessTo } from '../connect.js';
import { startCooks } from '../demo/cooks.js';
import { DEMO_ID } from '../demo/location.js';
import { setUpDemo } from '../demo/set-up.js';
import { demoLinks, firstOrder } from '../demo/welcome.js';
import { checkLostOrders } from '../doctor/lost-orders.js';
import { judgeDisk } from '../doctor/machine.js';
import { catchInterruption } from '../interruption.js';
import { startInstance, type Instance } from '../local/instance.js';
import { clearProgress, print, showProgress, table } from '../terminal.js';
import { firstAdminLink } from './invite.js';

const LOOPBACK = /^(127\.[\d.]+|localhost|::1)$/;

export interface StartOptions {
  data: string;
  port: number;
  host: string;
  demo?: boolean;
  cooks: boolean;
  cancelLostOrders?: boolean;
}

/** Runs until SIGINT or SIGTERM, which is its normal end also while it is still starting. */
export async function start(options: StartOptions): Promise<void> {
  checkGivenSettings(process.env);
  const interruption = catchInterruption();
  try {
    await run(options, interruption);
  } catch (error) {
    if (!interruption.aborted) throw error;
  }
  clearProgress();
}

async function run(options: StartOptions, signal: AbortSignal): Promise<void> {
  const { data: dataDir, host, port } = options;
  const isLocalDemo = options.demo === true && LOOPBACK.test(host);
  let report = showProgress;
  const onProgress = (message: string): void => report(message);
  const instance = await startInstance({
    dataDir,
    host,
    port,
    env: {
      ...(isLocalDemo && { HOTPASS_PLAIN_PAYLOADS: 'true' }),
      ...process.env,
      HOTPASS_DEMO_LOCATION: isLocalDemo ? DEMO_ID : undefined,
    },
    signal,
    onProgress,
    beforeRoles: (env) => warnOfDamage(options, env),
  });

  let cooks: Crew | undefined;
  try {
    if (options.demo) {
      showProgress('Setting up the demo restaurant');
      const demo = await setUpDemo(await accessTo(instance), signal);
      if (options.cooks && demo.paymentProvider === 'sandbox') cooks = await startCooks(instance);
    }
    const setUpUrl = await firstAdminLink(await accessTo(instance));
    signal.throwIfAborted();
    print(welcome(instance, options, cooks !== undefined, setUpUrl));
    // All that is left to report is a restart, which belongs in a log as well.
    report = console.error;
    await once(signal, 'abort');
  } finally {
    showProgress('Stopping');
    cooks?.stop();
    await instance.stop();
  }
}

/** Only for the servers that it runs itself: any other may still be starting, and has its own operator. */
async function warnOfDamage(
  { data, cancelLostOrders }: StartOptions,
  env: NodeJS.ProcessEnv,
): Promise<void> {
  const { bavail, bsize } = await statfs(data);
  const disk = judgeDisk(bavail * bsize, 'for the data folder');
  if (disk.status === 'failed') console.error(`${disk.detail} ${disk.fix ?? ''}`);

  if (cancelLostOrders || process.env.TEMPORAL_ADDRESS || process.env.MONGODB_URI) return;
  const { status, detail } = await checkLostOrders(readSettings(env));
  if (status === 'failed')
    throw new UserError(
      `${detail.slice(0, -1)}, so restore a backup, or start with --cancel-lost-orders.`,
    );
}

function welcome(
  instance: Instance,
  { demo }: StartOptions,
  hasCooks: boolean,
  setUpUrl: string | null,
): string[] {
  const { url, temporalUiUrl } = instance;
  const links = {
    ...(demo && demoLinks(url)),
    Office: `${url}/office`,
    ...(temporalUiUrl && { 'Temporal Web UI': temporalUiUrl }),
    'API reference': `${url}/reference`,
  };
  return [
    `Ready: ${url}`,
    '',
    ...table(links),
    ...(setUpUrl
      ? ['', 'To set up your own restaurant, open this link. It works once:', '', `  ${setUpUrl}`]
      : []),
    ...(demo ? firstOrder(url, hasCooks) : []),
    '',
    'Press Ctrl-C to stop.',
  ];
}
