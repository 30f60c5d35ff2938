import { Command, Option } from 'commander';
import { DEVICE_ROLES } from '../domain/access.js';
import {
  baseUrl,
  columnChoice,
  currency,
  day,
  DEFAULT_DATA_DIR,
  filled,
  seconds,
  wholeNumber,
} from './arguments.js';
import type { PairOptions } from './commands/pair.js';
import type { MenuExportOptions } from './commands/menu-export.js';
import type { MenuImportOptions } from './commands/menu-import.js';
import type { ReconcileOptions } from './commands/reconcile.js';
import type { ReplayOptions } from './commands/replay.js';
import type { SimulateOptions } from './commands/simulate.js';
import type { StartOptions } from './commands/start.js';

const count = wholeNumber(1, 1_000_000);

/** Each command's code is loaded only when it runs: the roles' libraries take seconds to load. */
export function createProgram(): Command {
  const program = new Command('hotpass')
    .description('Ordering, kitchen and stock for restaurants.')
    .configureOutput({ outputError: (text, write) => write(`${asSentence(text)}\n`) });

  for (const add of [
    addStart,
    addRoles,
    addToken,
    addPair,
    addReplay,
    addSimulate,
    addMenu,
    addReconcile,
  ]) {
    add(program);
  }
  return program;
}

function addStart(program: Command): void {
  program
    .command('start')
    .description('Run all of Hotpass on this machine')
    .option('--data <dir>', 'the folder that keeps its data', filled, DEFAULT_DATA_DIR)
    .addOption(
      new Option('--port <n>', 'the port of the API and gateway; 0 takes a free one')
        .argParser(wholeNumber(0, 65_535))
        .env('HOTPASS_PORT')
        .default(8080),
    )
    .addOption(
      new Option('--host <address>', 'the address to listen on')
        .argParser(filled)
        .env('HOTPASS_HOST')
        .default('127.0.0.1'),
    )
    .option('--demo', 'add the restaurant "demo", with simulated cooks')
    .option('--no-cooks', "leave the demo's orders to people")
    .action(async (options: StartOptions) => {
      const { start } = await import('./commands/start.js');
      await start(options);
    });
}

function addRoles(program: Command): void {
  const roles = (): Promise<typeof import('./commands/roles.js')> => import('./commands/roles.js');
  const addRole = (name: string, what: string): Command =>
    program
      .command(name)
      .description(`Run ${what}, configured by the environment`)
      .addHelpText('after', '\nNeeds TEMPORAL_ADDRESS, MONGODB_URI, REDIS_URL and HOTPASS_SECRET.');

  addRole('api', 'the HTTP API')
    .option('--with-gateway', 'serve the WebSocket gateway on the same port')
    .action(async (options: { withGateway?: boolean }) => (await roles()).api(options));
  addRole('gateway', 'the WebSocket gateway').action(async () => (await roles()).gateway());
  addRole('worker', 'the worker').action(async () => (await roles()).worker());
}

function addToken(program: Command): void {
  program
    .command('token')
    .description("Print an admin's bearer token, good for 30 days")
    .option('--data <dir>', 'the data folder of a running instance', filled, DEFAULT_DATA_DIR)
    .action(async (options: { data: string }) => {
      const { token } = await import('./commands/token.js');
      await token(options);
    });
}

function addPair(program: Command): void {
  const command = program
    .command('pair')
    .description('Print a code that pairs a kitchen, counter or kiosk screen')
    .requiredOption('--location <id>', 'the location', filled)
    .option('--name <name>', 'what to call the tablet', filled, 'Tablet')
    .addOption(
      new Option('--role <role>', 'which screen it shows').choices(DEVICE_ROLES).default('kitchen'),
    );

  withClientOptions(command, DEFAULT_DATA_DIR).action(async (options: PairOptions) => {
    const { pair } = await import('./commands/pair.js');
    await pair(options);
  });
}

