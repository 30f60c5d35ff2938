import type { Command } from 'commander';
import { currency, day, DEFAULT_DATA_DIR, filled, seconds, wholeNumber } from '../arguments.js';
import type { ReplayOptions } from '../commands/replay.js';
import type { SimulateOptions } from '../commands/simulate.js';
import { dateOrderOption, encodingOption, withClientOptions } from './options.js';

const count = wholeNumber(1, 1_000_000);

export function addReplay(program: Command): void {
  const command = program
    .command('replay')
    .description('Run a log of past orders through a new sandbox location')
    .argument('<orders>', 'a CSV, TSV or xlsx file with order number, date, dish and quantity')
    .requiredOption('--menu <prices>', 'a file with dish names and prices')
    .option('--day <YYYY-MM-DD>', 'only the orders of this day', day)
    .option('--count <n>', 'only the first so many orders', count)
    .option('--currency <code>', 'the currency of the prices', currency, 'GBP')
    .addOption(encodingOption())
    .addOption(dateOrderOption())
    .addHelpText('after', '\nWith neither --data nor --url, it runs on a temporary instance.');

  withClientOptions(command).action(async (orders: string, options: ReplayOptions) => {
    const { replay } = await import('../commands/replay.js');
    await replay(orders, options);
  });
}

export function addSimulate(program: Command): void {
  const command = program
    .command('simulate')
    .description('Play guests, cooks and couriers at a sandbox location')
    .requiredOption('--location <id>', 'the location', filled)
    .option('--count <n>', 'how many guests come (default: until Ctrl-C)', count)
    .option('--seed <n>', "repeats an earlier run's choices", wholeNumber(0, 2 ** 32 - 1))
    .option('--arrive-seconds <s>', 'from one guest to the next', seconds, 3)
    .option('--accept-seconds <s>', 'until a cook accepts an order', seconds, 2)
    .option('--start-seconds <s>', 'from then until cooking starts', seconds, 1)
    .option('--cook-seconds <s>', 'from then until the order is ready', seconds, 6)
    .option(
      '--collect-seconds <s>',
      'from then until it is collected, and again until it is delivered',
      seconds,
      3,
    );

  withClientOptions(command, DEFAULT_DATA_DIR).action(async (options: SimulateOptions) => {
    const { simulate } = await import('../commands/simulate.js');
    await simulate(options);
  });
}
