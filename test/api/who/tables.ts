import { each, L } from './rows.js';

const CHECK = '/v1/checks/{check}';
const WAITERS = ['manager', 'counter'];
const SERVICE = [...WAITERS, 'kitchen'];
const under = (...ends) => ends.map((end) => `${CHECK}/${end}`);

/** `diner` has joined the check. */
export const TABLES = {
  ...each(['get'], [`${L}/tables`, `${L}/tables/{table}`], [...SERVICE, 'stock', 'courier']),
  ...each(['put', 'delete'], [`${L}/tables/{table}`], ['manager']),
  [`get ${L}/waiters`]: WAITERS,
  [`post ${L}/checks`]: WAITERS,
  [`get ${L}/checks`]: SERVICE,
  'subscribe floor:LOCATION': SERVICE,
  [`get ${CHECK}`]: [...SERVICE, 'diner'],
  [`post ${CHECK}/fire`]: SERVICE,
  ...each(['post'], under('rounds', 'payments', 'bill'), [...WAITERS, 'diner']),
  ...each(['post'], under('moves', 'adjustments', 'voids', 'card', 'close', 'walk-out'), WAITERS),
};
