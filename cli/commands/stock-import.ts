import type { StockImported } from '../../schemas/stock.js';
import { placeOf } from '../../importers/table/problem.js';
import { ApiClient } from '../../simulator/api-client.js';
import { connect, type Target } from '../connect.js';
import { readFileWith } from '../read-file.js';
import { printResult, showProgress } from '../terminal.js';
import { importQuery } from '../import-query.js';

export interface StockImportOptions extends Target {
  location: string;
  dryRun?: boolean;
  column?: string[];
  encoding?: string;
  decimalMark?: string;
  measures?: string;
  json?: boolean;
}

export async function importStock(file: string, options: StockImportOptions): Promise<void> {
  showProgress(`Importing ${file}`);
  const { location, dryRun } = options;
  const path = `/v1/locations/${encodeURIComponent(location)}/stock/import?${importQuery(options)}`;
  const imported = await readFileWith(file, async (body) =>
    new ApiClient(await connect(options)).ask<StockImported>({ method: 'POST', path, body }),
  );

  const { created, updated, unchanged, recipes, skipped, notes } = imported;
  printResult(options, imported, [
    ...skipped.map(({ row, sheet, reason }) => `Skipped row ${placeOf(row, sheet)}: ${reason}.`),
    ...notes,
    `Ingredients: ${created} created, ${updated} updated, ${unchanged} unchanged. Recipes: ${recipes}. Rows skipped: ${skipped.length}.`,
    ...(dryRun ? ['This was a dry run, so nothing has changed.'] : []),
  ]);
}
