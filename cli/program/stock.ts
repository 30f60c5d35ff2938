import { Option, type Command } from 'commander';
import type { StockImportOptions } from '../commands/stock-import.js';
import { columnChoice, DEFAULT_DATA_DIR, filled } from '../arguments.js';
import { decimalMarkOption, encodingOption, withClientOptions } from './options.js';

export function addStock(program: Command): void {
  const importing = program
    .command('stock')
    .description('Import ingredients and recipes')
    .command('import')
    .description("Add or update a location's ingredients and recipes")
    .argument('<file>', 'a CSV, TSV or xlsx file with a table of either, or a workbook with both')
    .requiredOption('--location <id>', 'the location', filled)
    .option('--dry-run', 'show what would change, and change nothing')
    .option('--column <key=heading>', 'which column is which, such as pack=Quantity', columnChoice)
    .addOption(
      new Option('--measures <country>', 'whose fluid ounces, pints and gallons it means').choices([
        'us',
        'uk',
      ]),
    )
    .addOption(decimalMarkOption())
    .addOption(encodingOption());
  withClientOptions(importing, DEFAULT_DATA_DIR).action(
    async (file: string, options: StockImportOptions) => {
      const { importStock } = await import('../commands/stock-import.js');
      await importStock(file, options);
    },
  );
}
