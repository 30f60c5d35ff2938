import { organisationKey } from '../organisations/organisation.js';
import type { Actor, Rights } from './access.js';

/** One change to money, prices, stock or rights. */
export interface AuditEntry {
  locationId: string;
  by: Actor;
  /** What happened, such as `payment.captured` or `dish.saved`. */
  action: string;
  /** The id of what it happened to. */
  subject: string;
  before: unknown;
  after: unknown;
  /** In the actor's own words. */
  reason?: string;
  purchaseOrderId?: string;
}

/** In place of a location, for a change to the install, such as a new admin. Only the default organisation sees it. */
export const EVERY_LOCATION = '*';

/** The locations whose audit logs record a change to this person's rights. */
export function placesOf({ role, organisation, locations }: Rights): string[] {
  if (role === 'admin') return [EVERY_LOCATION];
  return role === 'owner' ? [organisationKey(organisation)] : locations;
}

export const AUDIT_AREAS = ['money', 'prices', 'stock', 'rights', 'settings'] as const;
export type AuditArea = (typeof AUDIT_AREAS)[number];

/** Each area's action prefixes, such as `payment` in `payment.captured`. */
const THINGS: Record<Exclude<AuditArea, 'settings'>, string[]> = {
  money: [
    'payment',
    'payment_account',
    'cash',
    'refund',
    'dispute',
    'history',
    'order',
    'shift',
    'case',
    'value_account',
  ],
  prices: ['dish', 'category', 'group', 'priceRule', 'promotion'],
  stock: ['stock', 'ingredient', 'supplier', 'purchase'],
  rights: ['staff', 'invitation', 'device', 'api_key', 'pin'],
};

export function areaOf(action: string): AuditArea {
  const [thing = ''] = action.split('.');
  return (
    AUDIT_AREAS.find((area) => area !== 'settings' && THINGS[area].includes(thing)) ?? 'settings'
  );
}

/** Such as "Price rule saved", from `priceRule.saved`. In English, so for codes with no message. */
export function sentenceOf(code: string): string {
  const words = code.replace(/[._]|(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
