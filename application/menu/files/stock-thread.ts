import { parentPort, workerData } from 'node:worker_threads';
import { isRefused } from '../../../domain/refusal.js';
import type { IngredientDetails } from '../../../domain/stock/ingredient.js';
import { planStockImport, type StockImportJob } from '../../../importers/stock/plan-import.js';
import type { Problem } from '../../../importers/table/problem.js';
import { validate } from '../../../platform/validate.js';
import { ingredientBody } from '../../../schemas/stock.js';
import { validateEntry } from './validate-entry.js';

function ingredient(details: IngredientDetails): Problem | undefined {
  const checked = validate(ingredientBody, details, 'row');
  return isRefused(checked) ? { reason: checked.refusal.detail.replace(/\.$/, '') } : undefined;
}

parentPort?.postMessage(
  await planStockImport(workerData as StockImportJob, { entry: validateEntry, ingredient }),
);
