import { clockTime } from '../calendar.js';
import { ORDER_TYPE_NAMES, type Location } from '../locations/location.js';
import type { Order, OrderLine } from '../orders/order.js';
import type { Slip } from './slips.js';

/** A line of a printed ticket. Null is a rule across the paper. */
export type PaperLine = { text: string; style: 'plain' | 'large' | 'inverted' } | null;

export function paperFor(
  order: Order,
  { ticketId, kind }: Omit<Slip, 'id'>,
  location: Location,
  isReprint: boolean,
): PaperLine[] {
  const ticket = order.tickets.find(({ id }) => id === ticketId);
  const station = location.stations.find(({ id }) => id === ticket?.station);
  const banners = [
    isReprint && 'REPRINT - DO NOT COOK TWICE',
    kind === 'cancelled' && 'CANCELLED - DO NOT COOK',
    kind === 'changed' && 'CHANGED - REPLACES THE LAST TICKET',
    kind === 'new' && (ticket?.revision ?? 1) > 1 && 'ADDED TO THE ORDER',
    order.isExpedited && 'RUSH',
    order.isVip && 'VIP',
  ];
  const table = order.table === null ? '' : `, table ${order.table}`;
  const removed = kind === 'new' ? [] : order.removed.filter((line) => line.ticketId === ticketId);
  return [
    ...banners.flatMap((text) => (text ? [inverted(text)] : [])),
    large(`#${order.number} ${station?.name ?? ticket?.station ?? ''}`),
    plain(
      `${ORDER_TYPE_NAMES[order.type]}${table}, due ${clockTime(order.promisedAt, location.timeZone)}`,
    ),
    null,
    ...order.lines.filter((line) => line.ticketId === ticketId).flatMap(linesFor),
    ...removed.map(({ quantity, name }) => inverted(`REMOVED: ${quantity} x ${name}`)),
    ...(order.note ? [null, plain(`Note: ${order.note}`)] : []),
  ];
}

function linesFor({ quantity, name, variant, options, note, allergens }: OrderLine): PaperLine[] {
  return [
    large(`${quantity} x ${name}${variant ? `, ${variant.name}` : ''}`),
    ...options.map((option) => plain(`  ${option.effect === 'add' ? '+' : '-'} ${option.name}`)),
    ...(note ? [inverted(`Note: ${note}`)] : []),
    ...(allergens.length > 0
      ? [plain(`  Contains: ${allergens.join(', ').replaceAll('_', ' ')}`)]
      : []),
  ];
}

const plain = (text: string): PaperLine => ({ text, style: 'plain' });
const large = (text: string): PaperLine => ({ text, style: 'large' });
const inverted = (text: string): PaperLine => ({ text, style: 'inverted' });
