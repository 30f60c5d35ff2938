import { pagesFor, type OfficePage } from '../kit/section.js';
import './stock.css';

const page = pagesFor('manage_stock');

export const stockPages: OfficePage[] = [
  page('ingredients', 'Ingredients', async () => (await import('./ingredients.js')).Ingredients),
  page(
    'ingredients/:ingredient',
    undefined,
    async () => (await import('./ingredient.js')).Ingredient,
  ),
  page('count', 'Count', async () => (await import('./counts/count.js')).Count),
  page('ledger', 'Ledger', async () => (await import('./ledger.js')).Ledger),
  page('prep', 'Prep list', async () => (await import('./forecasts/prep.js')).Prep),
  page('reorder', 'Reorder', async () => (await import('../purchasing/reorder.js')).Reorder),
  page(
    'purchases',
    'Purchase orders',
    async () => (await import('../purchasing/purchases.js')).Purchases,
  ),
  page(
    'purchases/:purchase',
    undefined,
    async () => (await import('../purchasing/purchase.js')).Purchase,
  ),
  page(
    'suppliers',
    'Suppliers',
    async () => (await import('../purchasing/suppliers.js')).Suppliers,
  ),
  page('forecasts', 'Forecasts', async () => (await import('./forecasts/forecasts.js')).Forecasts),
  page('dish-costs', 'Dish costs', async () => (await import('./costs.js')).Costs),
  page('stock-import', 'Import stock', async () => (await import('./import.js')).Import),
];
