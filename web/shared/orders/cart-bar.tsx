import type { ReactNode } from 'react';
import type { PublicMenu } from '../../../schemas/offer.js';
import { money } from '../format/money.js';
import { words } from '../words/words.js';
import { subtotalOf } from '../menu/lines.js';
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
      {words.cart.view}
      <span>{money(subtotalOf(menu, cart.basket.lines), menu.currency)}</span>
    </button>
  );
}
