import type { ReactNode } from 'react';
import type { PublicMenu } from '../../../schemas/offer.js';
import { money } from '../format/money.js';
import { subtotalOf } from '../menu/lines.js';
import { t } from '../words/translate.js';
import type { Cart } from './use-cart.js';

export function CartBar({
  menu,
  cart,
  onOpen,
}: {
  menu: PublicMenu;
  cart: Cart;
  onOpen: () => void;
}): ReactNode {
  if (cart.count === 0) return null;
  return (
    <button type="button" className="cart-bar" onClick={onOpen}>
      <span className="count">{cart.count}</span>
      {t('View order')}
      <span>{money(subtotalOf(menu, cart.basket.lines), menu.currency)}</span>
    </button>
  );
}
