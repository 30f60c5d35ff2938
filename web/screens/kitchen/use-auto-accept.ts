import { useDocumentVisibility } from '@mantine/hooks';
import { useEffect, useRef } from 'react';
import type { OrderView } from '../../../domain/orders/view.js';
import type { Screen } from './screen.js';

/** Accepts the orders that this screen has drawn, where the location wants that and someone can see it. */
export function useAutoAccept({ pass, location }: Screen, drawn: OrderView[]): void {
  const isSeen = useDocumentVisibility() === 'visible' && pass.status === 'live';
  // A tap is resent until it is answered, so one is enough, and a refused one must not loop.
  const tapped = useRef(new Set<string>());
  useEffect(() => {
    if (!isSeen || !location.autoAccept.screen) return;
    const waiting = new Set(
      drawn.filter(({ id, status }) => status === 'ORDER_PLACED' && !tapped.current.has(id)),
    );
    tapped.current = new Set(drawn.map(({ id }) => id));
    for (const order of waiting) pass.tap(order, 'accept');
  });
}
