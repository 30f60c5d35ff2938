import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';

/** Every release that users may upgrade from. Add one when it is released, and remove none. */
export const RELEASES = [{ version: '0.1.0', commit: 'edd087c9e809a313d1bf86df3d0bbf3ea2821d16' }];

const STEP_TIMEOUT_MS = 15 * 60_000;

/** Outside the checkout, so that a release can load nothing of today's code or libraries. */
export function folderOf({ commit }) {
  const cache = process.env.XDG_CACHE_HOME || path.join(homedir(), '.cache');
  return path.join(cache, 'hotpass', 'releases', commit);
}

/** Builds a release from git, as its users did. A finished build is kept for the next run. */
export function build(release) {
  const folder = folderOf(release);
  const finished = path.join(folder, '.built');
  if (existsSync(finished)) return;

  console.error(`Building Hotpass ${release.version} in ${folder}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  // npm's own variables describe today's checkout.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|config_local)_/.test(name)),
  );
  const run = (program, args, options) =>
    execFileSync(program, args, { cwd: folder, env, timeout: STEP_TIMEOUT_MS, ...options });
  run('tar', ['-x'], { input: sourceOf(release) });
  run('npm', ['ci', '--include=dev', '--no-audit', '--no-fund']);
  run('npm', ['run', 'build']);
  writeFileSync(finished, '');
}

function sourceOf({ version, commit }) {
  try {
    return execFileSync('git', ['archive', commit], { maxBuffer: 256 * 1024 ** 2 });
  } catch (cause) {
    throw new Error(`This clone lacks Hotpass ${version}; run "git fetch --unshallow".`, { cause });
  }
}
