import { once } from 'node:events';
import { checkGivenSettings } from '../../platform/config.js';
import type { Crew } from '../../simulator/crew.js';
import { accessTo } from '../connect.js';
import { startCooks } from '../demo/cooks.js';
import { DEMO_ID } from '../demo/location.js';
import { setUpDemo } from '../demo/set-up.js';
import { demoLinks, firstOrder } from '../demo/welcome.js';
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
