import { each, L } from './rows.js';

const ACCOUNT = '/v1/value-accounts/{valueAccount}';
const TILL = ['manager', 'counter'];

export const VALUE_ACCOUNTS = {
  ...each(
    ['get'],
    [`${L}/value-accounts`, `${L}/value-accounts/export`, `${L}/payroll/export`],
    ['manager'],
  ),
  ...each(
    ['post'],
    [`${L}/value-accounts/import`, `${L}/payroll/deductions`, `${ACCOUNT}/codes`],
    ['manager'],
  ),
  ...each(
    ['get'],
    ['terms', 'statement', 'statement/export'].map((end) => `${ACCOUNT}/${end}`),
    ['manager'],
  ),
  [`put ${ACCOUNT}/terms`]: ['manager'],
  [`delete ${ACCOUNT}/holder`]: ['manager'],
  [`post ${L}/value-accounts`]: TILL,
  // An account is good throughout the organisation.
  [`get ${ACCOUNT}`]: [...TILL, ...TILL.map((role) => `rival ${role}`)],
  ...each(
    ['post'],
    [`${L}/value-accounts/lookups`, `${L}/gift-cards`, `${ACCOUNT}/loads`],
    'anyone',
  ),
  ...each(['get', 'post'], [`${L}/badges`], 'accounts'),
  ...each(['get', 'put', 'delete'], [`${L}/menu/cycle`], ['manager']),
  [`get ${L}/menu/barcodes/{barcode}`]: 'anyone',
  [`get ${L}/production`]: ['manager', 'stock', 'kitchen'],
};
