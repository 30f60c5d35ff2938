import type { ReactNode } from 'react';
import type { PublicMenu } from '../../api/schemas/offer.js';
import { sum } from '../../domain/money.js';
import { money } from '../format/money.js';
import { words } from '../words/words.js';
import { dishOf, unitPriceOf } from './lines.js';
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
  const subtotal = sum(
    cart.basket.lines.map((line) => {
      const dish = dishOf(menu, line.item);
      return dish ? unitPriceOf(dish, line) * line.quantity : 0;
    }),
  );
  return (
    <button type="button" className="cart-bar" onClick={onOpen}>
      <span className="count">{cart.count}</span>
      {words.cart.view}
      <span>{money(subtotal, menu.currency)}</span>
    </button>
  );
}
