import { each, L } from './rows.js';

const TEMPLATE = `${L}/notification-templates/{kind}/{language}`;
const PUSH = '/v1/orders/{order}/push-subscriptions';
const WITH_THE_CONTACT = ['manager', 'counter', 'guest', 'owner'];

export const NOTIFICATIONS = {
  [`get ${L}/notifications`]: ['manager', 'counter'],
  'get /v1/notification-channels': 'anyone',
  [`get ${L}/notification-templates`]: ['manager'],
  ...each(['get', 'put', 'delete'], [TEMPLATE], ['manager']),
  [`post ${TEMPLATE}/preview`]: ['manager'],
  [`post ${PUSH}`]: WITH_THE_CONTACT,
  [`delete ${PUSH}/{id}`]: WITH_THE_CONTACT,
  ...each(['post', 'delete'], ['/v1/opt-outs/{token}'], 'anyone'),
  ...each(['post'], ['/v1/webhooks/twilio', '/v1/webhooks/twilio/{notification}'], 'anyone'),
};
