import { existsSync } from 'node:fs';
import path from 'node:path';
import { readSettings } from '../../platform/config.js';
import { UserError } from '../../platform/user-error.js';
import { DEFAULT_DATA_DIR } from '../arguments.js';
import { check, ok, type Check } from '../doctor/check.js';
import { checkDependencies } from '../doctor/dependencies.js';
import { checkFolder } from '../doctor/folder.js';
import { judgeNode } from '../doctor/machine.js';
import { LOCAL_SERVERS } from '../local/servers.js';
import { counted, printResult, showProgress } from '../terminal.js';

export interface DoctorOptions {
  data?: string;
  json?: boolean;
}

export async function doctor(options: DoctorOptions): Promise<void> {
  const { env } = process;
  const isRole =
    options.data === undefined &&
    !existsSync(DEFAULT_DATA_DIR) &&
    LOCAL_SERVERS.some(({ variable }) => env[variable]);
  const data = isRole ? null : path.resolve(options.data ?? DEFAULT_DATA_DIR);
  showProgress('Checking');
  const checks = [
    await check('node', () => judgeNode(process.versions.node)),
    ...(await (data === null ? checkRole(env) : checkFolder(data, env))),
  ];

  const failures = checks.filter(({ status }) => status === 'failed').map(({ name }) => name);
  printResult(options, { healthy: failures.length === 0, data, checks }, linesFor(checks));
  if (failures.length > 0)
    throw new UserError(`${counted(failures.length, 'check')} failed: ${failures.join(', ')}.`);
}

async function checkRole(env: NodeJS.ProcessEnv): Promise<Check[]> {
  const settings = await check('settings', () => {
    readSettings(env);
    return ok('A role has all that it needs.');
  });
  if (settings.status === 'failed') return [settings];
  return [
    settings,
    ...(await checkDependencies(readSettings(env), { local: [], isRunning: true })),
  ];
}

function linesFor(checks: Check[]): string[] {
  const width = Math.max(...checks.map(({ name }) => name.length));
  const row = (status: string, name: string, text: string): string =>
    `${status.padEnd(7)}  ${name.padEnd(width)}  ${text}`;
  return checks.flatMap(({ status, name, detail, fix }) => [
    row(status === 'failed' ? 'FAILED' : status, name, detail),
    ...(fix ? [row('', '', fix)] : []),
  ]);
}
