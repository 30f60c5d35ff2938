import type { Flags } from '../../domain/orders/commands.js';
import { decide, decideFlag } from '../../domain/orders/decide.js';
import { hasReached, isClosed } from '../../domain/orders/status.js';
import { orderView } from '../../domain/orders/view.js';
import { BEING_RECOVERED, isRefused } from '../../domain/refusal.js';
import { audienceOf } from '../../domain/staff/access.js';
import { cancelOrder, flagOrder } from '../../workflows/contract.js';
import { atLocation, forOrder } from '../access.js';
import { payerView } from '../payments/three-d-secure.js';
import { useCase } from '../use-case.js';
import { askOrder } from './ask-order.js';
import { toStore } from '../../domain/language/stored.js';
import { IS_A_CHECK, isPaidOrCooking } from '../../domain/orders/edit.js';
import { authoriseRemoval } from '../tables/paid-rounds.js';

export const readOrder = useCase(forOrder('read_orders'), async ({ order, by }, { store }) =>
  by.role === 'guest' ? payerView(store, order, by) : orderView(order, audienceOf(by)),
);

/** Cancelled and handed-over orders are among them, so that every till knows of the debt. */
export const listCashOwed = useCase(atLocation('take_payments'), async ({ location }, { store }) =>
  (await store.orders.owingCashAt(location.id)).map((order) => orderView(order, 'staff')),
);

export const cancel = useCase(
  forOrder('cancel_orders'),
  async (caller, context, given?: string) => {
    const { order: known } = caller;
    if (known.check) return IS_A_CHECK;
    const location = await context.store.locations.ofOrder(known);
    const approval = isPaidOrCooking(known) ? 'void' : null;
    const by = await authoriseRemoval(context, caller, { order: known, location }, approval);
    if (isRefused(by)) return by;
    const reason =
      given?.trim() ||
      toStore(
        by.role === 'guest'
          ? 'The guest cancelled this order.'
          : 'The restaurant cancelled this order.',
      );
    const refused = await askOrder(context, known, (workflow) =>
      workflow.executeUpdate(cancelOrder, {
        args: [{ by, reason, wasPlaced: hasReached(known, 'ORDER_PLACED') }],
      }),
    );
    if (refused) return refused;

    // A closed order has no workflow, so decide here: a repeat succeeds, a late cancel is refused.
    const order = await context.store.orders.existing(known.id);
    if (!isClosed(order)) return BEING_RECOVERED;
    const decision = decide(
      order,
      { type: 'Stop', by, why: { code: 'cancelled', detail: reason } },
      Date.now(),
    );
    return isRefused(decision) ? decision : orderView(order, audienceOf(by));
  },
);

export const flag = useCase(
  forOrder('run_service'),
  async ({ order: known }, context, flags: Flags) => {
    if (known.check) return IS_A_CHECK;
    const refused = await askOrder(context, known, (workflow) =>
      workflow.executeUpdate(flagOrder, { args: [flags] }),
    );
    if (refused) return refused;

    // If the flags would still change the stored order, no workflow was running to apply them.
    const order = await context.store.orders.existing(known.id);
    const left = decideFlag(order, flags);
    if (isRefused(left)) return left;
    return left.length > 0 ? BEING_RECOVERED : orderView(order, 'staff');
  },
);
