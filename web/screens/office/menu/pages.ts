import { pagesFor, type OfficePage } from '../kit/section.js';

const page = pagesFor('manage_menu');

export const menuPages: OfficePage[] = [
  page('dishes', 'Dishes', async () => (await import('./dishes/dishes.js')).Dishes),
  page('categories', 'Categories', async () => (await import('./categories.js')).Categories),
  page('option-groups', 'Option groups', async () => (await import('./dishes/groups.js')).Groups),
  page('price-rules', 'Price rules', async () => (await import('./price-rules.js')).PriceRules),
  page('promo-codes', 'Promo codes', async () => (await import('./promotions.js')).Promotions),
  page(
    'eighty-six',
    '86 and last portions',
    async () => (await import('./running-out.js')).RunningOut,
  ),
  page('menu-draft', 'Draft', async () => (await import('./drafts/draft.js')).Draft),
  page('menu-versions', 'Versions', async () => (await import('./drafts/versions.js')).Versions),
  page('menu-files', 'Import and export', async () => (await import('./files/files.js')).Files),
];