function addReplay(program: Command): void {
  const command = program
    .command('replay')
    .description('Run a log of past orders through a new sandbox location')
    .argument('<orders>', 'a CSV, TSV or xlsx file with order number, date, dish and quantity')
    .requiredOption('--menu <prices>', 'a file with dish names and prices')
    .option('--day <YYYY-MM-DD>', 'only the orders of this day', day)
    .option('--count <n>', 'only the first so many orders', count)
    .option('--currency <code>', 'the currency of the prices', currency, 'GBP')
    .option('--encoding <name>', 'for files that are not Unicode, such as windows-1250')
    .addOption(
      new Option('--date-order <order>', 'for dates such as 03/08/2019').choices(['dmy', 'mdy']),
    )
    .addHelpText('after', '\nWith neither --data nor --url, it runs on a temporary instance.');

  withClientOptions(command).action(async (orders: string, options: ReplayOptions) => {
    const { replay } = await import('./commands/replay.js');
    await replay(orders, options);
  });
}

function addSimulate(program: Command): void {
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
    .option('--collect-seconds <s>', 'from then until a courier collects it', seconds, 3);

  withClientOptions(command, DEFAULT_DATA_DIR).action(async (options: SimulateOptions) => {
    const { simulate } = await import('./commands/simulate.js');
    await simulate(options);
  });
}

function addMenu(program: Command): void {
  const menu = program.command('menu').description('Import or export a menu');
  const importing = menu
    .command('import')
    .description("Add a file's dishes to a location's menu, and update those that it has")
    .argument('<file>', "a CSV, TSV or xlsx file: a till's export, a typed sheet, or an export")
    .requiredOption('--location <id>', 'the location', filled)
    .option('--dry-run', 'show what would change, and change nothing')
    .addOption(new Option('--draft', 'change the draft, not the live menu').conflicts('dryRun'))
    .option(
      '--column <key=heading>',
      'which column is which, such as price="Takeaway price"',
      columnChoice,
    )
    .option('--encoding <name>', 'for files that are not Unicode, such as windows-1250')
    .addOption(new Option('--decimal-mark <mark>', 'for prices such as 1.250').choices(['.', ',']));
  withClientOptions(importing, DEFAULT_DATA_DIR).action(
    async (file: string, options: MenuImportOptions) => {
      const { importMenu } = await import('./commands/menu-import.js');
      await importMenu(file, options);
    },
  );

  const exporting = menu
    .command('export')
    .description("Write a location's whole menu as a table that imports again")
    .requiredOption('--location <id>', 'the location', filled)
    .option('--output <file>', 'a .csv or .xlsx file (default: CSV on stdout)', filled);
  withClientOptions(exporting, DEFAULT_DATA_DIR).action(async (options: MenuExportOptions) => {
    const { exportMenu } = await import('./commands/menu-export.js');
    await exportMenu(options);
  });
}

function addReconcile(program: Command): void {
  const command = program
    .command('reconcile')
    .description("Check that a day's payments, orders, tickets and stock agree")
    .requiredOption('--location <id>', 'the location', filled)
    .option('--day <YYYY-MM-DD>', "the day (default: the location's today)", day);

  withClientOptions(command, DEFAULT_DATA_DIR).action(async (options: ReconcileOptions) => {
    const { reconcile } = await import('./commands/reconcile.js');
    await reconcile(options);
  });
}

function withClientOptions(command: Command, defaultDataDir?: string): Command {
  return command
    .option('--data <dir>', 'the data folder of a running instance', filled, defaultDataDir)
    .addOption(
      new Option('--url <url>', 'the address of an instance, with a token in HOTPASS_TOKEN')
        .argParser(baseUrl)
        .conflicts('data'),
    )
    .option('--json', 'print the result as one JSON object');
}

/** Commander writes "error: …", with any advice in a second sentence or on a second line. */
function asSentence(complaint: string): string {
  const text = complaint
    .trim()
    .replace(/^error: /, '')
    .replace(/\n\(Did you mean (.*)\)$/, '; did you mean $1')
    .replace(/\. (Give|Allowed|Expected) /, (_match, word: string) => `; ${word.toLowerCase()} `);
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.?]$/.test(text) ? '' : '.');
}
