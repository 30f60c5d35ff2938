import { t } from '../../../shared/words/translate.js';
import { pagesFor, type OfficePage } from '../kit/section.js';

const page = pagesFor('manage_menu');

export const menuPages: OfficePage[] = [
  page('dishes', t('Dishes'), async () => (await import('./dishes/dishes.js')).Dishes),
  page('categories', t('Categories'), async () => (await import('./categories.js')).Categories),
  page(
    'option-groups',
    t('Option groups'),
    async () => (await import('./dishes/groups.js')).Groups,
  ),
  page('calendar', t('Calendar'), async () => (await import('./cycle/calendar.js')).Calendar),
  page('labels', t('Labels'), async () => (await import('./dishes/labels.js')).Labels),
  page('price-rules', t('Price rules'), async () => (await import('./price-rules.js')).PriceRules),
  page('promo-codes', t('Promo codes'), async () => (await import('./promotions.js')).Promotions),
  page(
    'eighty-six',
    t('86 and last portions'),
    async () => (await import('./running-out.js')).RunningOut,
  ),
  page('menu-draft', t('Draft'), async () => (await import('./drafts/draft.js')).Draft),
  page('menu-versions', t('Versions'), async () => (await import('./drafts/versions.js')).Versions),
  page('menu-files', t('Import and export'), async () => (await import('./files/files.js')).Files),
];
