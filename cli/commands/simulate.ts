import { randomInt } from 'node:crypto';
import { formatMoney } from '../../domain/currency.js';
import { UserError } from '../../platform/user-error.js';
import { ApiClient, type Access } from '../../simulator/api-client.js';
import type { Pace } from '../../simulator/crew.js';
import { Restaurant, type LocationView } from '../../simulator/restaurant.js';
import { simulate as runSimulation, type Tally } from '../../simulator/simulate.js';
import { connect, type Target } from '../connect.js';
import { catchInterruption } from '../interruption.js';
import { counted, printResult, showProgress, table } from '../terminal.js';

export interface SimulateOptions extends Target, Pace {
  location: string;
  count?: number;
  seed?: number;
  arriveSeconds: number;
  json?: boolean;
}

export async function simulate(options: SimulateOptions): Promise<void> {
  const { location, count, arriveSeconds, seed = randomInt(1_000_000) } = options;
  const access = await connect(options);
  const { name, currency } = await findSandbox(access, location);

  const tally = await runSimulation(access, {
    locationId: location,
    seed,
    count,
    arriveSeconds,
    pace: options,
    closingTime: catchInterruption(),
    onProgress: ({ guests, waiting, completed }) =>
      showProgress(
        `${counted(guests, 'guest')}: ${waiting} waiting, ${completed} served (Ctrl-C ends)`,
      ),
  });
  printResult(options, { location, seed, ...tally }, [
    `Simulated ${counted(tally.guests, 'guest')} at ${name}, with seed ${seed}.`,
    ...summary(tally, currency),
  ]);
}

async function findSandbox(access: Access, id: string): Promise<LocationView> {
  const restaurant = new Restaurant(new ApiClient(access), id);
  const location = await restaurant.findLocation();
  if (!location) throw new UserError(`There is no location "${id}".`);
  if (location.paymentProvider !== 'sandbox') {
    throw new UserError(
      `The location ${id} takes ${location.paymentProvider} payments; simulate only at a sandbox location.`,
    );
  }
  if (!(await restaurant.menu()).some((dish) => dish.available)) {
    throw new UserError(`The location ${id} has nothing on sale; add a dish or stock first.`);
  }
  return location;
}

function summary(tally: Tally, currency: string): string[] {
  return table({
    Completed: tally.completed,
    Cancelled: tally.cancelled,
    'Card declined': tally.declined,
    'Turned away': tally.refused,
    ...(tally.waiting > 0 && { 'Still waiting': tally.waiting }),
    Items: tally.items,
    Sales: formatMoney(tally.sales, currency),
  });
}
