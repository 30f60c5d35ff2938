import { each, L } from './rows.js';

export const REPORTS = each(['get'], [`${L}/reports/sales`, `${L}/reports/stations`], ['manager']);
