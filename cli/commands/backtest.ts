import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { addDays } from '../../domain/calendar.js';
import { backtest, type Backtest, type Score } from '../../domain/stock/forecast/backtest.js';
import { addTo } from '../../domain/stock/forecast/forecaster.js';
import { dishKey } from '../../domain/menu/dish-key.js';
import { isRefused } from '../../domain/refusal.js';
import { HISTORY_COLUMNS } from '../../importers/books/columns.js';
import { mappingFrom } from '../../importers/table/column.js';
import { readHistory } from '../../importers/books/read-history.js';
import { UserError } from '../../platform/user-error.js';
import { readSalesWith, type SalesFileOptions } from '../sales-file.js';
import { counted, printResult, showProgress, table } from '../terminal.js';

export interface BacktestOptions extends SalesFileOptions {
  from?: string;
  to?: string;
  dishes: number;
  json?: boolean;
}

const USUAL_DAYS = 182;

export async function runBacktest(file: string, options: BacktestOptions): Promise<void> {
  const { byDish, lastDay, skippedRows } = await readUnits(file, options);
  showProgress('Forecasting');
  // An export is made during its last day, which is therefore not whole.
  const to = options.to ?? addDays(lastDay, -1);
  const from = options.from ?? addDays(to, 1 - USUAL_DAYS);
  const result = backtest(byDish, { from, to, dishes: options.dishes });
  if (isRefused(result)) throw new UserError(`${file}: ${result.refusal.detail}`);
  printResult(options, { ...result, skippedRows }, summary(result, skippedRows));
}

async function readUnits(
  file: string,
  { encoding, column, dateOrder }: BacktestOptions,
): Promise<{ byDish: Map<string, Map<string, number>>; lastDay: string; skippedRows: number }> {
  const mapping = mappingFrom(column);
  const keys = Object.keys(HISTORY_COLUMNS);
  const stray = Object.keys(mapping).find((key) => !keys.includes(key));
  if (stray) throw new UserError(`There is no column "${stray}"; give one of ${keys.join(', ')}.`);

  const byDish = new Map<string, Map<string, number>>();
  const { to, skippedRows } = await readSalesWith(file, dateOrder, async (dateOrder) => {
    showProgress(`Reading ${file}`);
    const folder = await mkdtemp(path.join(tmpdir(), 'hotpass-backtest-'));
    return readHistory({ file, folder }, { encoding, mapping, dateOrder }, (orders) => {
      for (const { day, lines } of orders) {
        for (const { name, quantity } of lines) {
          const key = dishKey(name);
          const units = byDish.get(key) ?? new Map<string, number>();
          byDish.set(key, units);
          addTo(units, day, quantity);
        }
      }
    }).finally(() => rm(folder, { recursive: true, force: true }));
  });
  return { byDish, lastDay: to, skippedRows };
}

function summary(result: Backtest, skippedRows: number): string[] {
  const { from, to, dishes, days, units, scores, range } = result;
  const both = ({ error, bias }: Score): string =>
    `${error.toFixed(3)}  ${bias < 0 ? '' : '+'}${bias.toFixed(3)}`;
  const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;
  return [
    `The ${dishes} best sellers, forecast a week ahead for ${counted(days, 'day')} from ${from} to ${to}.`,
    `Absolute error and bias, as shares of the ${counted(units, 'unit')} sold:`,
    ...table({
      'Hotpass, likely': both(scores.likely),
      'Hotpass, expected': both(scores.expected),
      'Same day last week': both(scores.lastWeek),
      'Mean of 4 such days': both(scores.meanOf4),
      'Median of 26': both(scores.medianOf26),
    }),
    `Sales were within the range ${percent(range.within)} of the time, below it ${percent(range.below)} and above it ${percent(range.above)}.`,
    ...(skippedRows > 0 ? [`Rows skipped: ${skippedRows}.`] : []),
  ];
}
