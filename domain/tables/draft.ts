import { isCooked } from '../kitchen/schedule.js';
import { toStore } from '../language/stored.js';
import type { Location } from '../locations/location.js';
import type { BasketLine } from '../menu/choose.js';
import { newOrder, type Circumstances, type DraftOrder } from '../orders/checkout/draft-order.js';
import { refuseIfTooMany } from '../orders/checkout/guest-limits.js';
import { priceBasket, quote, type Basket, type PricingContext } from '../orders/checkout/quote.js';
import type { Order, OrderLine } from '../orders/order.js';
import { feesFor, taxPercentFor } from '../orders/pricing/fees.js';
import { priceOrder } from '../orders/pricing/price-order.js';
import { isRefused, type Refused } from '../refusal.js';
import { HOUR } from '../time.js';
import type { CheckDetails } from './details.js';
import { USUAL_OPEN_HOURS, type Table } from './table.js';

export interface Party {
  table: Table | null;
  name?: string;
  guests?: number;
  code: string;
}

export interface AskedRound {
  lines: (BasketLine & Pick<OrderLine, 'seat' | 'course'>)[];
  note?: string;
}

const TYPE = 'dine_in';

/** An open check with nothing on it. Its one tender is the cash that makes up whatever cards leave. */
export function draftCheck(
  id: string,
  { location, now }: { location: Location; now: number },
  { table, name, guests, code }: Party,
  circumstances: Circumstances,
): DraftOrder {
  const { by } = circumstances;
  const taxIncluded = location.tax.included;
  const terms = { taxIncluded, discount: null, fees: [], tip: 0, adjustments: [] };
  const nothing = {
    ...priceOrder([], terms),
    terms,
    zone: null,
    plan: { readyAt: now, tickets: [] },
    promisedAt: now,
    expectedAt: null,
    slot: null,
  };
  const basket: Basket = { type: TYPE, lines: [], table: table?.name };
  const reason = toStore('The check was opened');
  return {
    ...newOrder(id, { location, now }, basket, nothing, circumstances),
    status: 'ORDER_PLACED',
    history: [{ from: 'CART_ACTIVE', to: 'ORDER_PLACED', by, reason, at: now }],
    tenders: [
      {
        id: 'p1',
        method: 'cash',
        amount: 0,
        isSpare: false,
        isLater: true,
        status: 'pending',
        captured: 0,
        refunded: 0,
      },
    ],
    stock: 'settled',
    plannedRound: null,
    check: {
      tableId: table?.id ?? null,
      name: name ?? null,
      guests: guests ?? null,
      waiter: by.id ?? null,
      code,
      rounds: [],
      firedCourses: [],
      linesAdded: 0,
      fees: feesOf(location),
      billAskedAt: null,
      cardId: null,
      lost: [],
      leaving: null,
      mergedInto: null,
      overdueAt: now + (location.tableService?.caseAfterHours ?? USUAL_OPEN_HOURS) * HOUR,
    },
  };
}

/**
 * One priced order for each course, so that each is cooked and served by itself. Drinks, and lines
 * with no course, make one more. `idOf` gives an order's id from its course, or from 0.
 */
export function draftRound(
  check: Order,
  context: PricingContext,
  { lines, note }: AskedRound,
  { idOf, ...circumstances }: Circumstances & { idOf: (course: number) => string },
): DraftOrder[] | Refused {
  // Guests who are seated take no slot, and staff may serve them after closing time.
  const hours = context.isForStaff ? { hours: null, holidays: [] } : {};
  const location = { ...context.location, ...hours, slots: null };
  const pricing = { ...context, location };
  const whole = priceBasket(pricing, { type: TYPE, lines });
  if (isRefused(whole)) return whole;
  const tooMany = refuseIfTooMany(whole.lines, pricing.maxItems);
  if (tooMany) return tooMany;

  const waitsForCourse = (index: number): boolean =>
    whole.lines
      .filter(({ id, partOf }) => (partOf ?? id) === `l${index + 1}`)
      .some((line) => isCooked(line) && !firesAtOnce(location, line));
  const courses = lines.map(({ course = 0 }, index) => (waitsForCourse(index) ? course : 0));
  const orders: DraftOrder[] = [];
  for (const course of [...new Set(courses)].sort((a, b) => a - b)) {
    const own = lines.filter((_, index) => courses[index] === course);
    const basket = { type: TYPE, lines: own, note } as const;
    const quoted = quote(pricing, basket);
    if (isRefused(quoted)) return quoted;
    const order = newOrder(idOf(course), pricing, basket, quoted, circumstances);
    orders.push({
      ...order,
      contactId: check.contactId,
      lines: order.lines.map((line) => {
        const asked = own.find((_, index) => (line.partOf ?? line.id) === `l${index + 1}`);
        return { ...line, seat: asked?.seat, course: asked?.course };
      }),
      round: { checkId: check.id, tab: null, course: course || null, heldUntil: null, losses: [] },
    });
  }
  return orders;
}

function firesAtOnce({ stations }: Location, line: Pick<OrderLine, 'stations'>): boolean {
  const station = stations.find(({ id }) => id === line.stations[0]) ?? stations[0];
  return station?.firesAtOnce === true;
}

function feesOf(location: Location): CheckDetails['fees'] {
  const usual = feesFor(location, TYPE, null).map((fee) => ({ ...fee, fromGuests: 0 }));
  const charge = location.tableService?.serviceCharge;
  const taxPercent = taxPercentFor(location.tax, TYPE, null);
  return charge ? [...usual, { kind: 'service', amount: 0, taxPercent, ...charge }] : usual;
}
