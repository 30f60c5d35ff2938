import { spawnSync } from 'node:child_process';
import { cp } from 'node:fs/promises';
import path from 'node:path';
import { expectFailure, HOTPASS, hotpass } from './hotpass.js';
import { cleanUp, newFolder } from './local/machine.js';

const COMMANDS = ['start', 'api', 'gateway', 'worker', 'token', 'replay', 'simulate', 'reconcile'];

afterEach(cleanUp);

test.each(COMMANDS)('%s has help', async (command) => {
  expect(await hotpass([command, '--help'])).toEqual({
    code: 0,
    stdout: expect.stringContaining(`Usage: hotpass ${command}`),
    stderr: '',
  });
});

test.each([
  ['strat', "Unknown command 'strat'; did you mean start?"],
  ['start --prot 1', "Unknown option '--prot'; did you mean --port?"],
  ['start --port 70000', 'is invalid; give a whole number from 0 to 65535.'],
  ['start --data=', 'give a value that is not empty.'],
  ['replay orders.csv', "Required option '--menu <prices>' not specified."],
  ['replay orders.csv --menu m.csv --count 0', 'give a whole number from 1'],
  ['replay orders.csv --menu m.csv --currency pounds', 'give a currency code'],
  ['replay orders.csv --menu m.csv --date-order ymd', 'allowed choices are dmy, mdy.'],
  ['simulate --location cafe --cook-seconds soon', 'give a number of seconds'],
  ['reconcile --location cafe --day 2019-02-30', 'give a day such as'],
  ['reconcile --location cafe --url localhost:8080', 'give an address such as'],
  ['reconcile --location cafe --data here --url http://127.0.0.1', 'cannot be used with'],
])('"%s" gets one sentence', async (line, sentence) => {
  expectFailure(await hotpass(line.split(' ')), sentence);
});

test('before a build, the command says how to build', async () => {
  const script = path.join(await newFolder(), 'bin', 'hotpass.mjs');
  await cp(HOTPASS, script);

  const { status, stdout, stderr } = spawnSync(script, { encoding: 'utf8', timeout: 30_000 });

  expectFailure({ code: status, stdout, stderr }, 'npm run build');
});
