import { parentPort, workerData } from 'node:worker_threads';
import { readRoster, type RosterOptions } from '../../importers/value-accounts/roster.js';

const { bytes, options } = workerData as { bytes: Uint8Array; options: RosterOptions };
parentPort?.postMessage(await readRoster(bytes, options));
