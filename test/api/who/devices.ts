import { each, L } from './rows.js';

const [READER, PRINTER] = [`${L}/readers/{reader}`, `${L}/print-devices/{printer}`];

/** These take a printer's own secret, and nobody's token. */
export const PRINTERS_ONLY = 'printers';

export const DEVICES = {
  [`get ${L}/readers`]: ['manager', 'counter', 'kiosk'],
  [`post ${READER}/sandbox`]: ['manager', 'counter', 'kiosk'],
  'post /v1/orders/{order}/payments/cancel': ['manager', 'counter', 'guest', 'owner'],
  [`get ${L}/print-devices`]: ['manager', 'counter', 'kitchen'],
  ...each(
    ['post'],
    ['/v1/orders/{order}/receipt/print', `${L}/shifts/{shift}/print`],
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
  ...each(['post', 'get', 'delete'], ['/v1/print-devices/{printer}/cloudprnt'], PRINTERS_ONLY),
  'post /v1/print-devices/{printer}/epson': PRINTERS_ONLY,
};
