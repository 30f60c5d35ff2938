import { CASH } from './cash.js';
import { DEVICES } from './devices.js';
import { FORECASTS } from './forecasts.js';
import { INTEGRATIONS } from './integrations.js';
import { MENU } from './menu.js';
import { NOTIFICATIONS } from './notifications.js';
import { ORGANISATIONS } from './organisations.js';
import { PURCHASING } from './purchasing.js';
import { REPORTS } from './reports.js';
import { each, L } from './rows.js';
import { TABLES } from './tables.js';
import { VALUE_ACCOUNTS } from './value-accounts.js';

export const ROLES = ['manager', 'counter', 'kitchen', 'stock', 'courier'];
const SERVICE = ['manager', 'counter', 'kitchen'];
const ITS_GUEST = ['guest', 'owner'];
export const ACCOUNTS_ONLY = 'accounts';
export const TOKEN_HOLDERS = 'token holders';
export const SCREENS_ONLY = 'paired screens';
export const PUBLIC = 'anyone';
const MENU_LISTS = ['items', 'categories', 'modifier-groups', 'price-rules'].map(
  (name) => `${L}/menu/${name}`,
);

/** Who, beside an admin, may use each route and channel. `guest` holds the order's own token, and `owner` its account's. */
export const WHO = {
  'get /v1/openapi.json': PUBLIC,
  'post /v1/tokens': PUBLIC,
  [`post ${L}/check-tokens`]: PUBLIC,
  'delete /v1/tokens': TOKEN_HOLDERS,
  [`post ${L}/reopen`]: [],
  [`get ${L}/cooking`]: ['manager', 'stock'],
  [`post ${L}/movements/{movement}/reversal`]: ['manager', 'stock'],
  'post /v1/orders/{order}/edit-quotes': ['manager', 'counter', ...ITS_GUEST],
  ...each(
    ['post'],
    ['', '/tokens', '/password-resets', '/password'].map((end) => `/v1/accounts${end}`),
    PUBLIC,
  ),
  ...each(['get', 'put', 'delete'], ['/v1/account'], ACCOUNTS_ONLY),
  ...each(['get'], ['/v1/account/orders', '/v1/account/export'], ACCOUNTS_ONLY),
  [`get ${L}/suggestions`]: PUBLIC,
  [`get ${L}/menu`]: PUBLIC,
  [`post ${L}/quotes`]: PUBLIC,
  [`post ${L}/orders`]: PUBLIC,
  [`get ${L}/orders`]: ['manager', 'counter', 'kitchen'],
  'get /v1/orders/{order}': ['manager', 'counter', 'kitchen', ...ITS_GUEST],
  'get /v1/orders/{order}/receipt': [...SERVICE, ...ITS_GUEST],
  'get /v1/orders/{order}/receipt.pdf': [...SERVICE, ...ITS_GUEST],
  'get /v1/orders/{order}/customer': ['manager', 'counter', ...ITS_GUEST],
  'post /v1/orders/{order}/cancel': ['manager', 'counter', ...ITS_GUEST],
  'post /v1/orders/{order}/edits': ['manager', 'counter', ...ITS_GUEST],
  'post /v1/orders/{order}/flags': SERVICE,
  'post /v1/orders/{order}/tickets/{ticket}/reprint': SERVICE,
  'post /v1/orders/{order}/tickets/{ticket}/waste': ['manager', 'kitchen'],
  ...each(['get', 'put', 'delete'], [`${L}/rush`], SERVICE),
  [`get ${L}/printers`]: SERVICE,
  [`get ${L}/slots`]: PUBLIC,
  [`post ${L}/pairings`]: PUBLIC,
  ...each(['get', 'post'], [`${L}/devices`], ['manager']),
  [`delete ${L}/devices/{device}`]: ['manager'],
  ...each(['get', 'post'], ['/v1/orders/{order}/refunds'], ['manager']),
  'post /v1/orders/{order}/payments': ['manager', 'counter'],
  'post /v1/orders/{order}/payments/resume': ['manager', 'counter', ...ITS_GUEST],
  ...each(['post'], ['/v1/webhooks/stripe', '/v1/webhooks/square'], PUBLIC),
  ...each(['get', 'post'], [`${L}/cards`], ACCOUNTS_ONLY),
  [`delete ${L}/cards/{card}`]: ACCOUNTS_ONLY,
  ...each(['get'], [`${L}/disputes`, `${L}/disputes/{dispute}`, `${L}/closings`], ['manager']),
  'get /v1/me': ROLES,
  'get /v1/locations': ROLES,
  [`get ${L}`]: ROLES,
  [`put ${L}`]: ['manager'],
  [`delete ${L}`]: ['manager'],
  'get /v1/staff': ['manager'],
  'post /v1/staff': ['manager'],
  ...each(['get', 'put', 'delete'], ['/v1/staff/{staff}'], ['manager']),
  'post /v1/staff/{staff}/password-links': ['manager'],
  ...each(['get', 'post'], ['/v1/invitations'], ['manager']),
  'delete /v1/invitations/{invitation}': ['manager'],
  'post /v1/invitations/first-admin': [],
  ...each(['post'], ['/v1/invitations/read', '/v1/invitations/accept'], PUBLIC),
  'get /v1/services': ROLES,
  [`get ${L}/guests`]: ['manager', 'counter'],
  ...each(['put', 'delete'], ['/v1/orders/{order}/customer'], ['manager']),
  'get /v1/orders/{order}/timeline': ['manager', 'counter'],
  'subscribe kitchen:LOCATION': SERVICE,
  'subscribe order:ID': [...SERVICE, ...ITS_GUEST],
  ...each(['subscribe'], ['board:LOCATION', 'menu:LOCATION'], PUBLIC),
  'subscribe my-orders': ACCOUNTS_ONLY,
  ...each(['get'], [`${L}/menu/search`, `${L}/menu/popular`, '/v1/images/{name}'], PUBLIC),
  [`post ${L}/carts`]: PUBLIC,
  ...each(['get', 'put', 'delete'], [`${L}/carts/{cart}`], PUBLIC),
  ...each(
    ['get'],
    [...MENU_LISTS, `${L}/promotions`, `${L}/menu/versions`, `${L}/menu/draft/preview`],
    ['manager'],
  ),
  ...each(
    ['get', 'put', 'delete'],
    [...MENU_LISTS.map((list) => `${list}/{id}`), `${L}/promotions/{code}`],
    ['manager'],
  ),
  ...each(['get', 'delete'], [`${L}/menu/draft`], ['manager']),
  ...each(
    ['post'],
    ['draft/publish', 'draft/schedule', 'versions/{version}/restore', 'copy'].map(
      (end) => `${L}/menu/${end}`,
    ),
    ['manager'],
  ),
  [`post ${L}/stock/import`]: ['manager', 'stock'],
  [`post ${L}/menu/import`]: ['manager'],
  [`get ${L}/menu/export`]: ['manager'],
  [`post ${L}/images`]: ['manager'],
  [`get ${L}/86`]: ['manager', 'kitchen'],
  ...each(
    ['get', 'put', 'delete'],
    [`${L}/86/items/{id}`, `${L}/86/options/{id}`],
    ['manager', 'kitchen'],
  ),
  ...each(['get', 'put', 'delete'], [`${L}/ingredients/{ingredient}`], ['manager', 'stock']),
  ...each(['get', 'post'], [`${L}/ingredients/{ingredient}/movements`], ['manager', 'stock']),
  ...each(['get'], [`${L}/ingredients`, `${L}/movements`, `${L}/menu/costs`], ['manager', 'stock']),
  ...each(
    ['post'],
    ['transfers', 'batches'].map((end) => `${L}/ingredients/{ingredient}/${end}`),
    ['manager', 'stock'],
  ),
  ...each(['get', 'put', 'delete'], [`${L}/portions/{item}`], ['manager', 'kitchen']),
  ...each(['get'], [`${L}/cases`, `${L}/audit`, `${L}/reconciliation`], ['manager']),
  [`post ${L}/cases/{case}/resolve`]: ['manager'],
  [`get ${L}/delivery`]: PUBLIC,
  ...each(['post'], [`${L}/address-searches`, '/v1/webhooks/doordash'], PUBLIC),
  'get /v1/orders/{order}/delivery': ['manager', 'counter', ...ITS_GUEST],
  'post /v1/orders/{order}/delivery/resolve': ['manager', 'counter'],
  'get /v1/deliveries': ['manager', 'courier'],
  ...each(
    ['post'],
    ['signals', 'positions'].map((end) => `/v1/deliveries/{order}/${end}`),
    ['manager', 'courier'],
  ),
  [`post ${L}/pin-tokens`]: SCREENS_ONLY,
  ...CASH,
  ...DEVICES,
  ...FORECASTS,
  ...PURCHASING,
  ...INTEGRATIONS,
  ...MENU,
  ...NOTIFICATIONS,
  ...ORGANISATIONS,
  ...REPORTS,
  ...TABLES,
  ...VALUE_ACCOUNTS,
};
