import { each, L } from './rows.js';

const [READER, PRINTER] = [`${L}/readers/{reader}`, `${L}/print-devices/{printer}`];

export const DEVICES = {
  [`get ${L}/readers`]: ['manager', 'counter'],
  'post /v1/orders/{order}/payments/cancel': ['manager', 'counter', 'guest', 'owner'],
  [`get ${L}/print-devices`]: ['manager', 'counter', 'kitchen'],
  ...each(
    ['post'],
    [`${READER}/sandbox`, '/v1/orders/{order}/receipt/print', `${L}/shifts/{shift}/print`],
    ['manager', 'counter'],
  ),
  ...each(
    ['post'],
    [
      `${L}/readers`,
      `${READER}/settings`,
      `${L}/print-devices`,
      `${PRINTER}/settings`,
      `${PRINTER}/secret`,
      `${L}/test-pages`,
    ],
    ['manager'],
  ),
  ...each(['delete'], [READER, PRINTER], ['manager']),
  // These check a printer's own secret.
  ...each(['post', 'get', 'delete'], ['/v1/print-devices/{printer}/cloudprnt'], 'anyone'),
  'post /v1/print-devices/{printer}/epson': 'anyone',
};
