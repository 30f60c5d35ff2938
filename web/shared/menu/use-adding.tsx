import { useState, type ReactNode } from 'react';
import type { OfferView, PublicMenu } from '../../../schemas/offer.js';
import type { BasketLine } from '../../../domain/menu/choose.js';
import { avoidedBy, type MenuFilter } from '../../../domain/menu/filter.js';
import { DishSheet } from './dish-sheet.js';
import { dishOf, quickLine } from './lines.js';

export interface Adding {
  /** Shows the dish with its options. */
  open: (dish: OfferView) => void;
  /** Adds it at once, unless it has to ask something. */
  add: (dish: OfferView) => void;
  /** Whether `add` would ask nothing, so that each tap is one more. */
  isQuick: (dish: OfferView) => boolean;
  close: () => void;
  sheet: ReactNode;
}

export function useAdding(
  menu: PublicMenu,
  onAdd: (line: BasketLine) => void,
  filter: MenuFilter = {},
  { isOnScale = false } = {},
): Adding {
  const avoided = avoidedBy(filter);
  const [openId, setOpenId] = useState<string | null>(null);
  const dish = openId === null ? undefined : dishOf(menu, openId);
  const finish = (line: BasketLine): void => {
    onAdd(line);
    setOpenId(null);
  };
  return {
    open: ({ id }) => setOpenId(id),
    add(wanted) {
      const line = quickLine(wanted, avoided);
      if (line) onAdd(line);
      else setOpenId(wanted.id);
    },
    isQuick: (wanted) => quickLine(wanted, avoided) !== null,
    close: () => setOpenId(null),
    sheet: dish && (
      <DishSheet
        dish={dish}
        currency={menu.currency}
        avoided={avoided}
        isOnScale={isOnScale}
        onAdd={finish}
        onClose={() => setOpenId(null)}
      />
    ),
  };
}
