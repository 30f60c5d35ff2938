import type { StoredOrder } from '../../domain/orders/order.js';
import { isRefused, refuse } from '../../domain/refusal.js';
import type { Right } from '../../domain/staff/access.js';
import { forOrder, type Access, type Caller } from '../access.js';
import type { Origin } from '../use-case.js';

export type CheckCaller = Caller & Origin & { order: StoredOrder };

const NO_SUCH_CHECK = refuse('not_found', 'There is no such check.');

/** As `forOrder`, for a path that names a check. `guestsToo` admits those who have joined it. */
export function forCheck(
  right: Right,
  { guestsToo = false } = {},
): Access<Caller & { order: StoredOrder }> {
  const [asStaff, asGuest] = [forOrder(right), forOrder('read_orders')];
  return {
    // Not translated: for the API reference.
    who:
      (asStaff.who ?? '').replace(/, or the order's own [^,]*/, '') +
      (guestsToo ? ", or the check's own accessToken" : ''),
    isOpenWhileSuspended: true,
    async admit(visitor) {
      const isGuest = visitor.principal?.role === 'guest';
      const granted = await (isGuest && guestsToo ? asGuest : asStaff).admit({
        ...visitor,
        params: { order: visitor.params.check },
      });
      if (isRefused(granted)) return granted.refusal.code === 'not_found' ? NO_SUCH_CHECK : granted;
      return granted.order.check ? granted : NO_SUCH_CHECK;
    },
  };
}
