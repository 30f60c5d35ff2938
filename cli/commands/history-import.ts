import { openAsBlob } from 'node:fs';
import type { ImportedHistory } from '../../schemas/past-sales.js';
import { formatMoney } from '../../domain/currency.js';
import { MINUTE } from '../../domain/time.js';
import { quote } from '../../importers/table/problem.js';
import { ApiClient } from '../../simulator/api-client.js';
import { connect, type Target } from '../connect.js';
import { readSalesWith, type SalesFileOptions } from '../sales-file.js';
import { counted, printResult, showProgress, table } from '../terminal.js';
import { importQuery } from '../import-query.js';

export interface HistoryImportOptions extends Target, SalesFileOptions {
  location: string;
  decimalMark?: string;
  taxIncluded?: string;
  dryRun?: boolean;
  json?: boolean;
}

/** `fetch` waits no longer for an answer. */
const TIMEOUT_MS = 5 * MINUTE;
const SHOWN = 20;

export async function importHistory(file: string, options: HistoryImportOptions): Promise<void> {
  const location = `/v1/locations/${encodeURIComponent(options.location)}`;
  const imported = await readSalesWith(file, options.dateOrder, async (dateOrder) => {
    showProgress(`Importing ${file}`);
    const api = new ApiClient(await connect(options));
    // A mistyped location should not take a whole upload to find.
    await api.get(location);
    const path = `${location}/history/import?${importQuery({ ...options, dateOrder })}`;
    const body = await openAsBlob(file);
    return api.ask<ImportedHistory>({ method: 'POST', path, body, timeoutMs: TIMEOUT_MS });
  });

  const { orders, items, sales, tax, skipped, skippedRows, notes } = imported;
  const figures = {
    orders,
    items,
    sales,
    tax,
    skipped,
    ...(notes.length > 0 && { notes }),
    ...(skippedRows > skipped.length && { skippedRows }),
  };
  printResult(options, figures, summary(imported, options.dryRun));
}

function summary(imported: ImportedHistory, dryRun = false): string[] {
  const { orders, added, replaced, skipped, skippedRows, unmatched } = imported;
  const rows = skipped.map(({ row, reason }) => `Row ${row}: ${reason}.`);
  return [
    ...section('Skipped', rows, skippedRows),
    ...section('Not on the menu, so in reports only until it has them', unmatched.map(quote)),
    ...section('Notes', imported.notes),
    `Read ${counted(orders, 'order')} from ${imported.from} to ${imported.to}.`,
    ...table({
      Items: imported.items,
      Sales: formatMoney(imported.sales, imported.currency),
      Tax: imported.tax === undefined ? 'unknown' : formatMoney(imported.tax, imported.currency),
      ...(!dryRun && {
        New: added,
        Replaced: replaced,
        'Already there': orders - added - replaced,
      }),
      'Rows skipped': skippedRows,
    }),
    ...(dryRun ? ['This was a dry run, so nothing has changed.'] : []),
  ];
}

function section(title: string, lines: string[], count = lines.length): string[] {
  const more = count > SHOWN ? [`and ${(count - SHOWN).toLocaleString('en')} more`] : [];
  const shown = [...lines.slice(0, SHOWN), ...more];
  return count === 0 ? [] : [title, ...shown.map((line) => `  ${line}`), ''];
}
