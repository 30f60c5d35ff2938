import { Option, type Command } from 'commander';
import { DEVICE_ROLES } from '../../domain/staff/access.js';
import { DEFAULT_DATA_DIR, filled, wholeNumber } from '../arguments.js';
import type { DemoOptions } from '../commands/demo.js';
import type { InviteOptions } from '../commands/invite.js';
import type { PairOptions } from '../commands/pair.js';
import type { StartOptions } from '../commands/start.js';
import { withClientOptions } from './options.js';

export function addStart(program: Command): void {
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
    .option(
      '--cancel-lost-orders',
      "start although Temporal's data is lost, and cancel the open orders",
    )
    .action(async (options: StartOptions) => {
      const { start } = await import('../commands/start.js');
      await start(options);
    });
}

export function addRoles(program: Command): void {
  const roles = (): Promise<typeof import('../commands/roles.js')> =>
    import('../commands/roles.js');
  const addRole = (name: string, what: string): Command =>
    program
      .command(name)
      .description(`Run ${what}, configured by the environment`)
      .addHelpText('after', '\nNeeds TEMPORAL_ADDRESS, MONGODB_URI, REDIS_URL and HOTPASS_SECRET.');

  addRole('api', 'the HTTP API')
    .option('--with-gateway', 'serve the WebSocket gateway on the same port')
    .action(async (options: { withGateway?: boolean }) => (await roles()).api(options));
  addRole('gateway', 'the WebSocket gateway').action(async () => (await roles()).gateway());
  program
    .command('migrate')
    .description('Bring the stored data and its indexes to this version')
    .addHelpText('after', '\nTakes the same settings as the roles, and is safe to run twice.')
    .option('--after-restore', 'have a worker check the open orders against their providers')
    .action(async (options: { afterRestore?: boolean }) =>
      (await import('../commands/migrate.js')).migrate(options),
    );
  addRole('worker', 'the worker').action(async () => (await roles()).worker());
}

export function addToken(program: Command): void {
  program
    .command('token')
    .description("Print an admin's bearer token, good for 30 days")
    .option('--data <dir>', 'the data folder of a running instance', filled, DEFAULT_DATA_DIR)
    .action(async (options: { data: string }) => {
      const { token } = await import('../commands/token.js');
      await token(options);
    });
}

export function addPair(program: Command): void {
  const command = program
    .command('pair')
    .description('Print a code that pairs a kitchen, counter or kiosk screen')
    .requiredOption('--location <id>', 'the location', filled)
    .option('--name <name>', 'what to call the tablet', filled, 'Tablet')
    .addOption(
      new Option('--role <role>', 'which screen it shows').choices(DEVICE_ROLES).default('kitchen'),
    );

  withClientOptions(command, DEFAULT_DATA_DIR).action(async (options: PairOptions) => {
    const { pair } = await import('../commands/pair.js');
    await pair(options);
  });
}

export function addInvite(program: Command): void {
  const command = program
    .command('invite')
    .description('Print a link that makes an admin of whoever opens it')
    .option('--first', 'only if there is no admin yet');
  withClientOptions(command, DEFAULT_DATA_DIR).action(async (options: InviteOptions) => {
    const { invite } = await import('../commands/invite.js');
    await invite(options);
  });
}

export function addDemo(program: Command): void {
  const command = program
    .command('demo')
    .description('Add the restaurant "demo" to a running instance, unless it is there');
  withClientOptions(command, DEFAULT_DATA_DIR).action(async (options: DemoOptions) => {
    const { demo } = await import('../commands/demo.js');
    await demo(options);
  });
}
