import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import type { PublicMenu } from '../../../schemas/offer.js';
import type { Basket } from '../../../domain/orders/checkout/quote.js';
import type { Refusal } from '../../../domain/refusal.js';
import { useNow, whenIn } from '../format/time.js';
import { explain } from '../words/words.js';
import { dishOf, withQuantity } from '../menu/lines.js';
import { t } from '../words/translate.js';
import type { Cart } from './use-cart.js';
import type { Checkout } from './use-checkout.js';

interface Props {
  menu: PublicMenu;
  cart: Cart;
  checkout: Checkout;
  /** A table's order is for now, so a different time is never suggested. */
  hasTable?: boolean;
}

/** What stands between the cart and an order, with the one tap that clears it where there is one. */
export function NextStep({ menu, cart, checkout, hasTable }: Props): ReactNode {
  const now = useNow(60_000);
  const refusal = (cart.isCurrent ? cart.review?.refusal : null) ?? checkout.refusal;
  if (checkout.isPlacing)
    return (
      <p role="status" className="quiet">
        {checkout.challenged
          ? t('Waiting for your bank. You will not be charged twice, even if you reload.')
          : t('Placing your order. You will not be charged twice, even if you reload.')}
      </p>
    );
  if (!refusal) return null;
  const needsStaff = hasTable && (refusal.nextSlot !== undefined || refusal.code === 'closed');
  const remedy = needsStaff ? null : remedyFor(refusal, menu, cart, now);
  const apply = (change: Partial<Basket>): void => {
    cart.change(change);
    checkout.dismiss();
  };
  return (
    <div role="alert" className="notice">
      {refusal.field === 'address' && refusal.code === 'invalid_request'
        ? t('Complete the delivery address above.')
        : explain({ ...refusal, detail: inWords(refusal, cart) })}
      {needsStaff && ` ${t('Please ask the staff.')}`}
      {remedy && (
        <Button variant="default" size="md" onClick={() => apply(remedy.change)}>
          {remedy.label}
        </Button>
      )}
    </div>
  );
}

/** A refusal names a deleted dish by its id, so this puts in the name that the cart kept. */
function inWords({ detail }: Refusal, { names = {} }: Cart): string {
  return detail.replace(
    /^"(.+)"/,
    (quoted, id: string) => (Object.hasOwn(names, id) && names[id]) || quoted,
  );
}

function remedyFor(
  { code, field = '', nextSlot, left }: Refusal,
  menu: PublicMenu,
  { basket: { lines }, names }: Cart,
  now: number,
): { label: string; change: Partial<Basket> } | null {
  if (nextSlot)
    return {
      label: t('Take {time} instead', { time: whenIn(menu.timeZone, nextSlot, now) }),
      change: { scheduledFor: nextSlot },
    };
  if (code === 'promo_unavailable')
    return { label: t('Order without the code'), change: { promoCode: undefined } };
  if (code === 'outside_delivery_zone' || code === 'below_delivery_minimum')
    return { label: t('Pick it up instead'), change: { type: 'pickup' } };
  if (field === 'scheduledFor')
    return { label: t('As soon as possible'), change: { scheduledFor: undefined } };
  const index = Number(/^lines\.(\d+)/.exec(field)?.[1]);
  const line = lines[index];
  if (line && left)
    return {
      label: t('Take {count}', { count: left }),
      change: { lines: withQuantity(lines, index, left) },
    };
  return line
    ? {
        label: t('Remove {name}', {
          name: dishOf(menu, line.item)?.name ?? names?.[line.item] ?? line.item,
        }),
        change: { lines: withQuantity(lines, index, 0) },
      }
    : null;
}
