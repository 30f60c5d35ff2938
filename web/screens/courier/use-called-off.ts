import { useState } from 'react';
import type { Stop } from '../../../schemas/delivery.js';

/** More than a courier can have at once. */
const MAX_REMEMBERED = 1000;

export interface CalledOff {
  stops: Stop[];
  /** The courier has ended it themselves, or has read that it is off. */
  dismiss: (stop: Stop) => void;
}

/** The courier's own stops that have left the list by no tap of theirs. */
export function useCalledOff(listed: Stop[] | undefined): CalledOff {
  const [taken, setTaken] = useState<Stop[]>([]);
  const [dismissed, setDismissed] = useState<string[]>([]);
  const isIn = (stops: Stop[], { orderId }: Stop): boolean =>
    stops.some((each) => each.orderId === orderId);
  const newlyTaken =
    listed?.filter((stop) => stop.status !== 'waiting' && !isIn(taken, stop)) ?? [];
  if (newlyTaken.length > 0) setTaken([...taken, ...newlyTaken].slice(-MAX_REMEMBERED));

  return {
    stops: taken.filter(
      (stop) => listed && !isIn(listed, stop) && !dismissed.includes(stop.orderId),
    ),
    dismiss: ({ orderId }) => setDismissed([...dismissed, orderId].slice(-MAX_REMEMBERED)),
  };
}
