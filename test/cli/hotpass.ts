import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import path from 'node:path';
import { accessTo } from '../../cli/connect.js';
import { finishesWithin } from '../../cli/local/deadline.js';
import { ApiClient, type Access } from '../../simulator/api-client.js';
import { Restaurant } from '../../simulator/restaurant.js';
import { afterTest, eventually } from './local/machine.js';

export const HOTPASS = path.join(__dirname, '../../bin/hotpass.js');
export const SHARED_DATA = ['--data', String(process.env.TEST_DATA_DIR)];

export interface Ending {
  code: number | null;
  stdout: string;
  stderr: string;
}

export interface Running {
  ended: Promise<Ending>;
  printed(pattern: RegExp): Promise<string>;
  stop(signal?: NodeJS.Signals): Promise<Ending>;
}

/** Runs the built command to its end, as a user would. */
export function hotpass(args: string[], env: NodeJS.ProcessEnv = {}): Promise<Ending> {
  return launch(args, env).ended;
}

export function launch(args: string[], env: NodeJS.ProcessEnv = {}, script = HOTPASS): Running {
  const child = spawn(process.execPath, [script, ...args], { env: { ...process.env, ...env } });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
  afterTest(async () => {
    child.kill('SIGTERM');
    if (!(await finishesWithin(30_000, ended))) child.kill('SIGKILL');
  });

  return {
    ended,
    async printed(pattern) {
      await eventually(async () => {
        if (child.exitCode === null) expect(output.stdout).toMatch(pattern);
      });
      const match = pattern.exec(output.stdout);
      if (!match) throw new Error(`It ended without printing ${pattern}: ${output.stderr}`);
      return match[1] ?? match[0];
    },
    stop(signal = 'SIGINT') {
      child.kill(signal);
      return ended;
    },
  };
}

/** `hotpass start` on a free port, once it is ready. */
export async function startHotpass(
  dataDir: string,
  ...flags: string[]
): Promise<Running & { url: string }> {
  const running = launch(['start', '--data', dataDir, '--port', '0', ...flags]);
  return { ...running, url: await running.printed(/^Ready: (http:\/\/127\.0\.0\.1:\d+)\n/) };
}

export function expectFailure(ending: Ending, sentence: string | RegExp): void {
  expect(ending.stderr).toMatch(sentence);
  expect(ending).toEqual({ code: 1, stdout: '', stderr: expect.stringMatching(/^.+[.?]\n$/) });
}

export function sharedAccess(): Promise<Access> {
  return accessTo({ url: String(process.env.TEST_URL), secret: String(process.env.TEST_SECRET) });
}

/** A location of its own on the shared instance, with nothing on its menu. */
export async function newRestaurant(): Promise<Restaurant> {
  const restaurant = new Restaurant(new ApiClient(await sharedAccess()), `cli-${randomUUID()}`);
  await restaurant.putLocation({ name: 'Corner Cafe', currency: 'EUR', timeZone: 'UTC' });
  return restaurant;
}
