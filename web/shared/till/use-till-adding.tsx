import { useState } from 'react';
import type { BasketLine } from '../../../domain/menu/choose.js';
import type { PublicMenu } from '../../../schemas/offer.js';
import { dishOf } from '../menu/lines.js';
import { useAdding, type Adding } from '../menu/use-adding.js';
import { OpenPriceSheet } from './open-price-sheet.js';

/** As `useAdding`, for staff, who are also asked for the price of a dish that has none. */
export function useTillAdding(menu: PublicMenu, onAdd: (line: BasketLine) => void): Adding {
  const [unpriced, setUnpriced] = useState<BasketLine | null>(null);
  const adding = useAdding(
    menu,
    (line) => (dishOf(menu, line.item)?.hasOpenPrice ? setUnpriced(line) : onAdd(line)),
    {},
    { isOnScale: true },
  );
  if (!unpriced) return adding;
  const sheet = (
    <OpenPriceSheet
      name={dishOf(menu, unpriced.item)?.name ?? ''}
      currency={menu.currency}
      onPrice={(price) => {
        onAdd({ ...unpriced, price });
        setUnpriced(null);
      }}
      onClose={() => setUnpriced(null)}
    />
  );
  return { ...adding, sheet };
}
