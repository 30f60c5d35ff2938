import { Option, type Command } from 'commander';
import { columnChoice, DEFAULT_DATA_DIR, filled } from '../arguments.js';
import type { MenuExportOptions } from '../commands/menu-export.js';
import type { MenuImportOptions } from '../commands/menu-import.js';
import { decimalMarkOption, encodingOption, withClientOptions } from './options.js';

export function addMenu(program: Command): void {
  const menu = program.command('menu').description('Import or export a menu');
  const importing = menu
    .command('import')
    .description("Add a file's dishes to a location's menu, and update those that it has")
    .argument('<file>', "a CSV, TSV or xlsx file: a till's export, a typed sheet, or an export")
    .requiredOption('--location <id>', 'the location', filled)
    .option('--dry-run', 'show what would change, and change nothing')
    .addOption(new Option('--draft', 'change the draft, not the live menu').conflicts('dryRun'))
    .option(
      '--column <key=heading>',
      'which column is which, such as price="Takeaway price"',
      columnChoice,
    )
    .addOption(encodingOption())
    .addOption(decimalMarkOption());
  withClientOptions(importing, DEFAULT_DATA_DIR).action(
    async (file: string, options: MenuImportOptions) => {
      const { importMenu } = await import('../commands/menu-import.js');
      await importMenu(file, options);
    },
  );

  const exporting = menu
    .command('export')
    .description("Write a location's whole menu as a table that imports again")
    .requiredOption('--location <id>', 'the location', filled)
    .option('--output <file>', 'a .csv or .xlsx file (default: CSV on stdout)', filled);
  withClientOptions(exporting, DEFAULT_DATA_DIR).action(async (options: MenuExportOptions) => {
    const { exportMenu } = await import('../commands/menu-export.js');
    await exportMenu(options);
  });
}
