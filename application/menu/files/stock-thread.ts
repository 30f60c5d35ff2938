import { parentPort, workerData } from 'node:worker_threads';
import { translatorFor } from '../../../domain/language/catalogues.js';
import { isRefused, phraseOf } from '../../../domain/refusal.js';
import type { IngredientDetails } from '../../../domain/stock/ingredient.js';
import { planStockImport } from '../../../importers/stock/plan-import.js';
import type { Problem } from '../../../importers/table/problem.js';
import { validate } from '../../../platform/validate.js';
import { ingredientBody } from '../../../schemas/stock.js';
import type { StockJob } from './threads.js';
import { validateEntry } from './validate-entry.js';

function ingredient(details: IngredientDetails): Problem | undefined {
  const checked = validate(ingredientBody, details, 'row');
  return isRefused(checked) ? { reason: phraseOf(checked.refusal) } : undefined;
}

const job = workerData as StockJob;
parentPort?.postMessage(
  await planStockImport(job, { entry: validateEntry, ingredient }, translatorFor(job.language)),
);
