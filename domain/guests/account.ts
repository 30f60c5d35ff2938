import type { Address } from './contact.js';
import type { Order } from '../orders/order.js';
import { isStopped } from '../orders/status.js';
import { toStore } from '../language/stored.js';

/** What a guest keeps in their account. It is good at every location. */
export interface Account {
  id: string;
  /** As the guest typed it. Nobody has checked that it is theirs. */
  email: string;
  name: string;
  phone: string | null;
  addresses: Address[];
  preferences: { email: boolean };
}

export const ERASED = toStore("Erased at the guest's request.");

/** The order without its account and without any words that a person typed. Its figures stay. */
export function withoutGuest<Kept extends Order>(order: Kept): Kept {
  const wasCancelled = order.stop?.code === 'cancelled';
  return {
    ...order,
    accountId: null,
    note: null,
    ...(order.check && { check: { ...order.check, name: null } }),
    ...(order.round && { round: { ...order.round, tab: null } }),
    lines: order.lines.map((line) => ({ ...line, note: null })),
    stop: wasCancelled ? { code: 'cancelled', detail: ERASED } : order.stop,
    history: order.history.map((change) =>
      wasCancelled && isStopped({ status: change.to }) ? { ...change, reason: ERASED } : change,
    ),
  };
}
