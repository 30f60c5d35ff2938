import { formatMoney } from '../../domain/currency.js';
import { UserError } from '../../platform/user-error.js';
import { ApiClient } from '../../simulator/api-client.js';
import { Restaurant } from '../../simulator/restaurant.js';
import { connect, type Target } from '../connect.js';
import { problemLines } from '../problems.js';
import { counted, printResult, showProgress } from '../terminal.js';

export interface ReconcileOptions extends Target {
  location: string;
  day?: string;
  json?: boolean;
}

export async function reconcile(options: ReconcileOptions): Promise<void> {
  const { location } = options;
  showProgress(`Checking the books of ${location}`);
  const restaurant = new Restaurant(new ApiClient(await connect(options)), location);
  const result = await restaurant.reconciliation(options.day);

  const { day, balanced, orders, cashExpected, currency, problems } = result;
  const found = balanced ? 'balanced' : counted(problems.length, 'problem');
  printResult(options, { location, ...result }, [
    `Checked ${counted(orders, 'order')} of ${day} at ${location}: ${found}.`,
    `Cash expected, without the float: ${formatMoney(cashExpected, currency)}.`,
    ...problemLines(problems),
  ]);
  if (!balanced) throw new UserError(`The books of ${location} do not balance on ${day}.`);
}
