import { useEffect, useState } from 'react';
import { randomId } from '../../shared/api/client.js';
import { GuestApi } from '../../shared/api/guest-api.js';
import { quickLine } from '../../shared/menu/lines.js';

const EVERY_MS = 2_000;
/** A rush that nobody stops ends by itself. */
const MOST_GUESTS = 150;

/** Plays guests through the public API, for as long as this page is open. */
export function useRush(locationId: string): { isOn: boolean; toggle: () => void } {
  const [isOn, setOn] = useState(false);
  useEffect(() => {
    if (!isOn) return;
    let guests = 0;
    const arrive = (): void => {
      if (++guests >= MOST_GUESTS) setOn(false);
      orderSomething(new GuestApi(locationId)).catch((error: unknown) =>
        // Not translated: a log line.
        console.warn('A simulated guest was turned away', error),
      );
    };
    arrive();
    const timer = setInterval(arrive, EVERY_MS);
    return () => clearInterval(timer);
  }, [isOn, locationId]);
  return { isOn, toggle: () => setOn(!isOn) };
}

async function orderSomething(api: GuestApi): Promise<void> {
  const upTo = (most: number): number => 1 + Math.floor(Math.random() * most);
  const choices = (await api.menu()).items
    .filter(({ available }) => available)
    .flatMap((dish) => quickLine(dish) ?? []);
  const lines = Array.from({ length: upTo(3) }).flatMap(() =>
    choices.splice(upTo(choices.length) - 1, 1),
  );
  const where =
    upTo(3) === 1
      ? ({ type: 'dine_in', table: `${upTo(12)}` } as const)
      : ({ type: 'pickup' } as const);
  await api.checkOut(
    {
      ...where,
      lines,
      // Not translated: it is stored with the order.
      customer: { name: 'Simulated guest' },
      payments: [{ method: 'card', token: 'sandbox_ok' }],
    },
    randomId(),
  );
}
