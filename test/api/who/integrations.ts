import { each, L } from './rows.js';

const WEBHOOK = `${L}/webhooks/{webhook}`;

export const INTEGRATIONS = {
  ...each(
    ['get'],
    [`${L}/webhooks`, `${WEBHOOK}/deliveries`, `${L}/api-keys`, `${L}/dead-letters`],
    ['manager'],
  ),
  ...each(['get', 'put', 'delete'], [WEBHOOK], ['manager']),
  ...each(
    ['post'],
    [
      `${WEBHOOK}/secret`,
      `${WEBHOOK}/deliveries/{event}/resend`,
      `${L}/api-keys`,
      `${L}/dead-letters/{letter}/replay`,
    ],
    ['manager'],
  ),
  [`delete ${L}/api-keys/{key}`]: ['manager'],
  'get /v1/dead-letters': [],
  ...each(['post'], ['/v1/codec/decode', '/v1/codec/encode', '/v1/codec/session'], []),
};
