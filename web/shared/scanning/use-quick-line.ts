import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { barcodesOf, findByBarcode } from '../../../domain/menu/barcodes.js';
import type { PublicMenu } from '../../../schemas/offer.js';
import { canOrder, dishOf, quickLine } from '../menu/lines.js';
import type { Adding } from '../menu/use-adding.js';
import type { Cart } from '../orders/use-cart.js';
import type { Checkout } from '../orders/use-checkout.js';
import { t } from '../words/translate.js';
import { useScanner } from './use-scanner.js';

interface Line {
  menu: PublicMenu;
  cart: Cart;
  adding: Adding;
  checkout: Checkout;
  takesBadges: boolean;
  /** A scan that came before this screen was there, and so began it. */
  first?: string;
  /** Gets what is no dish's barcode, with a basket or without. */
  onBadge: (code: string) => void;
}

/** A reader may send a badge again while it rests there. That must not pay for the next guest. */
const SAME_BADGE_MS = 3000;

/**
 * Scan, scan, tap the badge. Scans wait in a queue while an order is on its way, so those of the next
 * guest are neither lost nor cleared with this basket. Gives what went wrong with the last scan.
 */
export function useQuickLine({
  menu,
  cart,
  adding,
  checkout,
  takesBadges,
  first,
  onBadge,
}: Line): string | null {
  const [queue, setQueue] = useState(first === undefined ? [] : [first]);
  const [problem, setProblem] = useState<string | null>(null);
  const lastBadge = useRef({ code: '', at: -Infinity });
  useScanner(
    (code) => {
      const isBadge = findByBarcode(menu.items, code) === null;
      const isResting =
        code === lastBadge.current.code && performance.now() - lastBadge.current.at < SAME_BADGE_MS;
      if (isBadge) lastBadge.current = { code, at: performance.now() };
      if (!isResting) setQueue((waiting) => [...waiting, code]);
    },
    takesBadges || hasBarcodes(menu),
  );

  const takeNext = useEffectEvent((code: string) => {
    setQueue((waiting) => waiting.slice(1));
    const scanned = findByBarcode(menu.items, code);
    const dish = scanned && dishOf(menu, scanned.item);
    if (dish) setProblem(canOrder(dish) ? null : t('{name} is sold out.', { name: dish.name }));
    checkout.dismiss();
    if (!dish) onBadge(code);
    else if (canOrder(dish)) {
      const { variant, grams } = scanned;
      const settled = {
        ...dish,
        variants: variant ? [] : dish.variants,
        soldByWeight: dish.soldByWeight && !grams,
      };
      const line = dish.hasOpenPrice ? null : quickLine(settled);
      if (line) cart.add({ ...line, variant, grams });
      else adding.open(dish);
    }
  });

  // What was scanned behind a refused payment is the next guest's, and must not join this basket.
  const [wasPlacing, setWasPlacing] = useState(false);
  if (wasPlacing !== checkout.isPlacing) {
    setWasPlacing(checkout.isPlacing);
    if (checkout.refusal && queue.length > 0) {
      setQueue([]);
      setProblem(t('What was scanned meanwhile was not added.'));
    }
  }

  // A dish that asks for its weight or its options must be in the basket before a badge pays.
  const isBusy = checkout.isPlacing || Boolean(adding.sheet);
  useEffect(() => {
    const [code] = queue;
    if (code === undefined || isBusy) return;
    const timer = setTimeout(() => takeNext(code));
    return () => clearTimeout(timer);
  }, [queue, isBusy]);
  return problem;
}

export function hasBarcodes({ items }: PublicMenu): boolean {
  return items.some((dish) => barcodesOf(dish).length > 0);
}
