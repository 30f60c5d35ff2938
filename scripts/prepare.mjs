// Brings a fresh or changed clone to where it can run. Nothing may be installed yet, so this
// uses only Node's own modules. With --for-package it is npm's `prepare` script, the only one
// that runs both for `npm pack` and for an install from a git URL.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const INSTALLED = 'node_modules/.package-lock.json';
const STEP_TIMEOUT_MS = 20 * 60_000;

if (process.argv.includes('--for-package') && isInstallingDependencies()) process.exit();

checkNodeVersion();
if (!dependenciesAreInstalled()) {
  console.error('Installing dependencies');
  // The build needs the dev dependencies, which NODE_ENV=production would leave out.
  // Under `npm install --global`, the flag is inherited.
  const flags = ['--include=dev', '--global=false', '--no-audit', '--no-fund'];
  run('Installing dependencies', 'npm', ['ci', ...flags]);
  run('Trimming dependencies', process.execPath, ['scripts/trim-dependencies.mjs']);
}
run('The build', process.execPath, ['scripts/build.mjs', '--if-changed']);

// npm also runs `prepare` after an install in the clone itself, which may have left out the
// build's tools on purpose, or be the one that this script started.
function isInstallingDependencies() {
  const { npm_command: command, npm_config_local_prefix: project } = process.env;
  if (command === 'pack' || project === undefined) return false;
  return realpathSync(project) === process.cwd();
}

function checkNodeVersion() {
  const needed = readJson('package.json').engines.node.replace('>=', '');
  const found = process.versions.node;
  if (found.localeCompare(needed, 'en', { numeric: true }) < 0) {
    fail(`Hotpass needs Node ${needed} or newer, and this is Node ${found}.`);
  }
}

// Going by npm's own record means that an `npm ci` or `npm install` run by hand counts too.
function dependenciesAreInstalled() {
  if (!existsSync(INSTALLED)) return false;
  const installed = readJson(INSTALLED).packages;
  return Object.entries(readJson('package-lock.json').packages).every(([folder, wanted]) => {
    if (folder === '') return true;
    return folder in installed ? installed[folder].version === wanted.version : wanted.optional;
  });
}

function run(step, command, args) {
  // Their output goes to stderr, since stdout belongs to the command that follows.
  const { status, error } = spawnSync(command, args, {
    stdio: ['ignore', process.stderr, process.stderr],
    timeout: STEP_TIMEOUT_MS,
    shell: process.platform === 'win32' && command === 'npm',
  });
  if (status !== 0) fail(`${step} failed${error ? ` (${error.message})` : '; see above'}.`);
}

function readJson(file) {
  return JSON.parse(readFileSync(file, 'utf8'));
}

function fail(sentence) {
  console.error(sentence);
  process.exit(1);
}
