import { t } from '../../../shared/words/translate.js';
import { pagesFor, type OfficePage } from '../kit/section.js';
import './stock.css';

const page = pagesFor('manage_stock');

export const stockPages: OfficePage[] = [
  page('ingredients', t('Ingredients'), async () => (await import('./ingredients.js')).Ingredients),
  page(
    'ingredients/:ingredient',
    undefined,
    async () => (await import('./ingredient.js')).Ingredient,
  ),
  page('count', t('Count'), async () => (await import('./counts/count.js')).Count),
  page('ledger', t('Ledger'), async () => (await import('./ledger.js')).Ledger),
  page('prep', t('Prep list'), async () => (await import('./forecasts/prep.js')).Prep),
  page('reorder', t('Reorder'), async () => (await import('../purchasing/reorder.js')).Reorder),
  page(
    'purchases',
    t('Purchase orders'),
    async () => (await import('../purchasing/purchases.js')).Purchases,
  ),
  page(
    'purchases/:purchase',
    undefined,
    async () => (await import('../purchasing/purchase.js')).Purchase,
  ),
  page(
    'suppliers',
    t('Suppliers'),
    async () => (await import('../purchasing/suppliers.js')).Suppliers,
  ),
  page(
    'forecasts',
    t('Forecasts'),
    async () => (await import('./forecasts/forecasts.js')).Forecasts,
  ),
  page('dish-costs', t('Dish costs'), async () => (await import('./costs.js')).Costs),
  page('stock-import', t('Import stock'), async () => (await import('./import.js')).Import),
  pagesFor('manage_stock')(
    'production',
    t('Production list'),
    async () => (await import('./forecasts/production.js')).Production,
  ),
];
