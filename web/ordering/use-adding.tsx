import { useState, type ReactNode } from 'react';
import type { OfferView, PublicMenu } from '../../api/schemas/offer.js';
import type { BasketLine } from '../../domain/menu/choose.js';
import { DishSheet } from './dish-sheet.js';
import { dishOf, quickLine } from './lines.js';

export interface Adding {
  /** Shows the dish with its options. */
  open: (dish: OfferView) => void;
  /** Adds it at once, unless it has to ask something. */
  add: (dish: OfferView) => void;
  sheet: ReactNode;
}

export function useAdding(menu: PublicMenu, onAdd: (line: BasketLine) => void): Adding {
  const [openId, setOpenId] = useState<string | null>(null);
  const dish = openId === null ? undefined : dishOf(menu, openId);
  const finish = (line: BasketLine): void => {
    onAdd(line);
    setOpenId(null);
  };
  return {
    open: ({ id }) => setOpenId(id),
    add(wanted) {
      const line = quickLine(wanted);
      if (line) onAdd(line);
      else setOpenId(wanted.id);
    },
    sheet: dish && (
      <DishSheet
        dish={dish}
        currency={menu.currency}
        onAdd={finish}
        onClose={() => setOpenId(null)}
      />
    ),
  };
}
