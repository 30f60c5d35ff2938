import { clockTime } from '../calendar.js';
import { inEnglish, type Translate } from '../language/phrase.js';
import { ORDER_TYPE_NAMES, type Location } from '../locations/location.js';
import { ALLERGEN_WORDS } from '../menu/allergens.js';
import type { Order, OrderLine } from '../orders/order.js';
import { sizeOf } from '../menu/lines.js';
import type { Slip } from './slips.js';
import { inverted, large, plain, type PaperLine } from './printout.js';

export function paperFor(
  order: Order,
  { ticketId, kind }: Omit<Slip, 'id'>,
  location: Location,
  isReprint: boolean,
  t: Translate = inEnglish,
): PaperLine[] {
  const ticket = order.tickets.find(({ id }) => id === ticketId);
  const station = location.stations.find(({ id }) => id === ticket?.station);
  const banners = [
    isReprint && t('REPRINT - DO NOT COOK TWICE'),
    kind === 'cancelled' && t('CANCELLED - DO NOT COOK'),
    kind === 'changed' && t('CHANGED - REPLACES THE LAST TICKET'),
    kind === 'new' && (ticket?.revision ?? 1) > 1 && t('ADDED TO THE ORDER'),
    order.isExpedited && t('RUSH'),
    order.isVip && t('VIP'),
  ];
  const { table, note } = order;
  const [type, time] = [
    ORDER_TYPE_NAMES[order.type],
    clockTime(order.promisedAt, location.timeZone),
  ];
  const removed = kind === 'new' ? [] : order.removed.filter((line) => line.ticketId === ticketId);
  return [
    ...banners.flatMap((text) => (text ? [inverted(text)] : [])),
    large(`#${order.number} ${station?.name ?? ticket?.station ?? ''}`),
    plain(
      t(table === null ? '{type}, due {time}' : '{type}, table {table}, due {time}', {
        type,
        table,
        time,
      }),
    ),
    ...(order.round?.tab ? [plain(t('Tab: {name}', { name: order.round.tab }))] : []),
    ...(order.round?.course ? [plain(t('Course {course}', { course: order.round.course }))] : []),
    null,
    ...order.lines
      .filter((line) => line.ticketId === ticketId)
      .flatMap((line) => linesFor(line, t)),
    ...removed.map(({ quantity, name }) =>
      inverted(t('REMOVED: {quantity} x {name}', { quantity, name })),
    ),
    ...(note ? [null, plain(t('Note: {note}', { note }))] : []),
  ];
}

function linesFor(
  { quantity, name, variant, grams, options, note, allergens, seat }: OrderLine,
  t: Translate,
): PaperLine[] {
  const list = allergens.map((allergen) => ALLERGEN_WORDS[allergen]);
  return [
    large([`${quantity} x ${name}`, sizeOf({ variant, grams }) ?? []].flat().join(', ')),
    ...(seat ? [plain(`  ${t('Seat {seat}', { seat })}`)] : []),
    ...options.map((option) => plain(`  ${option.effect === 'add' ? '+' : '-'} ${option.name}`)),
    ...(note ? [inverted(t('Note: {note}', { note }))] : []),
    ...(list.length > 0 ? [plain(`  ${t('Contains: {list}', { list })}`)] : []),
  ];
}
