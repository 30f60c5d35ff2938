import { formatMoney } from '../../currency.js';
import { phrase, type Phrase } from '../../language/phrase.js';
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
  if (now < (startsAt ?? now))
    return unavailable(phrase('The code {code} is not valid yet.', { code }));
  if (endsAt !== null && now >= endsAt)
    return unavailable(phrase('The code {code} has expired.', { code }));
  if (sum(lines.map((line) => line.unitPrice * line.quantity)) < minSpend) {
    return unavailable(
      phrase('The code {code} needs an order of {amount} or more.', {
        code,
        amount: formatMoney(minSpend, currency),
      }),
    );
  }
  if (!lines.some((line) => isEligible(promotion, line)))
    return unavailable(phrase('The code {code} is for other dishes.', { code }));
  return refuseIfUsedUp(promotion, 0);
}

/** `usesByGuest` is null for a guest who gave no e-mail address or phone number to be known by. */
export function refuseIfUsedUp(
  { code, uses, maxUses, maxUsesPerGuest }: Promotion,
  usesByGuest: number | null,
): Refused | null {
  if (maxUses !== null && uses >= maxUses)
    return unavailable(phrase('The code {code} has been used up.', { code }));
  if (maxUsesPerGuest === null) return null;
  if (usesByGuest === null)
    return unavailable(
      phrase('The code {code} needs your e-mail address or phone number.', { code }),
    );
  return usesByGuest < maxUsesPerGuest
    ? null
    : unavailable(phrase('You have already used the code {code}.', { code }));
}

export function noSuchCode(): Refused {
  return unavailable(phrase('There is no such code.'));
}

function unavailable(why: Phrase): Refused {
  return refuse('promo_unavailable', why, 'promoCode');
}
