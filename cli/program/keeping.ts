import type { Command } from 'commander';
import { DEFAULT_DATA_DIR, filled } from '../arguments.js';
import type { BackupOptions } from '../commands/backup.js';
import type { DoctorOptions } from '../commands/doctor.js';
import type { RestoreOptions } from '../commands/restore.js';

const AS_JSON = 'print the result as one JSON object';

export function addBackup(program: Command): void {
  program
    .command('backup')
    .description('Write a data folder to one file, open orders included, running or not')
    .argument('[file]', 'a new file, or a folder to make one in', filled, '.')
    .option('--data <dir>', 'the data folder', filled, DEFAULT_DATA_DIR)
    .option('--json', AS_JSON)
    .action(async (file: string, options: BackupOptions) => {
      const { backup } = await import('../commands/backup.js');
      await backup(file, options);
    });
}

export function addRestore(program: Command): void {
  program
    .command('restore')
    .description('Make a data folder from a backup')
    .argument('<file>', 'what "hotpass backup" wrote', filled)
    .option('--data <dir>', 'a new or empty folder', filled, DEFAULT_DATA_DIR)
    .option('--json', AS_JSON)
    .action(async (file: string, options: RestoreOptions) => {
      const { restore } = await import('../commands/restore.js');
      await restore(file, options);
    });
}

export function addDoctor(program: Command): void {
  program
    .command('doctor')
    .description('Check what Hotpass depends on, and say how to fix it')
    .option('--data <dir>', 'the data folder to check', filled)
    .option('--json', AS_JSON)
    .addHelpText(
      'after',
      `\nWithout --data it checks ${DEFAULT_DATA_DIR}. If there is none and a server's address is set, it checks\nthe environment as a role would use it. It changes nothing, and exits 1 if a check fails.\n\nBefore an upgrade, run the new release's doctor against the running install: it replays the open\nworkflows, and names any that would stall.`,
    )
    .action(async (options: DoctorOptions) => {
      const { doctor } = await import('../commands/doctor.js');
      await doctor(options);
    });
}
