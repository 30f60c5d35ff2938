import { Option, type Command } from 'commander';
import { columnChoice, day, DEFAULT_DATA_DIR, filled, wholeNumber } from '../arguments.js';
import type { BacktestOptions } from '../commands/backtest.js';
import type { HistoryImportOptions } from '../commands/history-import.js';
import type { ReconcileOptions } from '../commands/reconcile.js';
import {
  dateOrderOption,
  decimalMarkOption,
  encodingOption,
  withClientOptions,
} from './options.js';

export function addHistory(program: Command): void {
  const command = program
    .command('history')
    .description('Import past sales')
    .command('import')
    .description(
      'Load past sales, for reports, suggestions and forecasts; a repeat changes nothing',
    )
    .argument('<file>', 'a CSV, TSV or xlsx file with order number, date, dish, quantity and price')
    .requiredOption('--location <id>', 'the location', filled)
    .option('--column <key=heading>', 'which column is which, such as total=Amount', columnChoice)
    .addOption(dateOrderOption())
    .option('--dry-run', 'read the file, and store nothing')
    .addOption(
      new Option(
        '--tax-included <answer>',
        "whether the file's amounts have its tax in them",
      ).choices(['true', 'false']),
    )
    .addOption(decimalMarkOption())
    .addOption(encodingOption());

  withClientOptions(command, DEFAULT_DATA_DIR).action(
    async (file: string, options: HistoryImportOptions) => {
      const { importHistory } = await import('../commands/history-import.js');
      await importHistory(file, options);
    },
  );
}

export function addBacktest(program: Command): void {
  program
    .command('backtest')
    .description('Measure how well past sales would have been forecast a week ahead')
    .argument('<file>', 'a CSV, TSV or xlsx file with order number, date, dish and quantity')
    .option('--from <YYYY-MM-DD>', 'the first day to forecast (default: 26 weeks in all)', day)
    .option('--to <YYYY-MM-DD>', "the last one (default: the day before the file's last)", day)
    .option('--dishes <n>', 'how many of the best sellers', wholeNumber(1, 5000), 30)
    .option('--column <key=heading>', 'which column is which, such as name=Article', columnChoice)
    .addOption(dateOrderOption())
    .addOption(encodingOption())
    .option('--json', 'print the result as one JSON object')
    .addHelpText('after', '\nIt needs no running instance.')
    .action(async (file: string, options: BacktestOptions) => {
      const { runBacktest } = await import('../commands/backtest.js');
      await runBacktest(file, options);
    });
}

export function addReconcile(program: Command): void {
  const command = program
    .command('reconcile')
    .description("Check that a day's payments, orders, tickets and stock agree")
    .requiredOption('--location <id>', 'the location', filled)
    .option('--day <YYYY-MM-DD>', "the day (default: the location's today)", day);

  withClientOptions(command, DEFAULT_DATA_DIR).action(async (options: ReconcileOptions) => {
    const { reconcile } = await import('../commands/reconcile.js');
    await reconcile(options);
  });
}
