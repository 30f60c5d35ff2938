import { formatMoney } from '../../domain/currency.js';
import { UserError } from '../../platform/user-error.js';
import type { Access } from '../../simulator/api-client.js';
import { accessTo, connect, type Target } from '../connect.js';
import { catchInterruption } from '../interruption.js';
import { problemLines } from '../problems.js';
import { readPlan, type PlanOptions } from '../replay/plan.js';
import { runReplay, type Replayed } from '../replay/run.js';
import { counted, printResult, showProgress, table } from '../terminal.js';

export interface ReplayOptions extends PlanOptions, Target {
  json?: boolean;
}

export async function replay(ordersFile: string, options: ReplayOptions): Promise<void> {
  showProgress('Reading the files');
  const plan = await readPlan(ordersFile, options);
  const signal = catchInterruption();
  const replayed = await withInstance(options, signal, (access) =>
    runReplay(access, plan, { signal, onProgress: showProgress }),
  );

  printResult(options, replayed.figures, summary(replayed, plan.currency));
  checkOutcome(replayed);
}

async function withInstance<T>(
  target: Target,
  signal: AbortSignal,
  work: (access: Access) => Promise<T>,
): Promise<T> {
  if (target.data ?? target.url) return work(await connect(target));

  const { startTemporaryInstance } = await import('../local/temporary-instance.js');
  const env = process.env;
  const instance = await startTemporaryInstance({ env, signal, onProgress: showProgress });
  try {
    return await work(await accessTo(instance));
  } finally {
    showProgress('Removing the temporary instance');
    await instance.stop();
  }
}

function summary({ figures, problems }: Replayed, currency: string): string[] {
  return [
    `Replayed ${counted(figures.orders, 'order')} at ${figures.location}.`,
    ...table({
      Completed: figures.completed,
      Items: figures.items,
      Sales: formatMoney(figures.sales, currency),
      Captured: formatMoney(figures.captured, currency),
      Books: figures.balanced ? 'balanced' : 'not balanced',
    }),
    ...problemLines(problems),
  ];
}

function checkOutcome({ figures, firstMishap }: Replayed): void {
  const { location, orders, completed, balanced } = figures;
  if (!balanced) throw new UserError(`The books of ${location} do not balance.`);
  if (completed !== orders) {
    const example = firstMishap === undefined ? '.' : `; ${firstMishap}`;
    throw new UserError(`Only ${completed} of ${counted(orders, 'order')} completed${example}`);
  }
}
