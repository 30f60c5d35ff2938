import { existsSync, statSync } from 'node:fs';
import { access, constants } from 'node:fs/promises';
import path from 'node:path';
import { UserError } from '../../platform/user-error.js';
import { explainDisk } from '../backup/disk.js';
import { settingsNeededBy } from '../backup/manifest.js';
import { takeBackup } from '../backup/take.js';
import { catchInterruption } from '../interruption.js';
import { counted, printResult, showProgress } from '../terminal.js';

export interface BackupOptions {
  data: string;
  json?: boolean;
}

export async function backup(destination: string, options: BackupOptions): Promise<void> {
  const signal = catchInterruption();
  try {
    const file = await newFileAt(destination);
    const { manifest, pausedMs } = await takeBackup(path.resolve(options.data), file, {
      env: process.env,
      signal,
      onProgress: showProgress,
    });
    const { takenAt } = manifest;
    const bytes = statSync(file).size;
    const needs = settingsNeededBy(manifest);
    printResult(options, { file, bytes, takenAt, pausedMs, needs }, [
      `Wrote ${file} (${counted(bytes, 'byte')}).`,
      ...(pausedMs > 0 ? [`Orders waited for ${pausedMs} ms.`] : []),
      "Keep it private, and on another machine: it holds guests' details.",
      ...needs.map((name) => `${name} is not in it. Keep that too: a restore needs it.`),
    ]);
  } catch (error) {
    signal.throwIfAborted();
    throw explainDisk(`Cannot write a backup to ${path.resolve(destination)}`, error);
  }
}

/** In a folder, the file is named after the time. */
async function newFileAt(destination: string): Promise<string> {
  const isFolder =
    destination.endsWith('/') || statSync(destination, { throwIfNoEntry: false })?.isDirectory();
  const time = new Date().toISOString().replace(/[-:]|\.\d+/g, '');
  const file = path.resolve(destination, isFolder ? `hotpass-${time}.tar.gz` : '');
  const folder = path.dirname(file);
  if (existsSync(file)) throw new UserError(`${file} already exists; choose another name.`);
  if (!existsSync(folder)) throw new UserError(`There is no folder ${folder}; make it first.`);
  await access(folder, constants.W_OK);
  return file;
}
