import { lazy, type ComponentType } from 'react';
import type { OfficePage } from '../kit/section.js';
import './stock.css';

function page(path: string, load: () => Promise<ComponentType>, title?: string): OfficePage {
  return {
    path,
    title,
    right: 'manage_stock',
    Screen: lazy(async () => ({ default: await load() })),
  };
}

export const stockPages: OfficePage[] = [
  page('ingredients', async () => (await import('./ingredients.js')).Ingredients, 'Ingredients'),
  page('ingredients/:ingredient', async () => (await import('./ingredient.js')).Ingredient),
  page('count', async () => (await import('./count.js')).Count, 'Count'),
  page('ledger', async () => (await import('./ledger.js')).Ledger, 'Ledger'),
  page('prep', async () => (await import('./prep.js')).Prep, 'Prep list'),
  page('reorder', async () => (await import('./reorder.js')).Reorder, 'Reorder'),
  page('purchases', async () => (await import('./purchases.js')).Purchases, 'Purchase orders'),
  page('purchases/:purchase', async () => (await import('./purchase.js')).Purchase),
  page('suppliers', async () => (await import('./suppliers.js')).Suppliers, 'Suppliers'),
  page('forecasts', async () => (await import('./forecasts.js')).Forecasts, 'Forecasts'),
  page('dish-costs', async () => (await import('./costs.js')).Costs, 'Dish costs'),
  page('stock-import', async () => (await import('./import.js')).Import, 'Import stock'),
];
