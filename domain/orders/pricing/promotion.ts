import { formatMoney } from '../../currency.js';
import type { ChosenLine } from '../../menu/lines.js';
import { covers } from '../../menu/shop.js';
import { sum } from '../../money.js';
import { refuse, type Refused } from '../../refusal.js';
import type { Discount } from './price-order.js';

export interface Promotion {
  /** In capitals. Guests may type it either way. */
  code: string;
  discount: Discount;
  /** Of the whole order's subtotal. */
  minSpend: number;
  startsAt: number | null;
  endsAt: number | null;
  /** With neither of these it is for every dish. */
  items: string[];
  categories: string[];
  maxUses: number | null;
  maxUsesPerGuest: number | null;
  /** By orders that are open or were completed. */
  uses: number;
}

export function isEligible(
  promotion: Pick<Promotion, 'items' | 'categories'>,
  line: ChosenLine,
): boolean {
  return covers(promotion, { id: line.item, category: line.category });
}

export function refuseUnlessApplies(
  promotion: Promotion,
  lines: ChosenLine[],
  currency: string,
  now: number,
): Refused | null {
  const { code, startsAt, endsAt, minSpend } = promotion;
  if (now < (startsAt ?? now)) return unavailable(`The code ${code} is not valid yet.`);
  if (endsAt !== null && now >= endsAt) return unavailable(`The code ${code} has expired.`);
  if (sum(lines.map((line) => line.unitPrice * line.quantity)) < minSpend) {
    return unavailable(
      `The code ${code} needs an order of ${formatMoney(minSpend, currency)} or more.`,
    );
  }
  if (!lines.some((line) => isEligible(promotion, line)))
    return unavailable(`The code ${code} is for other dishes.`);
  return refuseIfUsedUp(promotion, 0);
}

/** `usesByGuest` is null for a guest who gave no e-mail address or phone number to be known by. */
export function refuseIfUsedUp(
  { code, uses, maxUses, maxUsesPerGuest }: Promotion,
  usesByGuest: number | null,
): Refused | null {
  if (maxUses !== null && uses >= maxUses) return unavailable(`The code ${code} has been used up.`);
  if (maxUsesPerGuest === null) return null;
  if (usesByGuest === null)
    return unavailable(`The code ${code} needs your e-mail address or phone number.`);
  return usesByGuest < maxUsesPerGuest
    ? null
    : unavailable(`You have already used the code ${code}.`);
}

export function noSuchCode(): Refused {
  return unavailable('There is no such code.');
}

function unavailable(detail: string): Refused {
  return refuse('promo_unavailable', detail, 'promoCode');
}
