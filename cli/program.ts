import { Command } from 'commander';
import { addBacktest, addHistory, addReconcile } from './program/books.js';
import { addBackup, addDoctor, addRestore } from './program/keeping.js';
import { addMenu } from './program/menu.js';
import { addDemo, addInvite, addPair, addRoles, addStart, addToken } from './program/running.js';
import { addReplay, addSimulate } from './program/simulating.js';
import { addStock } from './program/stock.js';

/** Each command's code is loaded only when it runs: the roles' libraries take seconds to load. */
export function createProgram(): Command {
  const program = new Command('hotpass')
    .description('Ordering, kitchen and stock for restaurants.')
    .configureOutput({ outputError: (text, write) => write(`${asSentence(text)}\n`) });

  for (const add of [
    addStart,
    addRoles,
    addToken,
    addInvite,
    addDemo,
    addPair,
    addReplay,
    addSimulate,
    addMenu,
    addStock,
    addHistory,
    addBacktest,
    addReconcile,
    addBackup,
    addRestore,
    addDoctor,
  ]) {
    add(program);
  }
  return program;
}

/** Commander writes "error: …", with any advice in a second sentence or on a second line. */
function asSentence(complaint: string): string {
  const text = complaint
    .trim()
    .replace(/^error: /, '')
    .replace(/\n\(Did you mean (.*)\)$/, '; did you mean $1')
    .replace(/\. (Give|Allowed|Expected) /, (_match, word: string) => `; ${word.toLowerCase()} `);
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.?]$/.test(text) ? '' : '.');
}
