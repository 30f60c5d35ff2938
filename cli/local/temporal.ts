import { execFile } from 'node:child_process';
import path from 'node:path';
import { Connection } from '@temporalio/client';
import { msToTs } from '@temporalio/common/lib/time';
import type { LocalServer } from './local-server.js';
import { LOOPBACK } from './ports.js';

const NAMESPACE = 'default';
const RETENTION = '30 days';
const USUAL_UI_PORT = 8233;
const TIMEOUT_MS = 5_000;
/** Newer versions of the Web UI call home for news unless told not to; older ones refuse the flag. */
const NO_NEWS = '--ui-disable-news-fetch';

export const temporal: LocalServer = {
  name: 'temporal',
  program: 'temporal',
  variable: 'TEMPORAL_ADDRESS',

  async plan(folder, ports, program) {
    const port = await ports.choose('temporal');
    const uiPort = await ports.choose('temporal-ui', { usual: USUAL_UI_PORT });
    const address = `${LOOPBACK}:${port}`;
    const uiUrl = `http://${LOOPBACK}:${uiPort}`;
    return {
      address,
      uiUrl,
      args: [
        ...['server', 'start-dev', '--ip', LOOPBACK, '--port', `${port}`],
        ...['--ui-port', `${uiPort}`, ...((await knows(program, NO_NEWS)) ? [NO_NEWS] : [])],
        ...['--db-filename', path.join(folder, 'temporal.db')],
        ...['--sqlite-pragma', 'journal_mode=WAL', '--sqlite-pragma', 'synchronous=FULL'],
      ],
      // Its heap is small, so Go's default would collect it several times a second.
      env: { GOGC: '400', GOMEMLIMIT: '1GiB' },
      async setUp() {
        await fetch(uiUrl, { method: 'HEAD', signal: AbortSignal.timeout(TIMEOUT_MS) });
        await setUpNamespace(address);
      },
    };
  },
};

/** A program that cannot even print its help fails again when it is started, with its own words. */
function knows(program: string, flag: string): Promise<boolean> {
  return new Promise((resolve) => {
    execFile(program, ['server', 'start-dev', '--help'], { timeout: 30_000 }, (_error, help) => {
      resolve(help.includes(flag));
    });
  });
}

async function setUpNamespace(address: string): Promise<void> {
  const connection = Connection.lazy({ address, interceptors: [] });
  const { workflowService } = connection;
  try {
    await connection.withDeadline(Date.now() + TIMEOUT_MS, async () => {
      await workflowService.updateNamespace({
        namespace: NAMESPACE,
        config: { workflowExecutionRetentionTtl: msToTs(RETENTION) },
      });
      // A new namespace can be updated before the services that run workflows have heard of it.
      await workflowService.describeTaskQueue({
        namespace: NAMESPACE,
        taskQueue: { name: 'readiness' },
      });
    });
  } finally {
    await connection.close();
  }
}
