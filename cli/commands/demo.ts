import { connect, type Target } from '../connect.js';
import { DEMO_ID } from '../demo/location.js';
import { setUpDemo } from '../demo/set-up.js';
import { catchInterruption } from '../interruption.js';
import { printResult, showProgress } from '../terminal.js';

export type DemoOptions = Target & { json?: boolean };

export async function demo(options: DemoOptions): Promise<void> {
  const access = await connect(options);
  showProgress('Setting up the demo restaurant');
  const { name } = await setUpDemo(access, catchInterruption());
  printResult(options, { location: DEMO_ID, name }, [`${name} takes orders at /order/${DEMO_ID}.`]);
}
