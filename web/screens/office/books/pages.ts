import { t } from '../../../shared/words/translate.js';
import { pagesFor, type OfficePage } from '../kit/section.js';

const [page, setting] = [pagesFor('read_books'), pagesFor('manage_location')];

export const reportPages: OfficePage[] = [
  page('reports', t('Sales'), async () => (await import('./report.js')).Report),
  page('compare', t('Compare locations'), async () => (await import('./compare.js')).Compare),
  page('closing', t('Closing check'), async () => (await import('./closing.js')).ClosingCheck),
  page('shifts', t('Shifts'), async () => (await import('./shifts.js')).Shifts),
  page(
    'exceptions',
    t('Voids and comps'),
    async () => (await import('./exceptions.js')).Exceptions,
  ),
  page(
    'accountant',
    t('For the accountant'),
    async () => (await import('./accountant.js')).Accountant,
  ),
  setting('past-sales', t('Past sales'), async () => (await import('./past-sales.js')).PastSales),
];
