import { each, L } from './rows.js';

const reports = (...names) => names.map((name) => `${L}/reports/${name}`);

export const REPORTS = {
  ...each(['get'], reports('sales', 'stations', 'summary', 'trend', 'export', 'books'), [
    'manager',
  ]),
  ...each(['post'], reports('rebuild', 'generated'), ['manager']),
  ...each(['delete'], reports('generated'), ['manager']),
  ...each(['get'], [`${L}/history`, `${L}/audit/export`], ['manager']),
  ...each(['get'], ['/v1/reports/locations', '/v1/reports/locations/export'], ['manager']),
};
