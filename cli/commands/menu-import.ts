import type { Imported } from '../../schemas/menu-files.js';
import { formatMoney } from '../../domain/currency.js';
import { placeOf } from '../../importers/table/problem.js';
import { ApiClient } from '../../simulator/api-client.js';
import { connect, type Target } from '../connect.js';
import { readFileWith } from '../read-file.js';
import { printResult, showProgress } from '../terminal.js';
import { importQuery } from '../import-query.js';

export interface MenuImportOptions extends Target {
  location: string;
  dryRun?: boolean;
  draft?: boolean;
  column?: string[];
  encoding?: string;
  decimalMark?: string;
  json?: boolean;
}

export async function importMenu(file: string, options: MenuImportOptions): Promise<void> {
  showProgress(`Importing ${file}`);
  const path = `/v1/locations/${encodeURIComponent(options.location)}/menu/import?${importQuery(options)}`;
  const imported = await readFileWith(file, async (body) =>
    new ApiClient(await connect(options)).ask<Imported>({ method: 'POST', path, body }),
  );

  const { created, updated, unchanged, skipped, notes } = imported;
  printResult(
    options,
    { created, updated, unchanged, skipped, ...(notes.length > 0 && { notes }) },
    [
      ...section('Columns', columnLines(imported)),
      ...section('Changes', changeLines(imported)),
      ...section(
        'Skipped',
        skipped.map(
          ({ row, sheet, name, reason }) =>
            `Row ${placeOf(row, sheet)}: ${name ? `for "${name}", ` : ''}${reason}.`,
        ),
      ),
      ...section('Notes', imported.notes),
      `Dishes: ${created} created, ${updated} updated, ${unchanged} unchanged. Rows skipped: ${skipped.length}.`,
      ...(options.dryRun ? ['This was a dry run, so nothing has changed.'] : []),
      ...(options.draft ? ['The changes are in the draft until it is published.'] : []),
    ],
  );
}

function section(title: string, lines: string[]): string[] {
  return lines.length === 0
    ? []
    : [title, ...lines.map((line) => `  ${line.replace(/\p{Cc}+/gu, ' ')}`), ''];
}

function columnLines({ columns }: Imported): string[] {
  const unread = columns.filter(({ takenFor }) => takenFor === null).map(({ heading }) => heading);
  return [
    ...columns.flatMap(({ heading, takenFor }) =>
      takenFor === null ? [] : `${takenFor}: ${heading}`,
    ),
    ...(unread.length > 0 ? [`Not read: ${unread.join(', ')}`] : []),
  ];
}

function changeLines({ changes, currency }: Imported): string[] {
  const money = (amount: number | null): string => formatMoney(amount ?? 0, currency);
  return changes.map(({ kind, name, change, fields, price, priceBefore }) => {
    if (change === 'created')
      return `+ ${kind} ${name}${price === null ? '' : `, ${money(price)}`}`;
    const details = fields.map((field) =>
      field === 'price' ? `price from ${money(priceBefore)} to ${money(price)}` : field,
    );
    return `~ ${kind} ${name}: ${details.join(', ')}`;
  });
}
