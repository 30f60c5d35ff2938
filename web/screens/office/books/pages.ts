import { pagesFor, type OfficePage } from '../kit/section.js';

const [page, setting] = [pagesFor('read_books'), pagesFor('manage_location')];

export const reportPages: OfficePage[] = [
  page('reports', 'Sales', async () => (await import('./report.js')).Report),
  page('compare', 'Compare locations', async () => (await import('./compare.js')).Compare),
  page('closing', 'Closing check', async () => (await import('./closing.js')).ClosingCheck),
  setting('past-sales', 'Past sales', async () => (await import('./past-sales.js')).PastSales),
];
