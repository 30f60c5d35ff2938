import type { Actor } from '../staff/access.js';
import { SECOND } from '../time.js';
import type { Order, OrderLine, Shortage, ShortLine } from './order.js';
import { isClosed, isStillToCook } from './status.js';

export interface ShortageNews {
  lines: ShortLine[];
  decideWithinSeconds: number;
}

export interface ShortageChanged {
  type: 'ShortageChanged';
  shortage: Shortage | null;
}

/** The guest's time starts again only when more is missing than they were asked about. */
export function decideShortage(order: Order, news: ShortageNews, now: number): ShortageChanged[] {
  const lines = stillMissing(order, news.lines);
  const known = order.shortage;
  if (isSameShortage(lines, known?.lines ?? [])) return [];
  if (lines.length === 0) return [{ type: 'ShortageChanged', shortage: null }];
  if (known && isWithin(lines, known))
    return [{ type: 'ShortageChanged', shortage: { ...known, lines } }];

  // Nobody waits for a dish that is not due to be fired yet, and a delivery may come before then.
  // A held course, though, can be fired at any moment.
  const waiting = order.lines.filter(({ id }) => lines.some(({ missing }) => missing.includes(id)));
  const decideBy = Math.max(
    now + news.decideWithinSeconds * SECOND,
    order.round?.heldUntil ? now : Math.min(...waiting.map(({ fireAt }) => fireAt)),
  );
  return [{ type: 'ShortageChanged', shortage: { lines, askedAt: now, decideBy } }];
}

export function isSameShortage(these: ShortLine[], those: ShortLine[]): boolean {
  const describe = (lines: ShortLine[]): string =>
    JSON.stringify(lines.map(({ id, quantity, missing }) => [id, quantity, missing]));
  return describe(these) === describe(those);
}

/** A question lapses with its order, and for food that a cook has started after all. */
export function followShortage(order: Order): Shortage | null {
  const lines = stillMissing(order, order.shortage?.lines ?? []);
  if (!order.shortage || lines.length === 0) return null;
  return isSameShortage(lines, order.shortage.lines)
    ? order.shortage
    : { ...order.shortage, lines };
}

export function afterRemoval(
  { shortage, lines: before }: Order,
  after: OrderLine[],
): Shortage | null {
  const quantityIn = (lines: OrderLine[], id: string): number =>
    lines.find((line) => line.id === id)?.quantity ?? 0;
  const lines = shortage?.lines.map((line) => ({
    ...line,
    quantity: line.quantity - quantityIn(before, line.id) + quantityIn(after, line.id),
  }));
  return shortage && { ...shortage, lines: lines?.filter(({ quantity }) => quantity > 0) ?? [] };
}

export function isMissing({ shortage }: Order, lineId: string): boolean {
  return shortage?.lines.some(({ missing }) => missing.includes(lineId)) ?? false;
}

/** Whether an edit takes out only what is short. Hotpass itself takes out no more than it must. */
export function answersShortage(
  { shortage }: Order,
  by: Actor,
  remove: { id: string; quantity: number }[],
): boolean {
  if (!shortage || remove.length === 0) return false;
  return by.role === 'system'
    ? isWithin(remove, shortage)
    : remove.every(({ id }) => shortage.lines.some((line) => line.id === id));
}

export function namesOfShort({ shortage, lines }: Order): string {
  const short = lines.filter(({ id }) =>
    shortage?.lines.some(({ missing }) => missing.includes(id)),
  );
  return [...new Set(short.map(({ name }) => name))].join(', ');
}

function isWithin(lines: { id: string; quantity: number }[], shortage: Shortage): boolean {
  return lines.every(({ id, quantity }) =>
    shortage.lines.some((line) => line.id === id && line.quantity >= quantity),
  );
}

function stillMissing(order: Order, lines: ShortLine[]): ShortLine[] {
  if (isClosed(order)) return [];
  const isToCook = (id: string): boolean =>
    order.lines.some((line) => line.id === id && isStillToCook(line));
  return lines
    .map((line) => ({ ...line, missing: line.missing.filter(isToCook) }))
    .filter(({ missing }) => missing.length > 0);
}
