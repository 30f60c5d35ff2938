import { LIMITS } from '../../limits.js';
import { audienceOf, type Actor } from '../../staff/access.js';
import { businessDayOf } from '../../locations/business-day.js';
import { formatMoney } from '../../currency.js';
import { newDelivery, refuseCashAtDoor } from '../../delivery/delivery.js';
import { FIRST_ROUND, roundOf, ticketFor } from '../../kitchen/routing.js';
import { providerLocationOf } from '../../locations/location.js';
import type { Exception, Order } from '../order.js';
import { isRefused, refuse, type Refused } from '../../refusal.js';
import { DAY, MINUTE } from '../../time.js';
import { RULES_VERSIONS } from '../../versions/rules.js';
import { phrase } from '../../language/phrase.js';
import { dueAtOf, quote, type Basket, type PricingContext, type Quote } from './quote.js';
import { planTenders, refuseUnlessTaken, type Payment } from './tenders.js';
import { stockTimeFor } from './timing.js';
import { toStore } from '../../language/stored.js';
import { isCooked } from '../../kitchen/schedule.js';
import type { Totals } from '../pricing/price-order.js';
import { accountOf } from '../../payments/accounts.js';

/** After this a guest has given up, and must not be charged by a worker that comes late. */
const CHECKOUT_LIFETIME = 5 * MINUTE;

export interface Purchase extends Basket {
  payments: Payment[];
  expectedTotal?: number;
}

export interface Circumstances {
  by: Actor;
  correlationId: string;
  hasTestKeys?: boolean;
}

/** An order before it is given its number. */
export type DraftOrder = Omit<Order, 'number'>;

export function draftOrder(
  id: string,
  pricing: PricingContext,
  purchase: Purchase,
  circumstances: Circumstances,
): DraftOrder | Refused {
  const [{ location }, { by }] = [pricing, circumstances];
  const quoted = refuseUnlessTaken(location, by, purchase.payments) ?? quote(pricing, purchase);
  if (isRefused(quoted)) return quoted;
  const { total } = quoted.totals;
  // A badge that is tapped last may bring its group's prices, which nobody minds.
  const expected = purchase.expectedTotal ?? total;
  if (pricing.group === undefined ? total !== expected : total > expected) {
    const detail = phrase('The total is now {total}. Nothing was charged.', {
      total: formatMoney(total, location.currency),
    });
    return refuse('price_changed', detail, 'expectedTotal');
  }
  const tenders = planTenders(purchase.payments, total, {
    by,
    provider: location.paymentProvider,
    currency: location.currency,
  });
  if (isRefused(tenders)) return tenders;
  const delivery = quoted.zone && newDelivery(location, quoted.zone);
  return (
    refuseCashAtDoor(delivery, tenders) ?? {
      ...newOrder(id, pricing, purchase, quoted, circumstances),
      tenders,
      delivery,
      ...(pricing.group !== undefined && { priceGroup: pricing.group }),
    }
  );
}

/** An order for a quote, with no payment or delivery yet. */
export function newOrder(
  id: string,
  { location, now, promotion }: Pick<PricingContext, 'location' | 'now' | 'promotion'>,
  purchase: Basket,
  quoted: Quote,
  { by, correlationId, hasTestKeys = false }: Circumstances,
): DraftOrder {
  const dueAt = dueAtOf(purchase);
  const exceptions = exceptionsIn(purchase, quoted.totals, by).map((each) => ({
    ...each,
    by,
    at: now,
  }));
  const reason = toStore('Checked out');
  return {
    id,
    rulesVersion: RULES_VERSIONS.order,
    locationId: location.id,
    day: businessDayOf(location, Math.max(now, dueAt ?? now)),
    type: purchase.type,
    table: purchase.table ?? null,
    note: purchase.note ?? null,
    isVip: false,
    isExpedited: false,
    contactId: id,
    correlationId,
    status: 'PAYMENT_PENDING',
    history: [{ from: 'CART_ACTIVE', to: 'PAYMENT_PENDING', by, reason, at: now }],
    stop: null,
    sequence: 0,
    revision: 1,
    edits: [],
    removed: [],
    ...(exceptions.length > 0 && { exceptions }),
    currency: location.currency,
    lines: quoted.lines.map((line) => {
      const { station, fireAt } = isCooked(line)
        ? ticketFor(quoted.plan.tickets, line.id)
        : { station: '', fireAt: quoted.promisedAt };
      return {
        ...line,
        revision: 1,
        station,
        ticketId: null,
        fireAt,
        startedAt: null,
        readyAt: null,
      };
    }),
    fees: quoted.fees,
    terms: quoted.terms,
    promotion:
      promotion && quoted.terms.discount
        ? {
            code: promotion.code,
            items: promotion.items,
            categories: promotion.categories,
            minSpend: promotion.minSpend,
          }
        : null,
    slot: quoted.slot,
    totals: quoted.totals,
    tenders: [],
    cash: [],
    stock: 'pending',
    shortage: null,
    ...(dueAt === null && { plannedRound: roundOf(quoted.plan, location.stations, FIRST_ROUND) }),
    tickets: [],
    delivery: null,
    signals: [],
    policy: {
      paymentProvider: location.paymentProvider,
      ...accountOf(location),
      providerLocation: providerLocationOf(location),
      hasTestKeys,
      acceptWithinSeconds: location.acceptWithinSeconds,
      printerAccepts: location.autoAccept.printer,
      ...(location.smallestCoin && { smallestCoin: location.smallestCoin }),
      ...((dueAt ?? now) > now + LIMITS.daysAhead * DAY && { chargesAtOnce: true }),
    },
    createdAt: now,
    expiresAt: now + CHECKOUT_LIFETIME,
    scheduledFor: dueAt,
    stockAt: stockTimeFor(location, dueAt, now),
    firstPromisedAt: quoted.promisedAt,
    promisedAt: quoted.promisedAt,
    routedAt: null,
    settledAt: null,
  };
}

/** A promo code that staff type counts as their discount: they could keep the difference. */
function exceptionsIn(
  { override, promoCode }: Basket,
  { total, discount }: Totals,
  by: Actor,
): Omit<Exception, 'by' | 'at'>[] {
  const isStaffsCode = discount > 0 && audienceOf(by) === 'staff';
  return [
    ...(override ? [{ kind: 'override' as const, amount: total, ...override }] : []),
    ...(isStaffsCode ? [{ kind: 'discount' as const, amount: discount, reason: promoCode }] : []),
  ];
}
