import type { Actor, Staff } from './access.js';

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
}

/** In place of a location, for a change that concerns them all, such as a new admin. */
export const EVERY_LOCATION = '*';

/** Whose logs tell of these rights. */
export function placesOf({ role, locations }: Pick<Staff, 'role' | 'locations'>): string[] {
  return role === 'admin' ? [EVERY_LOCATION] : locations;
}

export const AUDIT_AREAS = ['money', 'prices', 'stock', 'rights', 'settings'] as const;
export type AuditArea = (typeof AUDIT_AREAS)[number];

/** By what stands before the point in an action. */
const THINGS: Record<Exclude<AuditArea, 'settings'>, string[]> = {
  money: ['payment', 'cash', 'refund', 'dispute', 'history'],
  prices: ['dish', 'category', 'group', 'priceRule', 'promotion'],
  stock: ['stock', 'ingredient', 'supplier', 'purchase'],
  rights: ['staff', 'invitation', 'device', 'api_key'],
};

export function areaOf(action: string): AuditArea {
  const [thing = ''] = action.split('.');
  return (
    AUDIT_AREAS.find((area) => area !== 'settings' && THINGS[area].includes(thing)) ?? 'settings'
  );
}

/** Such as "Price rule saved", from `priceRule.saved`. */
export function sentenceOf(code: string): string {
  const words = code.replace(/[._]|(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export interface Change {
  field: string;
  before: string | null;
  after: string | null;
}

const MONEY_FIELDS = /\b(amount|amountOff|captured|refunded|price|packPrice|total|fee|minimum|sales|minSubtotal|autoApproveBelow)$/;
const UNREAD_FIELDS = /\b(id|key|locationId|tenderId|staffId|position)$|At$/;

/** What differs between before and after, in words. */
export function changesIn(
  entry: Pick<AuditEntry, 'before' | 'after'>,
  money: (amount: number) => string,
): Change[] {
  const [before, after] = [entry.before, entry.after].map((value) => new Map(leavesOf(value, '')));
  return [...new Set([...(after?.keys() ?? []), ...(before?.keys() ?? [])])]
    .filter((path) => before?.get(path) !== after?.get(path) && !UNREAD_FIELDS.test(path))
    .map((path) => {
      const show = (value: Leaf | undefined): string | null => {
        if (typeof value === 'boolean') return value ? 'yes' : 'no';
        return typeof value === 'number' && MONEY_FIELDS.test(path) ? money(value) : (value?.toString() ?? null);
      };
      return { field: sentenceOf(path.trim()), before: show(before?.get(path)), after: show(after?.get(path)) };
    });
}

type Leaf = string | number | boolean;

function leavesOf(value: unknown, path: string): [string, Leaf][] {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') return [[path, value]];
  if (!Array.isArray(value))
    return Object.entries(value ?? {}).flatMap(([name, part]) => leavesOf(part, `${path} ${name}`));
  return value.every((part) => typeof part === 'string')
    ? leavesOf(value.join(', ') || null, path)
    : value.flatMap((part, index) => leavesOf(part, `${path} ${index + 1}`));
}
