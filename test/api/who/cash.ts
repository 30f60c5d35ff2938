import { each, L } from './rows.js';

const AT_A_TILL = ['manager', 'counter'];
const SHIFT = `${L}/shifts/{shift}`;

export const CASH = {
  'put /v1/staff/{staff}/pin': ['manager'],
  ...each(['put', 'delete'], [`${L}/drawers/{drawer}`], ['manager']),
  ...each(['get'], [`${L}/shifts`, `${L}/journal`, `${L}/reports/exceptions`], ['manager']),
  ...each(['get'], [`${L}/drawers`, SHIFT, `${L}/cash-owed`], AT_A_TILL),
  ...each(
    ['post'],
    [`${L}/drawers/{drawer}/shifts`, `${SHIFT}/movements`, `${SHIFT}/close`],
    AT_A_TILL,
  ),
  ...each(
    ['post'],
    ['/v1/orders/{order}/adjustments', '/v1/orders/{order}/payments/undo'],
    AT_A_TILL,
  ),
};
