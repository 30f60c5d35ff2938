import { each, L } from './rows.js';

const reports = (...names) => names.map((name) => `${L}/reports/${name}`);

export const REPORTS = {
  ...each(['get'], reports('sales', 'stations', 'summary', 'export'), ['manager']),
  ...each(['post'], reports('rebuild', 'generated'), ['manager']),
  ...each(['delete'], reports('generated'), ['manager']),
  ...each(['get'], [`${L}/history`], ['manager']),
  ...each(['get'], ['/v1/reports/locations', '/v1/reports/locations/export'], ['manager']),
};
