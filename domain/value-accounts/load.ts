import { planOrder } from '../kitchen/schedule.js';
import { inEnglish } from '../language/phrase.js';
import type { Shop } from '../menu/shop.js';
import { newOrder, type Circumstances, type DraftOrder } from '../orders/checkout/draft-order.js';
import {
  bringsCash,
  planTenders,
  refuseUnlessTaken,
  type Payment,
} from '../orders/checkout/tenders.js';
import { priceOrder } from '../orders/pricing/price-order.js';
import { isHeldKind } from '../payments/tender-kinds.js';
import { isRefused, refuse, type Refused } from '../refusal.js';
import { nameOfAccount, type AccountRef } from './account.js';

/** A load is paid for by an order of this one line, so that it has every tender, receipts and refunds. */
const LOAD_LINE = {
  id: 'l1',
  partOf: null,
  item: 'load',
  category: null,
  quantity: 1,
  variant: null,
  options: [],
  note: null,
  taxClass: null,
  taxPercent: 0,
  discountable: false,
  recipe: [],
  allergens: [],
  stations: [],
  prepSeconds: 0,
  needsKitchen: false,
};

export function draftLoad(
  id: string,
  { location, now }: Pick<Shop, 'location' | 'now'>,
  { account, amount, payments }: { account: AccountRef; amount: number; payments: Payment[] },
  circumstances: Circumstances,
): DraftOrder | Refused {
  const { by } = circumstances;
  const isPaidNow = (payment: Payment): boolean =>
    payment.method !== 'value_account' && (isHeldKind(payment) || bringsCash(payment, by));
  if (!payments.every(isPaidNow))
    return refuse(
      'invalid_request',
      'A load is paid for at once, and not from another account.',
      'payments',
    );
  const { paymentProvider: provider, currency } = location;
  const tenders =
    refuseUnlessTaken(location, by, payments) ??
    planTenders(payments, amount, { by, provider, currency });
  if (isRefused(tenders)) return tenders;

  const terms = { taxIncluded: location.tax.included, discount: null, fees: [], tip: 0 };
  const line = { ...LOAD_LINE, name: nameOfAccount(account, inEnglish), unitPrice: amount };
  const price = priceOrder([line], terms);
  const plan = planOrder({ stations: location.stations, work: [], now }, price.lines);
  const quoted = {
    ...price,
    terms,
    plan,
    promisedAt: now,
    expectedAt: null,
    slot: null,
    zone: null,
  };
  const order = newOrder(
    id,
    { location, now },
    { type: 'pickup', lines: [] },
    quoted,
    circumstances,
  );
  return { ...order, tenders, load: account };
}
