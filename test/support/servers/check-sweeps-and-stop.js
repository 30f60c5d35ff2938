import { findUnsweptChanges } from '../sweeps/coverage.js';
import stopServers from './stop-servers.js';

/** The slow suites' global teardown. After a whole run, it fails for a form that was not swept. */
export default async function checkSweepsAndStop(run) {
  try {
    if (run.testPathPatterns.isSet() || run.testNamePattern || run.onlyFailures) return;
    const { TEST_URL: url, TEST_DATA_DIR: dataDir } = process.env;
    const unswept = await findUnsweptChanges({ url, dataDir });
    if (unswept.length > 0)
      throw new Error(`Use each of these in a browser test:\n${unswept.join('\n')}`);
  } finally {
    await stopServers();
  }
}
