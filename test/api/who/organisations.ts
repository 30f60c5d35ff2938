import { each, L } from './rows.js';

const O = '/v1/organisations/{organisation}';
const ENTRIES = ['items', 'categories', 'modifier-groups', 'price-rules'].map(
  (name) => `${O}/menu/${name}`,
);
const under = (...ends) => ends.map((end) => `${O}/${end}`);

/** An admin alone here. What owners may do is in organisations/. */
export const ORGANISATIONS = {
  'get /v1/organisations': [],
  [`put ${O}`]: [],
  [`get ${O}`]: ['manager', 'counter', 'kitchen', 'stock', 'courier'],
  'get /v1/overview': ['manager'],
  ...each(['get', 'put', 'delete'], [`${L}/menu/overrides/{item}`], ['manager']),
  ...each(
    ['get'],
    [
      ...ENTRIES,
      ...under(
        'export',
        'ingredients',
        'payment-accounts',
        'menu/followers',
        'menu/versions',
        'menu/export',
      ),
    ],
    [],
  ),
  ...each(
    ['get', 'put', 'delete'],
    [
      ...ENTRIES.map((list) => `${list}/{id}`),
      ...under('payment-accounts/{account}', 'mail', 'texts'),
    ],
    [],
  ),
  ...each(['get', 'delete'], under('menu/draft'), []),
  ...each(
    ['post'],
    [
      ...under('payment-accounts/{account}/test', 'mail/test', 'texts/test', 'images'),
      ...under('menu/move', 'menu/copy', 'menu/import', 'menu/followers/retry'),
      ...under('menu/draft/publish', 'menu/draft/schedule', 'menu/versions/{version}/restore'),
    ],
    [],
  ),
  ...each(
    ['post'],
    [
      '/v1/graphql',
      '/v1/webhooks/stripe/{organisation}/{account}',
      '/v1/webhooks/square/{organisation}/{account}',
      '/v1/webhooks/twilio/{organisation}/replies',
    ],
    'anyone',
  ),
};
