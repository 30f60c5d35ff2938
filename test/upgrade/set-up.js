import { rm } from 'node:fs/promises';
import { findProgram } from '../../dist/cli/local/programs/programs.js';
import { forgetOwnSettings } from '../support/servers/own-settings.js';
import { makeScratchFolder } from '../support/servers/scratch.js';
import { build, RELEASES } from './releases.js';

/** Jest's global set-up. It starts no Hotpass: each test runs the releases that it needs. */
export default async function setUp() {
  forgetOwnSettings();
  RELEASES.forEach(build);
  // On a new machine, fetching the servers would otherwise use up a test's time.
  for (const program of ['temporal', 'mongod', 'redis'])
    await findProgram(program, { env: process.env, onProgress: console.error });
  const scratch = await makeScratchFolder();
  process.env.TMPDIR = scratch;
  globalThis.stopHotpass = () => rm(scratch, { recursive: true, force: true });
}
