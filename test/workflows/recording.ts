import { existsSync, writeFileSync } from 'node:fs';
import { historyToJSON } from '@temporalio/common/lib/proto-utils';
import { Worker } from '@temporalio/worker';
import { BUNDLE } from './harness.js';

export const FOLDER = `${__dirname}/histories`;

// Names of machines and folders play no part in a replay.
const MACHINE_DETAILS = /"(identity|workerIdentity|stackTrace)": ?"(?:[^"\\]|\\.)*"/g;

export async function historyOf(workflow) {
  return JSON.parse(
    historyToJSON(await workflow.fetchHistory()).replace(MACHINE_DETAILS, '"$1":""'),
  );
}

export function replay(history) {
  return Worker.runReplayHistory({ workflowBundle: BUNDLE }, history);
}

/** A saved history stands for orders that are open somewhere, so none is ever written over. */
export function record(name, history) {
  const { RECORD_HISTORIES, HISTORY_LABEL } = process.env;
  const file = `${FOLDER}/${[name, HISTORY_LABEL].filter(Boolean).join('.')}.json`;
  if (RECORD_HISTORIES && !existsSync(file)) writeFileSync(file, `${JSON.stringify(history)}\n`);
}
