import { randomUUID } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import { must } from './http.js';
import { purchase } from './restaurant.js';
import { send } from './till.js';
import { eventually } from './wait.js';

/** Pairs a reader as staff would, at a provider's stand-in. Gives ways to use it from both sides. */
export async function pairReader(place, { terminal }, settings = {}) {
  terminal.addLocation?.('The Test Grill');
  const body = { name: 'Front', registrationCode: terminal.newCode?.(), ...settings };
  const { id, pairingCode } = await must(place.admin.post(`${place.path}/readers`, body));
  if (pairingCode) terminal.signIn(pairingCode);
  const device = terminal.lastDevice();
  const shows = (shape) =>
    eventually(() =>
      expect(terminal.shownOn(device)).toEqual(shape && expect.objectContaining(shape)),
    );
  return {
    id,
    device,
    payment: { method: 'reader', reader: id },
    shows,
    insertCard: (shape = { amount: expect.any(Number) }) =>
      shows(shape).then(() => terminal.insertCard(device)),
  };
}

export const unpaidOrder = (place, dishes = { burger: 1 }) =>
  must(
    send(
      place.admin,
      `${place.path}/orders`,
      purchase(dishes, { payments: [{ method: 'cash', later: true }] }),
    ),
  );

/** A request under one key. `decided` repeats it until its answer is final. */
export function attempt(api, path, body, withinMs?: number) {
  const key = randomUUID();
  const ask = () => send(api, path, body, { key });
  const decided = () =>
    eventually(async () => {
      const answer = await ask();
      // As a screen does.
      if (answer.status === 202) await delay(500);
      expect([202, 503]).not.toContain(answer.status);
      return answer;
    }, withinMs);
  return { key, ask, decided };
}
