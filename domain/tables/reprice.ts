import type { Fact } from '../orders/commands.js';
import type { Order, OrderLine } from '../orders/order.js';
import { priceOrder, type Adjustment, type Terms } from '../orders/pricing/price-order.js';
import { detailsOf } from './check.js';
import type { CheckDetails } from './details.js';

export function withDetails(check: Order, details: Partial<CheckDetails>): Fact {
  return { type: 'CheckChanged', changes: { check: { ...detailsOf(check), ...details } } };
}

/** The check with other lines, or another party, priced afresh as one basket. */
export function repriced(
  check: Order,
  lines: OrderLine[],
  changed: Partial<CheckDetails> = {},
  adjustments: Adjustment[] = check.terms.adjustments ?? [],
): Extract<Fact, { type: 'CheckChanged' }> {
  const details = { ...detailsOf(check), ...changed };
  const fees = details.fees
    .filter(({ fromGuests }) => lines.length > 0 && (details.guests ?? 0) >= fromGuests)
    .map(({ fromGuests, ...fee }) => fee);
  const terms: Terms = { ...check.terms, fees, adjustments };
  const revision = check.revision + 1;
  return {
    type: 'CheckChanged',
    changes: { check: details, terms, revision, ...priceOrder(lines, terms) },
  };
}

export function after(check: Order, { changes }: ReturnType<typeof repriced>): Order {
  return { ...check, ...changes };
}
